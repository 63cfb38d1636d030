package org.cierzo.core.terrain;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Edges;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.ForbiddenZoneData;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.park.SiteData;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Where a search may put a hub: the parcels less the forbidden zones, their setbacks and barred terrain. Curves become polygons that
 * err on the safe side, so every point of it keeps the exact rules. Several threads may share it.
 */
public final class AllowedGround {

    private static final int SIDES_PER_QUADRANT = 64;
    /** JTS lets a side of a rounded corner span 1.5 times the nominal angle; this puts its middle on the arc. */
    private static final double ARC_MARGIN = 1 / Math.cos(0.76 * Math.PI / 2 / SIDES_PER_QUADRANT);

    private static final int SAMPLING_TRIES = 1000;

    /** The least and greatest coordinates. */
    public record Extent(Position southWest, Position northEast) {

        public double diagonalM() {
            return southWest.distanceM(northEast);
        }
    }

    private final Geometry ground;
    private final IndexedPointInAreaLocator locator;
    private final double areaM2;
    private final Edges edges;
    private final Envelope[] pieceBoxes;
    private final double[] boxAreaUpToM2;

    private AllowedGround(Geometry ground) {
        this.ground = ground;
        locator = new IndexedPointInAreaLocator(ground);
        areaM2 = ground.getArea();
        edges = new Edges(ground);
        pieceBoxes = new Envelope[ground.getNumGeometries()];
        boxAreaUpToM2 = new double[pieceBoxes.length];
        double sumM2 = 0;
        for (int i = 0; i < pieceBoxes.length; i++) {
            pieceBoxes[i] = ground.getGeometryN(i).getEnvelopeInternal();
            sumM2 += pieceBoxes[i].getArea();
            boxAreaUpToM2[i] = sumM2;
        }
    }

    /** Empty if the site has no parcel, or all of it is barred. Its shapes must be without flaw. */
    public static Optional<AllowedGround> of(SiteData site, TerrainRules terrain) {
        if (site.parcels().isEmpty()) {
            return Optional.empty();
        }
        Geometry ground = OverlayNGRobust.union(site.parcels().stream()
                .<Geometry>map(parcel -> Shapes.polygon(parcel.shape()))
                .toList());
        Envelope extent = ground.getEnvelopeInternal();
        Stream<Geometry> cells =
                terrain.barred(new Box(extent.getMinX(), extent.getMinY(), extent.getMaxX(), extent.getMaxY())).stream()
                        .map(box -> Shapes.polygon(new ShapeData.Outline(box.corners(), List.of())));
        Stream<ForbiddenZoneData> zones = site.forbiddenZones().stream().filter(ForbiddenZoneData::barsTurbines);
        List<Geometry> barred =
                Stream.concat(zones.map(AllowedGround::barred), cells).toList();
        Function<ShapeData.Disc, Geometry> area = disc ->
                Shapes.GEOMETRY.createPoint(Shapes.coordinate(disc.centre())).buffer(disc.radiusM());
        Optional<Geometry> islands = terrain.islands().map(discs -> OverlayNGRobust.union(Lists.map(discs, area)));
        if (islands.isPresent()) {
            // Shapes that merely touch leave lines, which a buffer of nothing drops.
            ground = OverlayNGRobust.overlay(ground, islands.get(), OverlayNG.INTERSECTION)
                    .buffer(0);
        }
        if (!barred.isEmpty()) {
            ground = OverlayNGRobust.overlay(ground, OverlayNGRobust.union(barred), OverlayNG.DIFFERENCE);
        }
        return ground.getArea() > 0 ? Optional.of(new AllowedGround(ground)) : Optional.empty();
    }

    public double areaM2() {
        return areaM2;
    }

    public Extent extent() {
        Envelope box = ground.getEnvelopeInternal();
        return new Extent(new Position(box.getMinX(), box.getMinY()), new Position(box.getMaxX(), box.getMaxY()));
    }

    public boolean contains(Position point) {
        return locator.locate(Shapes.coordinate(point)) != Location.EXTERIOR;
    }

    public Position nearest(Position point) {
        return contains(point) ? point : edges.nearest(point);
    }

    public Position randomEdgePoint(RandomGenerator random) {
        return edges.pointAlong(random.nextDouble());
    }

    /** Uniform by area, except that ground inside the box of another piece is favoured. */
    public Position randomPoint(RandomGenerator random) {
        for (int i = 0; i < SAMPLING_TRIES; i++) {
            double drawM2 = random.nextDouble() * boxAreaUpToM2[pieceBoxes.length - 1];
            int piece = 0;
            while (boxAreaUpToM2[piece] < drawM2) {
                piece++;
            }
            Envelope box = pieceBoxes[piece];
            Position point = new Position(
                    box.getMinX() + random.nextDouble() * box.getWidth(),
                    box.getMinY() + random.nextDouble() * box.getHeight());
            if (contains(point)) {
                return point;
            }
        }
        return randomEdgePoint(random);
    }

    /** No more points than this can keep the spacing: Oler's inequality (1961) for the hull of each piece. */
    public long mostPoints(double spacingM) {
        double most = 0;
        for (int i = 0; i < ground.getNumGeometries(); i++) {
            Geometry hull = ground.getGeometryN(i).convexHull();
            double bound = hull.getArea() / (Math.sqrt(0.75) * spacingM * spacingM) + hull.getLength() / (2 * spacingM);
            most += Math.floor(bound + 1 + 1e-6);
        }
        return (long) most;
    }

    private static Geometry barred(ForbiddenZoneData zone) {
        if (zone.area().shape() instanceof ShapeData.Disc disc) {
            double radiusM = (disc.radiusM() + zone.setbackM()) / Math.cos(Math.PI / Shapes.CIRCLE_SIDES);
            return Shapes.polygon(new ShapeData.Disc(disc.centre(), radiusM));
        }
        Geometry polygon = Shapes.polygon(zone.area().shape());
        BufferParameters parameters = new BufferParameters(SIDES_PER_QUADRANT);
        parameters.setSimplifyFactor(0);
        return zone.setbackM() == 0 ? polygon : BufferOp.bufferOp(polygon, zone.setbackM() * ARC_MARGIN, parameters);
    }
}
