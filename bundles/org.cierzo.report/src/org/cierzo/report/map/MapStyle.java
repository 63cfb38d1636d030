package org.cierzo.report.map;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.text.Text;

/**
 * How a map is drawn.
 *
 * @param hidden the ids of the layers that are not shown
 * @param gridM the step of the grid that is drawn and snapped to
 */
public record MapStyle(Set<String> hidden, Colouring colouring, Shading shading, FlowCase flow, double gridM) {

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
        static final FlowCase USUAL = new FlowCase(270, 8);

        public String describe() {
            return Text.plain(speedMs) + " m/s from " + Text.plain(directionDeg) + "°";
        }
    }

    public MapStyle {
        hidden = Set.copyOf(hidden);
    }

    /** With each layer as it is declared. */
    public static MapStyle initial() {
        Set<String> hidden = MapLayers.installed().stream()
                .filter(layer -> layer.attribute("shown").equals("false"))
                .map(Contribution::id)
                .collect(Collectors.toSet());
        return new MapStyle(hidden, Colouring.WAKE_LOSS, Shading.NOTHING, FlowCase.USUAL, 100);
    }

    public boolean shows(String layerId) {
        return !hidden.contains(layerId);
    }

    public boolean showsFlow() {
        return shading == Shading.FLOW || shows(MapLayer.WAKE_OUTLINES);
    }

    public MapStyle with(String layerId, boolean shown) {
        Set<String> changed = new HashSet<>(hidden);
        if (shown) {
            changed.remove(layerId);
        } else {
            changed.add(layerId);
        }
        return new MapStyle(changed, colouring, shading, flow, gridM);
    }

    public MapStyle with(Colouring other) {
        return new MapStyle(hidden, other, shading, flow, gridM);
    }

    public MapStyle with(Shading other) {
        return new MapStyle(hidden, colouring, other, flow, gridM);
    }

    public MapStyle with(FlowCase other) {
        return new MapStyle(hidden, colouring, shading, other, gridM);
    }

    public MapStyle withGrid(double stepM) {
        return new MapStyle(hidden, colouring, shading, flow, stepM);
    }
}
