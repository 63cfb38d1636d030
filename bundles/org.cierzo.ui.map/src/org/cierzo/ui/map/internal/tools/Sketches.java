package org.cierzo.ui.map.internal.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.LayoutRules;
import org.cierzo.model.Area;
import org.cierzo.model.Line;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Polygon;
import org.cierzo.model.Turbine;
import org.cierzo.ui.edit.Arrangements;
import org.cierzo.ui.edit.Elements;
import org.cierzo.ui.edit.NewElements;

/** All that the palette can draw. */
public final class Sketches {
    private static final ParkFactory FACTORY = ParkFactory.eINSTANCE;

    private Sketches() {}

    public static List<List<Sketch>> groups(ArraySteps steps) {
        return List.of(
                List.of(
                        new Sketch("Turbine", "turbine", Sketch.Form.POINT, NewElements::turbines),
                        new Sketch("Row", "row", Sketch.Form.ROW, (park, points) -> array(park, points, steps)),
                        new Sketch("Grid", "grid", Sketch.Form.GRID, (park, points) -> array(park, points, steps))),
                List.of(
                        area("Boundary", "boundary", Sketch.Form.RING, FACTORY::createParcel),
                        area("Round boundary", "boundary-circle", Sketch.Form.CIRCLE, FACTORY::createParcel),
                        new Sketch("Hole", "hole", Sketch.Form.RING, Sketches::hole),
                        area("Forbidden zone", "forbidden", Sketch.Form.RING, FACTORY::createForbiddenZone),
                        area("Round zone", "forbidden-circle", Sketch.Form.CIRCLE, FACTORY::createForbiddenZone),
                        area("Cost zone", "cost-zone", Sketch.Form.RING, FACTORY::createCostZone)),
                List.of(
                        new Sketch(
                                "Substation",
                                "substation",
                                Sketch.Form.POINT,
                                (park, points) -> List.of(
                                        NewElements.add(park, Parks.place(FACTORY.createSubstation(), points.get(0))))),
                        line("HV line", "hv-line", FACTORY::createHvLine),
                        line("Road", "road", FACTORY::createRoad),
                        line("Track", "track", FACTORY::createTrack)));
    }

    private static Sketch area(String label, String icon, Sketch.Form form, Supplier<Area> factory) {
        return new Sketch(label, icon, form, (park, points) -> {
            Area area = factory.get();
            area.setShape(
                    form == Sketch.Form.CIRCLE
                            ? Parks.circle(
                                    points.get(0),
                                    Double.parseDouble(
                                            Text.rounded(points.get(0).distanceM(points.get(1)), 4)))
                            : Parks.polygon(points));
            return List.of(NewElements.add(park, area));
        });
    }

    private static Sketch line(String label, String icon, Supplier<Line> factory) {
        return new Sketch(label, icon, Sketch.Form.LINE, (park, points) -> {
            Line line = factory.get();
            line.getVertices().addAll(Parks.vertices(points));
            return List.of(NewElements.add(park, line));
        });
    }

    /** Cuts the smallest polygon that holds all the points. */
    private static List<Area> hole(Park park, List<Position> points) {
        Area around = Elements.unlocked(Parks.elements(park)).stream()
                .filter(element -> element instanceof Area
                        && !Elements.vertexLists(element).isEmpty())
                .filter(element -> points.stream()
                        .allMatch(point -> Plane.isInside(
                                point,
                                Snapshots.positions(
                                        Elements.vertexLists(element).get(0)))))
                .min(Comparator.comparingDouble(element -> Elements.box(List.of(element))
                        .map(box -> box.widthM() * box.heightM())
                        .orElseThrow()))
                .map(Area.class::cast)
                .orElseThrow(() -> new InputException(
                        "A hole must lie inside a polygon that is not locked; in a circle, draw a forbidden zone"));
        ((Polygon) around.getShape()).getHoles().add(Parks.ring(points));
        return List.of(around);
    }

    /** Places off the boundary or in a zone are left out, so an array can be drawn right across a site. */
    private static List<Turbine> array(Park park, List<Position> points, ArraySteps steps) {
        List<Position> places = points.size() == 2
                ? Arrangements.row(points.get(0), points.get(1), steps.inRowM())
                : Arrangements.grid(points.get(0), points.get(1), points.get(2), steps.inRowM(), steps.betweenRowsM());
        LayoutRules rules = new LayoutRules(Snapshots.of(park), new Settings(Map.of()));
        List<Position> allowed = places.stream().filter(rules::allows).toList();
        if (allowed.isEmpty()) {
            throw new InputException("None of these places is inside the boundary and clear of the zones");
        }
        return NewElements.turbines(park, allowed);
    }
}
