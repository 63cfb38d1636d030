package org.cierzo.network.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.CostZoneData;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.park.SiteData;
import org.cierzo.core.terrain.Grids;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;

/** What a trench or a track costs from place to place, in metres of plain, level ground. Several threads may share it. */
public final class Ground {
    /** A round zone is priced as a polygon with four times so many sides. */
    private static final int SIDES_OF_QUADRANT = 32;

    private record Zone(Box box, double factor, List<Segment> edges, IndexedPointInAreaLocator locator) {}

    private final List<Zone> zones;
    private final Optional<GridData> elevation;
    private final Box mapped;
    private final double perGradient;
    private final double steepest;

    /**
     * Where zones overlap, their factors multiply. Ground without an elevation counts as level.
     *
     * @param perGradient the metres that each metre of rise or fall adds
     * @param steepest the greatest gradient along a path, as a fraction
     */
    public Ground(SiteData site, double perGradient, double steepest) {
        this.perGradient = perGradient;
        this.steepest = steepest;
        zones = site.costZones().stream()
                .filter(zone -> zone.routingFactor() != 1
                        && Shapes.flaw(zone.area().shape()).isEmpty())
                .map(Ground::zone)
                .toList();
        elevation = site.terrain().elevation().filter(any -> perGradient > 0 || Double.isFinite(steepest));
        mapped = elevation.map(Grids::box).orElse(new Box(0, 0, 0, 0));
    }

    public boolean isEven() {
        return zones.isEmpty() && elevation.isEmpty();
    }

    /** No metre anywhere counts for less. */
    public double leastFactor() {
        return zones.stream()
                .mapToDouble(Zone::factor)
                .filter(factor -> factor < 1)
                .reduce(1, (a, b) -> a * b);
    }

    public double weightedM(List<Position> path) {
        return Lists.sum(Segment.of(path), piece -> weightedM(piece.from(), piece.to()));
    }

    /** Infinite if the way is too steep. */
    public double weightedM(Position from, Position to) {
        Box box = Box.of(from, to);
        List<Zone> near =
                zones.isEmpty() ? zones : Lists.filter(zones, zone -> zone.box().meets(box));
        if (near.isEmpty()) {
            return climbedM(from, to);
        }
        Segment whole = new Segment(from, to);
        List<Double> shares = new ArrayList<>(List.of(0.0, 1.0));
        near.forEach(zone -> zone.edges().forEach(edge -> whole.shareAt(edge).ifPresent(shares::add)));
        Collections.sort(shares);
        double sumM = 0;
        for (int i = 1; i < shares.size(); i++) {
            Position start = Plane.between(from, to, shares.get(i - 1));
            Position end = Plane.between(from, to, shares.get(i));
            double pieceM = climbedM(start, end);
            sumM += Double.isFinite(pieceM) ? pieceM * factor(near, Plane.between(start, end, 0.5)) : pieceM;
        }
        return sumM;
    }

    /** What the zones multiply a price by at a place. */
    public double factor(Position place) {
        return factor(zones, place);
    }

    /** Beyond the grid it is that of its edge, so that no way can climb there for nothing. NaN if it is unknown, or does not matter. */
    public double heightM(Position place) {
        if (elevation.isEmpty()) {
            return Double.NaN;
        }
        return Grids.at(elevation.get(), mapped.nearest(place));
    }

    /** For a way of which only the ends are known. It winds if it must. */
    public double guessedM(double lengthM, double riseM) {
        return Double.isNaN(riseM)
                ? lengthM
                : Math.max(lengthM, Math.abs(riseM) / steepest) + perGradient * Math.abs(riseM);
    }

    private static double factor(List<Zone> near, Position place) {
        double factor = 1;
        for (Zone zone : near) {
            factor *= zone.box().contains(place) && zone.locator().locate(Shapes.coordinate(place)) == Location.INTERIOR
                    ? zone.factor()
                    : 1;
        }
        return factor;
    }

    private double climbedM(Position from, Position to) {
        double lengthM = from.distanceM(to);
        if (elevation.isEmpty() || lengthM < 1e-6) {
            return lengthM;
        }
        GridData grid = elevation.get();
        int steps = (int) Math.min(10_000, Math.ceil(2 * lengthM / Math.min(grid.stepEastM(), grid.stepNorthM())));
        double heightM = heightM(from);
        double climbM = 0;
        for (int step = 1; step <= steps; step++) {
            double nextM = heightM(Plane.between(from, to, (double) step / steps));
            double riseM = Math.abs(nextM - heightM);
            if (riseM > steepest * lengthM / steps) {
                return Double.POSITIVE_INFINITY;
            }
            climbM += Double.isNaN(riseM) ? 0 : riseM;
            heightM = nextM;
        }
        return lengthM + perGradient * climbM;
    }

    private static Zone zone(CostZoneData zone) {
        ShapeData shape = zone.area().shape();
        Geometry area = shape instanceof ShapeData.Disc disc
                ? new GeometryFactory()
                        .createPoint(Shapes.coordinate(disc.centre()))
                        .buffer(disc.radiusM(), SIDES_OF_QUADRANT)
                : Shapes.polygon(shape);
        List<Segment> edges = Router.rings(area)
                .flatMap(
                        ring -> Segment.of(Stream.of(ring).map(Shapes::position).toList()).stream())
                .toList();
        double factor = Math.max(0, zone.routingFactor());
        return new Zone(Box.of(shape).orElseThrow(), factor, edges, new IndexedPointInAreaLocator(area));
    }
}
