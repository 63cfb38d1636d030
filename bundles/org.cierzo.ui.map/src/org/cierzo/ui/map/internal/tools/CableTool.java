package org.cierzo.ui.map.internal.tools;

import java.util.List;
import java.util.Optional;
import org.cierzo.core.park.Position;
import org.cierzo.report.map.MapPen;
import org.cierzo.ui.edit.Cables;
import org.cierzo.ui.map.internal.ParkMap;

/** Draws cables and HV links: from a node, by any bends, to another node. */
public final class CableTool extends PointsTool {
    public static final String ADVICE = "Click a turbine or a substation, any bends, and what it feeds; Esc cancels";
    static final int REACH_PX = 10;

    private Cables.End first;

    public CableTool(ParkMap map) {
        super(map, ADVICE);
    }

    @Override
    public void activate() {
        super.activate();
        document.select(List.of());
    }

    @Override
    Position aim() {
        return end().map(Cables.End::place).orElseGet(super::aim);
    }

    @Override
    void clicked() {
        Optional<Cables.End> end = end();
        if (points.isEmpty()) {
            end.ifPresent(found -> {
                first = found;
                points.add(found.place());
            });
            document.say(ADVICE);
        } else if (end.isPresent()) {
            List<Position> bends = List.copyOf(points.subList(1, points.size()));
            points.clear();
            attempt(() ->
                    document.editAndSelect("Add Cable", park -> List.of(Cables.draw(park, first, bends, end.get()))));
        } else if (!isAtLastPoint()) {
            points.add(aim());
        }
        changed();
    }

    @Override
    void finish() {
        // Only a node ends a cable.
    }

    @Override
    void paintFeedback(MapPen pen) {
        paintBand(pen, band());
        end().ifPresent(end -> pen.circle(end.place(), REACH_PX, BAND));
    }

    private Optional<Cables.End> end() {
        return Cables.endNear(
                document,
                cursor(),
                REACH_PX * map.viewport().metresPerPx(),
                node -> points.isEmpty() || Cables.mayFeed(first.node(), node) || Cables.mayFeed(node, first.node()));
    }
}
