package org.cierzo.network.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.AreaData;
import org.cierzo.core.park.ForbiddenZoneData;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Shortest paths round barred zones and inside the border. Several threads may share it. */
public final class Router {

    /** A path bends this far from a corner. */
    private static final double BEND_M = 0.05;

    /** A turbine may stand on an edge, so zones shrink and the border grows by these. */
    private static final double ZONE_SLACK_M = 1e-5;

    private static final double BORDER_SLACK_M = 0.1;
    /** Few paths leave the box of their ends by more than this share of its longer side. */
    private static final double MARGIN = 0.1;

    private static final int SIDES_OF_QUADRANT = 8;

    /** A polygon with its vertices this much further out encloses the circle. */
    private static final double ENCLOSING = 1 / Math.cos(Math.PI / 4 / SIDES_OF_QUADRANT);

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** @param busy where most paths run */
    private record FreeGround(Geometry area, boolean bordered, Box busy) {}

    private final Geometry free;
    private final boolean bordered;
    private final Box busy;
    private final IndexedPointInAreaLocator locator;
    private final List<Segment> walls = new ArrayList<>();
    private final Walls wallGrid;
    private final List<IndexedPointInAreaLocator> pieces;

    /** Found on first use, since a check of given paths needs none. */
    private volatile List<Waypoint> corners;

    /**
     * The border holds only if one piece of it has all the ends, since a way between parcels must cross other land.
     *
     * @param ends all places that paths will join
     */
    public Router(List<AreaData> parcels, List<ForbiddenZoneData> barred, List<Position> ends) {
        this(freeGround(parcels, barred, ends));
    }

    private Router(FreeGround ground) {
        free = ground.area();
        bordered = ground.bordered();
        busy = ground.busy();
        locator = new IndexedPointInAreaLocator(free);
        rings(free)
                .forEach(ring -> walls.addAll(
                        Segment.of(Stream.of(ring).map(Shapes::position).toList())));
        wallGrid = new Walls(walls, busy);
        pieces = Lists.generate(free.getNumGeometries(), i -> new IndexedPointInAreaLocator(free.getGeometryN(i)));
    }

    private static FreeGround freeGround(List<AreaData> parcels, List<ForbiddenZoneData> barred, List<Position> ends) {
        Geometry points = GEOMETRY.createMultiPointFromCoords(
                ends.stream().map(Shapes::coordinate).toArray(Coordinate[]::new));
        Geometry obstacles = GEOMETRY.buildGeometry(Lists.map(barred, zone -> obstacle(zone, ends)))
                .union();
        Geometry land = GEOMETRY.buildGeometry(Lists.map(parcels, parcel -> land(parcel.shape())))
                .union();
        Optional<Geometry> border = IntStream.range(0, land.getNumGeometries())
                .mapToObj(land::getGeometryN)
                .filter(piece -> !piece.isEmpty() && piece.covers(points))
                .findFirst();
        Envelope around = new Envelope(points.getEnvelopeInternal());
        around.expandToInclude(obstacles.getEnvelopeInternal());
        around.expandBy(around.getDiameter() + 5000);
        Geometry ground = border.orElse(GEOMETRY.toGeometry(around));
        Box box = Box.around(ends.stream()).orElse(new Box(0, 0, 0, 0));
        return new FreeGround(
                obstacles.isEmpty() ? ground : ground.difference(obstacles),
                border.isPresent(),
                box.widened(MARGIN * Math.max(box.widthM(), box.heightM())));
    }

    /** For the same ground, less an area. */
    public Router without(Geometry taken) {
        return new Router(new FreeGround(OverlayNGRobust.overlay(free, taken, OverlayNG.DIFFERENCE), bordered, busy));
    }

    public boolean keepsToBorder() {
        return bordered;
    }

    public boolean isFree(Position place) {
        return locator.locate(Shapes.coordinate(place)) == Location.INTERIOR;
    }

    /** The start must be free. */
    public boolean isClear(Position start, Position end) {
        return wallGrid.isClear(start, end);
    }

    public boolean isClear(List<Position> path) {
        return isFree(path.get(0)) && Segment.of(path).stream().allMatch(piece -> isClear(piece.from(), piece.to()));
    }

    /**
     * Just outside each place where a line meets the edge of the free ground. The nearest way to the line may end there.
     */
    public List<Position> openings(List<Position> line) {
        List<Position> found = new ArrayList<>();
        for (Segment piece : Segment.of(line)) {
            double marginShare = BEND_M / Math.max(BEND_M, piece.from().distanceM(piece.to()));
            for (Segment wall : walls) {
                piece.shareAt(wall)
                        .ifPresent(share -> DoubleStream.of(share - marginShare, share + marginShare)
                                .filter(near -> near >= 0 && near <= 1)
                                .mapToObj(near -> Plane.between(piece.from(), piece.to(), near))
                                .filter(this::isFree)
                                .forEach(found::add));
            }
        }
        return found;
    }

