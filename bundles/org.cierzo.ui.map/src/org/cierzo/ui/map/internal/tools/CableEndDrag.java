package org.cierzo.ui.map.internal.tools;

import java.util.List;
import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.model.Cable;
import org.cierzo.model.MapElement;
import org.cierzo.ui.edit.Cables;
import org.cierzo.ui.map.internal.ParkMap;

/** Takes one end of a cable to another node. */
public final class CableEndDrag extends MapDrag {
    private static final String ADVICE = "Drop the end on a turbine, a substation or an HV line to reconnect it";

    private final Cable cable;
    private final boolean atStart;

    public CableEndDrag(ParkMap map, Cable cable, boolean atStart) {
        super(map);
        this.cable = cable;
        this.atStart = atStart;
    }

    @Override
    void dragged() {
        Optional<Cables.End> end = end();
        try {
            document.preview(park -> end.ifPresentOrElse(
                    found -> Cables.reconnect(park, cable, atStart, found),
                    () -> Parks.place(Cables.vertex(cable, atStart), cursor())));
        } catch (InputException saidAtTheDrop) {
            document.endPreview();
        }
    }

    @Override
    void dropped() {
        document.endPreview();
        end().ifPresentOrElse(
                        end -> attempt(() ->
                                document.edit("Reconnect Cable", park -> Cables.reconnect(park, cable, atStart, end))),
                        () -> document.say(ADVICE));
    }

    /** The handle covers its node, which a click is meant for. */
    @Override
    void clicked() {
        Parks.node(document.park(), atStart ? cable.getFromId() : cable.getToId())
                .ifPresent(node -> document.select(List.of(node)));
    }

    private Optional<Cables.End> end() {
        Optional<MapElement> other = Parks.node(document.park(), atStart ? cable.getToId() : cable.getFromId());
        return Cables.endNear(
                document,
                cursor(),
                CableTool.REACH_PX * map.viewport().metresPerPx(),
                node -> other.filter(kept -> atStart ? Cables.mayFeed(node, kept) : Cables.mayFeed(kept, node))
                        .isPresent());
    }
}
