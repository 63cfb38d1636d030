package com.example.receptors;

import java.util.List;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.map.MapLayer;
import org.cierzo.report.map.PointSymbol;

/** The layer, for the editor and for reports. */
public final class ReceptorLayer implements MapLayer {
    @Override
    public List<PointSymbol> symbols(ParkSnapshot park) {
        return ReceptorData.of(park).stream()
                .map(each -> new PointSymbol(each.id(), each.name(), each.place(), Colours.PURPLE))
                .toList();
    }
}
