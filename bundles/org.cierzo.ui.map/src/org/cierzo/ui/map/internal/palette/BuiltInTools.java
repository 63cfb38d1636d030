package org.cierzo.ui.map.internal.palette;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.LayoutRules;
import org.cierzo.model.Area;
import org.cierzo.model.Element;
import org.cierzo.model.Line;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Polygon;
import org.cierzo.model.Vertex;
import org.cierzo.ui.edit.Elements;
import org.cierzo.ui.edit.NewElements;
import org.cierzo.ui.map.MapTool;

/** The tools for the park's own elements. */
public final class BuiltInTools {
    private static final ParkFactory FACTORY = ParkFactory.eINSTANCE;

    private BuiltInTools() {}

    /** Places a turbine anywhere. */
    public static final class Turbines implements MapTool {
        @Override
        public List<? extends Element> create(Park park, List<Position> points) {
            return NewElements.turbines(park, points);
        }
    }

    /** Places off the boundary or in a zone are left out, so an array can be drawn right across a site. */
    public static final class TurbineArray implements MapTool {
        @Override
        public List<? extends Element> create(Park park, List<Position> points) {
            LayoutRules rules = new LayoutRules(Snapshots.of(park), new Settings(Map.of()));
            List<Position> allowed = Lists.filter(points, rules::allows);
            if (allowed.isEmpty()) {
                throw new InputException("None of these places is inside the boundary and clear of the zones");
            }
            return NewElements.turbines(park, allowed);
        }
    }

    /** Adds a parcel. */
    public static final class Boundary implements MapTool {
        @Override
        public List<? extends Element> create(Park park, List<Position> points) {
            return area(park, FACTORY.createParcel(), points);
        }
    }

    /** Cuts the smallest polygon that holds all the points. */
    public static final class Hole implements MapTool {
        @Override
        public List<? extends Element> create(Park park, List<Position> points) {
            Predicate<List<Vertex>> holdsAll =
                    ring -> points.stream().allMatch(point -> Plane.isInside(point, Snapshots.positions(ring)));
            Area around = Elements.unlocked(Parks.elements(park)).stream()
                    .filter(Area.class::isInstance)
                    .map(Area.class::cast)
                    .filter(area -> Elements.vertexLists(area).stream().limit(1).anyMatch(holdsAll))
                    .min(Comparator.comparingDouble(area -> Elements.box(List.of(area))
                            .map(box -> box.widthM() * box.heightM())
                            .orElseThrow()))
                    .orElseThrow(() -> new InputException(
                            "A hole must lie inside a polygon that is not locked; in a circle, draw a forbidden zone"));
            ((Polygon) around.getShape()).getHoles().add(Parks.ring(points));
            return List.of(around);
        }
    }

    /** Adds a zone that bars turbines. */
    public static final class ForbiddenZone implements MapTool {
        @Override
        public List<? extends Element> create(Park park, List<Position> points) {
            return area(park, FACTORY.createForbiddenZone(), points);
        }
    }

    /** Adds a zone of dearer ground. */
    public static final class CostZone implements MapTool {
        @Override
        public List<? extends Element> create(Park park, List<Position> points) {
            return area(park, FACTORY.createCostZone(), points);
        }
    }

    /** Places a substation. */
    public static final class Substation implements MapTool {
        @Override
        public List<? extends Element> create(Park park, List<Position> points) {
            return List.of(NewElements.add(park, Parks.place(FACTORY.createSubstation(), points.get(0))));
        }
    }

    /** Adds a line of the grid. */
    public static final class HvLine implements MapTool {
        @Override
        public List<? extends Element> create(Park park, List<Position> points) {
            return line(park, FACTORY.createHvLine(), points);
        }
    }

    /** Adds a road that exists. */
    public static final class Road implements MapTool {
        @Override
        public List<? extends Element> create(Park park, List<Position> points) {
            return line(park, FACTORY.createRoad(), points);
        }
    }

    /** Adds a track to be built. */
    public static final class Track implements MapTool {
        @Override
        public List<? extends Element> create(Park park, List<Position> points) {
            return line(park, FACTORY.createTrack(), points);
        }
    }

    /** Two points are a circle's centre and edge. */
    private static List<Area> area(Park park, Area area, List<Position> points) {
        area.setShape(
                points.size() == 2
                        ? Parks.circle(
                                points.get(0), Text.significant(points.get(0).distanceM(points.get(1)), 4))
                        : Parks.polygon(points));
        return List.of(NewElements.add(park, area));
    }

    private static List<Line> line(Park park, Line line, List<Position> points) {
        line.getVertices().addAll(Parks.vertices(points));
        return List.of(NewElements.add(park, line));
    }
}
