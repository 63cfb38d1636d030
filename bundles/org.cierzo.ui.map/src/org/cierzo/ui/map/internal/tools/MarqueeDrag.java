package org.cierzo.ui.map.internal.tools;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.model.Element;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;
import org.cierzo.report.map.MapLayer;
import org.cierzo.report.map.MapPen;
import org.cierzo.report.map.MapSymbol;
import org.cierzo.ui.map.internal.ParkMap;

/** Selects what lies wholly inside a rectangle. A click on open ground selects nothing. */
public final class MarqueeDrag extends MapDrag {
    public MarqueeDrag(ParkMap map) {
        super(map);
    }

    @Override
    void clicked() {
        if (!isAdding()) {
            document.select(List.of());
        }
    }

    @Override
    void dragged() {
        document.say(Text.count(inside().size(), "element") + " inside");
    }

    @Override
    void dropped() {
        Set<String> ids = inside();
        Stream<Element> kept = isAdding() ? document.selection().stream() : Stream.empty();
        document.select(Stream.concat(
                        kept, Parks.elements(document.park()).stream().filter(element -> ids.contains(element.getId())))
                .toList());
        document.say("");
    }

    @Override
    void paintFeedback(MapPen pen) {
        if (isDragging()) {
            List<List<Position>> ring = List.of(Box.of(start, cursor()).corners());
            pen.fill(ring, Colours.faded(Colours.SKY_BLUE, 0.15));
            pen.outline(ring, Pen.Ink.solid(Colours.BLUE, 1));
        }
    }

    private Set<String> inside() {
        Box marquee = Box.of(start, cursor());
        List<MapSymbol> inside = map.scene().symbols().stream()
                .filter(symbol -> symbol.box().filter(marquee::contains).isPresent())
                .toList();
        // Among turbines, cables would hide the properties that those have in common.
        boolean cablesAlone = inside.stream().allMatch(symbol -> symbol.layer() == MapLayer.CABLES);
        return inside.stream()
                .filter(symbol -> cablesAlone || symbol.layer() != MapLayer.CABLES)
                .map(MapSymbol::id)
                .collect(Collectors.toSet());
    }
}
