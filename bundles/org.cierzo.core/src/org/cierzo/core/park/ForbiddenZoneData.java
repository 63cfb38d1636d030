package org.cierzo.core.park;

/**
 * Ground that is barred, together with a strip of the setback's width around it.
 *
 * @noinstantiate
 */
public record ForbiddenZoneData(
        AreaData area, boolean barsTurbines, boolean barsCables, boolean barsRoads, double setbackM) {}
