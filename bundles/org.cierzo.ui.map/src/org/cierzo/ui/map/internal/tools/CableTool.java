package org.cierzo.ui.map.internal.tools;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cierzo.core.park.Position;
import org.cierzo.model.MapElement;
import org.cierzo.report.map.MapPen;
import org.cierzo.ui.edit.Cables;
import org.cierzo.ui.map.internal.requests.CableRequest;
import org.cierzo.ui.map.internal.viewer.MapViewer;
import org.eclipse.gef.EditPart;

/** Draws cables and HV links: from a node, by any bends, to another node. */
public final class CableTool extends PointsTool {
    public static final String ADVICE = "Click a turbine or a substation, any bends, and what it feeds; Esc cancels";
    private static final int REACH_PX = 10;

    private Cables.End first;

    public CableTool(MapViewer viewer) {
        super(viewer, ADVICE);
    }

    /** Finds the nearest node within reach that would take the request, and gives the request the place on it. */
    static Optional<EditPart> aim(MapViewer viewer, Position cursor, CableRequest request) {
        Predicate<MapElement> takes = node -> viewer.partOf(node)
                .filter(part -> part.understandsRequest(request))
                .isPresent();
        double reachM = REACH_PX * viewer.viewport().metresPerPx();
        Optional<Cables.End> end = Cables.endNear(viewer.document(), cursor, reachM, takes);
        end.ifPresent(found -> request.setPlace(found.place()));
        return end.flatMap(found -> viewer.partOf(found.node()));
    }

    @Override
    public void activate() {
        super.activate();
        document.select(List.of());
    }

    @Override
    Position aim() {
        return placeOnNode().orElseGet(super::aim);
    }

    @Override
    void clicked() {
        CableRequest request = request();
        Optional<EditPart> node = aim(viewer, cursor(), request);
        if (points.isEmpty()) {
            node.ifPresent(part -> {
                first = new Cables.End((MapElement) part.getModel(), request.place());
                points.add(request.place());
            });
            document.say(ADVICE);
        } else if (node.isPresent()) {
            points.clear();
            executeCommand(node.get().getCommand(request));
            document.select(Stream.ofNullable(request.cable()).toList());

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
        placeOnNode().ifPresent(place -> pen.circle(place, REACH_PX, BAND));
    }

    private CableRequest request() {
        return new CableRequest(
                points.isEmpty() ? null : first, points.stream().skip(1).toList());
    }

    private Optional<Position> placeOnNode() {
        CableRequest request = request();
        return aim(viewer, cursor(), request).map(node -> request.place());
    }
}
