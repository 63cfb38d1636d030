package org.cierzo.ui.map.internal.policies;

import java.util.ArrayList;
import java.util.List;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.model.Area;
import org.cierzo.model.Element;
import org.cierzo.model.Vertex;
import org.cierzo.ui.edit.Elements;
import org.cierzo.ui.map.internal.commands.EditCommand;
import org.cierzo.ui.map.internal.requests.VertexRequest;
import org.cierzo.ui.map.internal.tools.VertexTracker;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;

/** Moves, adds and deletes the vertices of a line or a polygon. */
public class VertexEditPolicy extends HandlesEditPolicy {
    /** With more in view they could not be told apart; zooming in brings them. */
    private static final int MOST_VERTICES = 400;

    private static final int SHORTEST_SPLIT_PX = 28;

    @Override
    public Command getCommand(Request request) {
        if (!(request instanceof VertexRequest asked)) {
            return null;
        }
        List<Vertex> vertices = asked.vertices();
        return switch (asked.getType().toString()) {
            case REQ_CREATE_BENDPOINT ->
                new EditCommand(
                        "Add Vertex",
                        () -> vertices.addAll(asked.index(), Parks.vertices(List.of(viewer().snapped(asked.to())))));
            case REQ_MOVE_BENDPOINT ->
                new EditCommand(
                        "Move Vertex", () -> Parks.place(vertices.get(asked.index()), viewer().snapped(asked.to())));
            default -> new EditCommand("Delete Vertex", () -> Elements.deleteVertex(vertices.get(asked.index())));
        };
    }

    DragTracker tracker(VertexRequest move) {
        return new VertexTracker(getHost(), move);
    }

    @Override
    protected List<MapHandle> createSelectionHandles() {
        Element element = (Element) getHost().getModel();
        Box view = viewer().viewport().visible();
        List<MapHandle> made = new ArrayList<>();
        if (Snapshots.positions(Elements.points(element)).stream()
                        .filter(view::contains)
                        .count()
                <= MOST_VERTICES) {
            Elements.vertexLists(element).forEach(vertices -> addHandles(vertices, element instanceof Area, made));
        }
        return made;
    }

    private void addHandles(List<Vertex> vertices, boolean closed, List<MapHandle> made) {
        Box view = viewer().viewport().visible();
        for (int i = 0; i < vertices.size(); i++) {
            Position here = Snapshots.position(vertices.get(i));
            Position next = Snapshots.position(vertices.get((i + 1) % vertices.size()));
            Position middle = Plane.between(here, next, 0.5);
            boolean roomy = here.distanceM(next)
                    >= SHORTEST_SPLIT_PX * viewer().viewport().metresPerPx();
            if ((closed || i + 1 < vertices.size()) && view.contains(middle) && roomy) {
                VertexRequest add = new VertexRequest(REQ_CREATE_BENDPOINT, vertices, i + 1);
                made.add(new MapHandle(
                        viewer(), middle, MapHandle.Look.MIDDLE, () -> new VertexTracker(getHost(), add)));
            }
            if (view.contains(here)) {
                VertexRequest move = new VertexRequest(REQ_MOVE_BENDPOINT, vertices, i);
                made.add(new MapHandle(viewer(), here, MapHandle.Look.VERTEX, () -> tracker(move)));
            }
        }
    }
}
