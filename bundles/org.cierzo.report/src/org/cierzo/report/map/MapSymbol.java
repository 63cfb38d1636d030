package org.cierzo.report.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.network.electrical.Wiring;
import org.cierzo.report.draw.Colours;

/** One element of a park as the map shows it. */
public interface MapSymbol {
    /** A click this near to a line or a point hits it. */
    double GRASP_PX = 4;

    String id();

    MapLayer layer();

    /** Around its points; strokes and markers reach further. Empty if it has none. */
    Optional<Box> box();

    /** How far beyond its box it may draw. */
    default double reachPx(MapScene scene) {
        return 10;
    }

    void paint(MapPen pen, MapScene scene);

    boolean isAt(Position place, MapViewport viewport);

    /** Every element of a park, from the bottom up. */
    static List<MapSymbol> allOf(ParkSnapshot park) {
        List<MapSymbol> symbols = new ArrayList<>();
        park.site().parcels().forEach(parcel -> symbols.add(new AreaSymbol(parcel, MapLayer.BOUNDARY, Colours.BLUE)));
        park.site()
                .costZones()
                .forEach(zone -> symbols.add(new AreaSymbol(zone.area(), MapLayer.COST_ZONES, Colours.GREEN)));
        park.site()
                .forbiddenZones()
                .forEach(zone -> symbols.add(new AreaSymbol(zone.area(), MapLayer.FORBIDDEN_ZONES, Colours.ORANGE)));
        park.infrastructure()
                .roads()
                .forEach(road -> symbols.add(new LineSymbol(road.line(), MapLayer.ROADS, LineSymbol.ROAD, List.of())));
        park.infrastructure()
                .tracks()
                .forEach(track ->
                        symbols.add(new LineSymbol(track.line(), MapLayer.TRACKS, LineSymbol.TRACK, List.of())));
        park.infrastructure()
                .hvLines()
                .forEach(hv -> symbols.add(new LineSymbol(
                        hv.line(),
                        MapLayer.HV_LINES,
                        LineSymbol.HV_LINE,
                        hv.connection().isPresent() ? Wiring.outlet(hv) : List.of())));
        if (!park.infrastructure().cables().isEmpty()) {
            Wiring wiring = Wiring.of(park);
            park.infrastructure()
                    .cables()
                    .forEach(cable -> symbols.add(new CableSymbol(
                            cable, wiring.leaving(cable.fromId()).filter(branch -> branch.cable() == cable))));
        }
        park.infrastructure().substations().forEach(substation -> symbols.add(new SubstationSymbol(substation)));
        park.turbines().forEach(turbine -> symbols.add(new TurbineSymbol(turbine)));
        return symbols;
    }
}
