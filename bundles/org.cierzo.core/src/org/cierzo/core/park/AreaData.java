package org.cierzo.core.park;

/**
 * A named piece of ground.
 *
 * @noinstantiate
 */
public record AreaData(String id, String name, ShapeData shape) {}
