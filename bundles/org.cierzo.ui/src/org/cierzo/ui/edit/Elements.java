package org.cierzo.ui.edit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.model.Area;
import org.cierzo.model.Cable;
import org.cierzo.model.Circle;
import org.cierzo.model.Element;
import org.cierzo.model.HvLine;
import org.cierzo.model.Line;
import org.cierzo.model.MapElement;
import org.cierzo.model.Park;
import org.cierzo.model.ParkPackage;
import org.cierzo.model.Point;
import org.cierzo.model.Polygon;
import org.cierzo.model.Ring;
import org.cierzo.model.Turbine;
import org.cierzo.model.Vertex;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Edits of what is on the map. Locked elements are neither moved nor deleted. */
public final class Elements {
    /** A tenth of the tolerance of the rules, so that rounding to it keeps any spacing. */
    static final double PRECISION_M = 1e-7;

    private Elements() {}

    /** The rings of an area, or the one run of a line; the lists are the model's own. */
    public static List<List<Vertex>> vertexLists(Element element) {
        if (element instanceof Line line) {
            return List.of(line.getVertices());
        }
        if (element instanceof Area area && area.getShape() instanceof Polygon polygon) {
            return Stream.concat(Stream.ofNullable(polygon.getOutline()), polygon.getHoles().stream())
                    .<List<Vertex>>map(Ring::getVertices)
                    .toList();
        }
        return List.of();
    }

    /** Every point that moves with an element. */
    public static List<Point> points(Element element) {
        if (element instanceof Point point) {
            return List.of(point);
        }
        if (element instanceof Area area && area.getShape() instanceof Circle circle) {
            return List.of(circle);
        }
        return Stream.<Point>concat(
                        vertexLists(element).stream().flatMap(List::stream),
                        Stream.ofNullable(element instanceof HvLine line ? line.getConnection() : null))
                .toList();
    }

    public static Optional<Box> box(Collection<? extends Element> elements) {
        return elements.stream()
                .flatMap(element -> (element instanceof Area area
                                ? Box.of(Snapshots.of(area.getShape()))
                                : Box.around(Snapshots.positions(points(element)).stream()))
                        .stream())
                .reduce(Box::union);
    }

    public static List<MapElement> unlocked(Collection<? extends Element> elements) {
        return elements.stream()
                .filter(MapElement.class::isInstance)
                .map(MapElement.class::cast)
                .filter(element -> !element.isLocked())
                .toList();
    }

    public static void move(Collection<? extends Element> elements, double eastM, double northM) {
        move(elements, new Position(0, 0), new Position(eastM, northM));
    }

    /** Moves by the step between two places. */
    public static void move(Collection<? extends Element> elements, Position from, Position to) {
        moving(elements).forEach(point -> {
            point.setX(sum(point.getX(), -from.x(), to.x()));
            point.setY(sum(point.getY(), -from.y(), to.y()));
        });
    }

    /** The mean of the points, which a turn leaves in place. Empty if there are not two points to turn. */
    public static Optional<Position> pivot(Collection<? extends Element> elements) {
        List<Point> points = unlocked(elements).stream()
                .filter(element -> !(element instanceof Cable))
                .flatMap(element -> points(element).stream())
                .toList();
        return Optional.of(new Position(
                        points.stream().mapToDouble(Point::getX).average().orElse(0),
                        points.stream().mapToDouble(Point::getY).average().orElse(0)))
                .filter(mean -> points.size() > 1);
    }

    public static void turn(Collection<? extends Element> elements, double clockwiseDeg) {
        pivot(elements).filter(pivot -> clockwiseDeg % 360 != 0).ifPresent(pivot -> {
            for (Point point : moving(elements).toList()) {
                Position turned = Plane.turned(Snapshots.position(point), pivot, clockwiseDeg);
                Parks.place(point, Plane.rounded(turned, PRECISION_M));
            }
        });
    }

    /** Cables go with their ends. It refuses to take a type from under its turbines. */
    public static void delete(Park park, Collection<? extends Element> elements) {
        List<? extends Element> doomed =
                Lists.filter(elements, element -> !(element instanceof MapElement on && on.isLocked()));
        if (doomed.isEmpty() && !elements.isEmpty()) {
            throw new InputException("What is locked cannot be deleted; unlock it first");
        }
        Cables.at(doomed, 1).forEach(EcoreUtil::remove);
        doomed.forEach(EcoreUtil::remove);
        park.getTurbines().stream()
                .map(Turbine::getType)
                .filter(type -> type != null && type.eContainer() == null)
                .findFirst()
                .ifPresent(type -> {
                    throw new InputException(
                            "The type '" + Parks.label(type) + "' is in use; give its turbines another first");
                });
    }

    /** A hole that is down to three vertices goes altogether. */
    public static void deleteVertex(Vertex vertex) {
        EObject owner = vertex.eContainer();
        if (owner instanceof Line line && line.getVertices().size() <= 2) {
            throw new InputException("A line needs two vertices");
        }
        boolean least = owner instanceof Ring ring && ring.getVertices().size() <= 3;
        if (least && owner.eContainingFeature() != ParkPackage.Literals.POLYGON__HOLES) {
            throw new InputException("An outline needs three vertices");
        }
        EcoreUtil.remove(least ? owner : vertex);
    }

    /** A cable moves just when both its ends do. */
    private static Stream<Point> moving(Collection<? extends Element> elements) {
        List<MapElement> free = Lists.filter(unlocked(elements), element -> !(element instanceof Cable));
        return Stream.concat(free.stream(), Cables.at(free, 2).stream()).flatMap(element -> points(element).stream());
    }

    /** Adds in decimal, so that a coordinate that was typed to the millimetre gains no stray digits. */
    private static double sum(double... terms) {
        return Arrays.stream(terms)
                .mapToObj(BigDecimal::valueOf)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }
}