    /** Where a shortest path may bend. */
    public List<Waypoint> corners() {
        List<Waypoint> known = corners;
        return known != null ? known : findCorners();
    }

    /** With both its ends; empty if one is cut off from the other. */
    public Optional<List<Position>> route(Position start, Position end) {
        return connects(start, end) ? PathFinder.shortest(start, end, corners(), this::isClear) : Optional.empty();
    }

    /** Much quicker than a search of all corners for a path that cannot exist. */
    public boolean connects(Position start, Position end) {
        return piece(start) >= 0 && piece(start) == piece(end);
    }

    /** The number of the piece of free ground that holds a place, or -1. */
    public int piece(Position place) {
        if (!isFree(place) || free.getNumGeometries() == 1) {
            return isFree(place) ? 0 : -1;
        }
        return IntStream.range(0, pieces.size())
                .filter(i -> pieces.get(i).locate(Shapes.coordinate(place)) != Location.EXTERIOR)
                .findFirst()
                .orElse(-1);
    }

    private synchronized List<Waypoint> findCorners() {
        if (corners == null) {
            corners = rings(mitred(free, -BEND_M)).flatMap(Router::cornersOf).toList();
        }
        return corners;
    }

    /** Normalised, a ring has the ground on its right, so a path can bend only where it turns left. */
    private static Stream<Waypoint> cornersOf(Coordinate[] ring) {
        IntFunction<Coordinate> after = i -> ring[i % (ring.length - 1) + 1];
        return IntStream.range(1, ring.length)
                .filter(i -> Orientation.index(ring[i - 1], ring[i], after.apply(i)) == Orientation.LEFT)
                .mapToObj(i -> new Waypoint(
                        Shapes.position(ring[i]), Shapes.position(ring[i - 1]), Shapes.position(after.apply(i))));
    }

    static Stream<Coordinate[]> rings(Geometry area) {
        Geometry boundary = area.norm().getBoundary();
        return IntStream.range(0, boundary.getNumGeometries())
                .mapToObj(i -> boundary.getGeometryN(i).getCoordinates());
    }

    private static Geometry land(ShapeData shape) {
        if (shape instanceof ShapeData.Disc disc) {
            Geometry centre = GEOMETRY.createPoint(Shapes.coordinate(disc.centre()));
            return centre.buffer(disc.radiusM() * ENCLOSING + BORDER_SLACK_M, SIDES_OF_QUADRANT);
        }
        return mitred(Shapes.polygon(shape), BORDER_SLACK_M);
    }

    private static Geometry mitred(Geometry area, double byM) {
        BufferParameters sharp = new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 5);
        return BufferOp.bufferOp(area, byM, sharp);
    }

    /** It encloses the zone and its setback. An end that stands between the two gets a notch, cut along the tangent. */
    private static Geometry obstacle(ForbiddenZoneData zone, List<Position> ends) {
        ShapeData shape = zone.area().shape();
        Geometry core = shape instanceof ShapeData.Disc disc
                ? GEOMETRY.createPoint(Shapes.coordinate(disc.centre()))
                : Shapes.polygon(shape);
        double reachM = zone.setbackM() + (shape instanceof ShapeData.Disc disc ? disc.radiusM() : 0);
        if (reachM < 1) {
            BufferParameters mitred =
                    new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 5);
            return BufferOp.bufferOp(core, reachM - ZONE_SLACK_M, mitred);
        }
        // JTS divides an arc into steps of up to one and a half times the angle that is asked for.
        Geometry obstacle = core.buffer(
                reachM * ENCLOSING, core.getDimension() == 0 ? SIDES_OF_QUADRANT : 3 * SIDES_OF_QUADRANT / 2);
        Envelope near = new Envelope(core.getEnvelopeInternal());
        near.expandBy(reachM * ENCLOSING + BEND_M);
        for (Position end : Lists.filter(ends, place -> near.covers(place.x(), place.y()))) {
            Position foot =
                    Shapes.position(DistanceOp.nearestPoints(core, GEOMETRY.createPoint(Shapes.coordinate(end)))[0]);
            if (foot.distanceM(end) > reachM - ZONE_SLACK_M && foot.distanceM(end) < reachM * ENCLOSING + BEND_M) {
                double outwardsDeg = Plane.bearingDeg(foot, end);
                Position middle = Plane.towards(foot, outwardsDeg, reachM - 2 * ZONE_SLACK_M);
                List<Position> notch = Lists.map(
                        List.of(-90, 0, 90), turnDeg -> Plane.towards(middle, outwardsDeg + turnDeg, 0.15 * reachM));
                obstacle = obstacle.difference(Shapes.polygon(new ShapeData.Outline(notch, List.of())));
            }
        }
        return obstacle;
    }
}
