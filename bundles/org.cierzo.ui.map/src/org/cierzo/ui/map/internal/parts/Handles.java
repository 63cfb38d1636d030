package org.cierzo.ui.map.internal.parts;

import java.util.ArrayList;
import java.util.List;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.model.Area;
import org.cierzo.model.Cable;
import org.cierzo.model.Circle;
import org.cierzo.model.Element;
import org.cierzo.model.MapElement;
import org.cierzo.model.Vertex;
import org.cierzo.report.map.MapViewport;
import org.cierzo.ui.edit.Elements;
import org.cierzo.ui.map.internal.ParkMap;
import org.cierzo.ui.map.internal.tools.CableEndDrag;
import org.cierzo.ui.map.internal.tools.InsertVertexDrag;
import org.cierzo.ui.map.internal.tools.RadiusDrag;
import org.cierzo.ui.map.internal.tools.TurnDrag;
import org.cierzo.ui.map.internal.tools.VertexDrag;
import org.eclipse.draw2d.IFigure;

/** Places the handles of the selection: its vertices, the middles of its sides, a radius, and a grip to turn it. */
final class Handles {
    /** With more in view they could not be told apart; zooming in brings them. */
    private static final int MOST_VERTICES = 400;

    private static final int SHORTEST_SPLIT_PX = 28;
    private static final int GRIP_ABOVE_PX = 26;

    private Handles() {}

    static List<IFigure> of(ParkMap map, List<Element> selected) {
        List<IFigure> handles = new ArrayList<>();
        List<MapElement> free = Elements.unlocked(selected);
        MapViewport viewport = map.viewport();
        if (selected.size() == 1 && free.size() == 1) {
            MapElement element = free.get(0);
            if (element instanceof Area area && area.getShape() instanceof Circle circle) {
                for (int bearingDeg = 0; bearingDeg < 360; bearingDeg += 90) {
                    handles.add(new MapHandle(
                            map,
                            Plane.towards(Snapshots.position(circle), bearingDeg, circle.getRadiusM()),
                            MapHandle.Look.VERTEX,
                            () -> new RadiusDrag(map, circle)));
                }
            }
            if (Snapshots.positions(Elements.points(element)).stream()
                            .filter(viewport.visible()::contains)
                            .count()
                    <= MOST_VERTICES) {
                Elements.vertexLists(element)
                        .forEach(vertices -> addVertices(map, vertices, element instanceof Area, handles));
            }
        }
        Elements.pivot(free).ifPresent(pivot -> {
            Box box = Elements.box(free).orElseThrow();
            double northM = Math.min(
                    box.northM() + GRIP_ABOVE_PX * viewport.metresPerPx(),
                    viewport.place(0, 12).y());
            handles.add(new MapHandle(
                    map,
                    new Position(pivot.x(), Math.max(northM, pivot.y())),
                    MapHandle.Look.GRIP,
                    () -> new TurnDrag(map, pivot)));
        });
        handles.removeIf(handle -> handle.getBounds().isEmpty());
        return handles;
    }

    private static void addVertices(ParkMap map, List<Vertex> vertices, boolean closed, List<IFigure> handles) {
        Box view = map.viewport().visible();
        for (int i = 0; i < vertices.size(); i++) {
            int index = i;
            Position here = Snapshots.position(vertices.get(i));
            Position next = Snapshots.position(vertices.get((i + 1) % vertices.size()));
            Position middle = Plane.between(here, next, 0.5);
            if ((closed || i + 1 < vertices.size())
                    && view.contains(middle)
                    && here.distanceM(next)
                            >= SHORTEST_SPLIT_PX * map.viewport().metresPerPx()) {
                handles.add(new MapHandle(
                        map, middle, MapHandle.Look.MIDDLE, () -> new InsertVertexDrag(map, vertices, index + 1)));
            }
            if (view.contains(here)) {
                handles.add(new MapHandle(
                        map,
                        here,
                        MapHandle.Look.VERTEX,
                        () -> vertices.get(index).eContainer() instanceof Cable cable
                                        && (index == 0 || index == vertices.size() - 1)
                                ? new CableEndDrag(map, cable, index == 0)
                                : new VertexDrag(map, vertices.get(index))));
            }
        }
    }
}
