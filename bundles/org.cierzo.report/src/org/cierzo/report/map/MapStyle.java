package org.cierzo.report.map;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.cierzo.core.text.Text;

/**
 * How a map is drawn.
 *
 * @param gridM the step of the grid that is drawn and snapped to
 */
public record MapStyle(Set<MapLayer> layers, Colouring colouring, Shading shading, FlowCase flow, double gridM) {
    public static final MapStyle DEFAULT = new MapStyle(
            EnumSet.complementOf(EnumSet.of(MapLayer.GRID, MapLayer.WAKE_OUTLINES, MapLayer.SPACING_RINGS)),
            Colouring.WAKE_LOSS,
            Shading.NOTHING,
            new FlowCase(270, 8),
            100);

    /** What a turbine's colour says. */
    public enum Colouring {
        WAKE_LOSS,
        ENERGY,
        NOTHING
    }

    /** What the ground's colour says. */
    public enum Shading {
        NOTHING,
        FLOW,
        WHERE_NEXT,
        WIND_SPEED,
        ELEVATION,
        SLOPE,
        ROUGHNESS,
        ACCESS_COST;

        /** Whether it shows the site alone, wherever the turbines stand. */
        public boolean isOfTheSite() {
            return compareTo(WIND_SPEED) >= 0;
        }
    }

    /** The wind of the flow map and the wake outlines. */
    public record FlowCase(double directionDeg, double speedMs) {
        public String describe() {
            return Text.plain(speedMs) + " m/s from " + Text.plain(directionDeg) + "°";
        }
    }

    public MapStyle {
        layers = Set.copyOf(layers);
    }

    public boolean shows(MapLayer layer) {
        return layers.contains(layer);
    }

    public boolean showsFlow() {
        return shading == Shading.FLOW || shows(MapLayer.WAKE_OUTLINES);
    }

    public MapStyle with(MapLayer layer, boolean shown) {
        Set<MapLayer> changed = Arrays.stream(MapLayer.values())
                .filter(each -> each == layer ? shown : shows(each))
                .collect(Collectors.toSet());
        return new MapStyle(changed, colouring, shading, flow, gridM);
    }

    public MapStyle with(Colouring other) {
        return new MapStyle(layers, other, shading, flow, gridM);
    }

    public MapStyle with(Shading other) {
        return new MapStyle(layers, colouring, other, flow, gridM);
    }

    public MapStyle with(FlowCase other) {
        return new MapStyle(layers, colouring, shading, other, gridM);
    }

    public MapStyle withGrid(double stepM) {
        return new MapStyle(layers, colouring, shading, flow, stepM);
    }
}
