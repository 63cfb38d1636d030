package org.cierzo.core.park;

/**
 * A picture behind the map.
 *
 * @param corner the outer corner of the first pixel
 * @param perColumn the step on the map from one column of pixels to the next
 * @param opacity from 0 to 1
 * @noinstantiate
 */
public record PictureData(
        String id, String name, String file, Position corner, Position perColumn, Position perRow, double opacity) {}
