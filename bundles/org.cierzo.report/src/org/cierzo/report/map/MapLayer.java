package org.cierzo.report.map;

import java.util.List;
import java.util.Set;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.ExtensionPoint;

/**
 * Something that a map can show or hide, in the editor and in reports alike. One instance serves every map and thread. Its
 * methods are called for each frame, so they must be quick; a {@link RasterLayer} has time to compute.
 */
public interface MapLayer {
    ExtensionPoint<MapLayer> POINT =
            new ExtensionPoint<>("org.cierzo.report", "mapLayers", "map layer", MapLayer.class, Set.of());

    // The ids of the built-in layers that other code asks for.
    String PICTURES = "pictures";
    String HILL_SHADING = "hill-shading";
    String CONTOURS = "contours";
    String STEEP_GROUND = "steep-ground";
    String GRID = "grid";
    String TURBINES = "turbines";
    String WAKE_OUTLINES = "wake-outlines";
    String LABELS = "labels";
    String LEGEND = "legend";

    /** From the bottom up. The editor selects, moves and deletes the element whose id a symbol has. */
    default List<? extends MapSymbol> symbols(ParkSnapshot park) {
        return List.of();
    }

    /** Draws over the ground, and under the symbols of all layers. */
    default void paintBelow(MapPen pen, MapScene scene) {}

    /** Draws over the symbols of all layers. */
    default void paintAbove(MapPen pen, MapScene scene) {}
}
