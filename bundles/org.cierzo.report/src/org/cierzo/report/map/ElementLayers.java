package org.cierzo.report.map;

import java.util.List;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.network.electrical.Wiring;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** The built-in layers of a park's elements. */
public final class ElementLayers {
    static final Pen.Ink ROAD = Pen.Ink.solid(Colours.GREY, 3);
    static final Pen.Ink TRACK = Pen.Ink.solid(Colours.VERMILION, 2);

    private ElementLayers() {}

    /** Outlines, which are white inside on plain ground. */
    public static final class Boundary implements MapLayer {
        @Override
        public List<? extends MapSymbol> symbols(ParkSnapshot park) {
            return Lists.map(
                    park.site().parcels(), parcel -> new AreaSymbol(parcel, AreaSymbol.Look.BOUNDARY, Colours.BLUE));
        }
    }

    /** Green areas. */
    public static final class CostZones implements MapLayer {
        @Override
        public List<? extends MapSymbol> symbols(ParkSnapshot park) {
            return Lists.map(
                    park.site().costZones(), zone -> new AreaSymbol(zone.area(), AreaSymbol.Look.ZONE, Colours.GREEN));
        }
    }

    /** Orange areas, with their setbacks. */
    public static final class ForbiddenZones implements MapLayer {
        @Override
        public List<? extends MapSymbol> symbols(ParkSnapshot park) {
            return Lists.map(
                    park.site().forbiddenZones(),
                    zone -> new AreaSymbol(zone.area(), AreaSymbol.Look.OBSTACLE, Colours.ORANGE));
        }
    }

    /** Grey lines. */
    public static final class Roads implements MapLayer {
        @Override
        public List<? extends MapSymbol> symbols(ParkSnapshot park) {
            return Lists.map(park.infrastructure().roads(), road -> new LineSymbol(road.line(), ROAD, List.of()));
        }
    }

    /** Red lines. */
    public static final class Tracks implements MapLayer {
        @Override
        public List<? extends MapSymbol> symbols(ParkSnapshot park) {
            return Lists.map(park.infrastructure().tracks(), track -> new LineSymbol(track.line(), TRACK, List.of()));
        }
    }

    /** Dashed lines, with a mark at an imposed connection point. */
    public static final class HvLines implements MapLayer {
        @Override
        public List<? extends MapSymbol> symbols(ParkSnapshot park) {
            return Lists.map(
                    park.infrastructure().hvLines(),
                    hv -> new LineSymbol(
                            hv.line(),
                            new Pen.Ink(Colours.PURPLE, 3, true),
                            hv.connection().isPresent() ? Wiring.outlet(hv) : List.of()));
        }
    }

    /** Cables and HV links. */
    public static final class Cables implements MapLayer {
        @Override
        public List<? extends MapSymbol> symbols(ParkSnapshot park) {
            if (park.infrastructure().cables().isEmpty()) {
                return List.of();
            }
            Wiring wiring = Wiring.of(park);
            return Lists.map(
                    park.infrastructure().cables(),
                    cable -> new CableSymbol(
                            cable, wiring.leaving(cable.fromId()).filter(branch -> branch.cable() == cable)));
        }
    }

    /** Purple squares. */
    public static final class Substations implements MapLayer {
        @Override
        public List<? extends MapSymbol> symbols(ParkSnapshot park) {
            return Lists.map(
                    park.infrastructure().substations(),
                    substation ->
                            new PointSymbol(substation.id(), substation.name(), substation.position(), Colours.PURPLE));
        }
    }

    /** The park's own, and its neighbours. */
    public static final class Turbines implements MapLayer {
        @Override
        public List<? extends MapSymbol> symbols(ParkSnapshot park) {
            return Lists.map(park.turbines(), TurbineSymbol::new);
        }
    }
}
