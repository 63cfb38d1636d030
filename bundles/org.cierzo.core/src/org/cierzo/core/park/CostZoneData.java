package org.cierzo.core.park;

/**
 * Ground on which the prices of foundations, and of trenches and tracks, are multiplied.
 *
 * @noinstantiate
 */
public record CostZoneData(AreaData area, double foundationFactor, double routingFactor) {}
