package org.cierzo.core.snapshots;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.extensions.Extensions;
import org.cierzo.core.park.AreaData;
import org.cierzo.core.park.CostZoneData;
import org.cierzo.core.park.CurtailmentData;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.ForbiddenZoneData;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.PictureData;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.park.SiteData;
import org.cierzo.core.park.TerrainData;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.park.WindData;
import org.cierzo.model.Area;
import org.cierzo.model.Circle;
import org.cierzo.model.CubicCurve;
import org.cierzo.model.Curtailment;
import org.cierzo.model.Curve;
import org.cierzo.model.CurvePoint;
import org.cierzo.model.Grid;
import org.cierzo.model.Park;
import org.cierzo.model.Picture;
import org.cierzo.model.Point;
import org.cierzo.model.Polygon;
import org.cierzo.model.Ring;
import org.cierzo.model.Shape;
import org.cierzo.model.Site;
import org.cierzo.model.TabulatedCurve;
import org.cierzo.model.Turbine;
import org.cierzo.model.TurbineType;
import org.cierzo.model.Wind;

/** Copies the editable model into immutable records. Call it on the thread that edits the model. */
public final class Snapshots {

    private Snapshots() {}

    public static ParkSnapshot of(Park park) {
        Map<TurbineType, TurbineTypeData> types = new HashMap<>();
        park.getTurbineTypes().forEach(type -> types.put(type, of(type)));
        return new ParkSnapshot(
                Objects.toString(park.getName(), ""),
                Objects.toString(park.getCurrency(), ""),
                Optional.ofNullable(park.getCrs()),
                Parks.settings(park),
                of(park.getSite()),
                of(park.getWind()),
                Lists.map(park.getTurbineTypes(), types::get),
                Lists.map(park.getTurbines(), turbine -> of(turbine, types.get(turbine.getType()))),
                Infrastructure.of(park),
                WindSnapshots.flaws(park),
                Extensions.snapshots(park));
    }

    public static Position position(Point point) {
        return new Position(point.getX(), point.getY());
    }

    public static List<Position> positions(List<? extends Point> points) {
        return Lists.map(points, Snapshots::position);
    }

    public static ShapeData of(Shape shape) {
        if (shape instanceof Circle circle) {
            return new ShapeData.Disc(position(circle), circle.getRadiusM());
        }
        if (shape instanceof Polygon polygon) {
            return new ShapeData.Outline(of(polygon.getOutline()), Lists.map(polygon.getHoles(), Snapshots::of));
        }
        return new ShapeData.Outline(List.of(), List.of());
    }

    public static Optional<WindData> of(Wind wind) {
        return WindSnapshots.of(wind);
    }

    public static Optional<GridData> of(Grid grid) {
        return WindSnapshots.of(grid);
    }

    public static CurtailmentData of(Curtailment curtailment) {
        return new CurtailmentData(
                curtailment.getFromDeg(),
                curtailment.getToDeg(),
                optional(curtailment.getLowestMs()).orElse(0),
                optional(curtailment.getHighestMs()).orElse(Double.POSITIVE_INFINITY));
    }

    public static TurbineTypeData of(TurbineType type) {
        Optional<CurveData> curve = of(type.getCurve());
        OptionalDouble statedKw = optional(type.getStatedRatingKw());
        double lowestM = optional(type.getLowestHubM()).orElse(type.getHubHeightM());
        double highestM = optional(type.getHighestHubM()).orElse(type.getHubHeightM());
        boolean estimated = type.getCurve() instanceof TabulatedCurve table && table.isThrustEstimated();
        boolean idealised = type.getCurve() instanceof CubicCurve
                || type.getCurve() instanceof TabulatedCurve table && table.isIdealised();
        return new TurbineTypeData(
                Objects.toString(type.getId(), ""),
                Parks.label(type),
                type.getRotorDiameterM(),
                type.getAirDensityKgM3(),
                optional(type.getPrice()),
                type.getTowerPricePerM(),
                curve,
                curve.map(data -> statedKw.orElse(data.ratedPowerKw())).orElse(0.0),
                optional(type.getFoundationPrice()),
                new TurbineTypeData.Offer(type.isCandidate(), lowestM, highestM),
                type.getHubHeightM(),
                new TurbineTypeData.Basis(type.getStatedRatingKw() != null, estimated, idealised));
    }

    private static Optional<CurveData> of(Curve curve) {
        if (curve instanceof TabulatedCurve table) {
            Map<Double, List<CurveData.Point>> airs = new HashMap<>();
            table.getOtherAirs().forEach(air -> airs.put(air.getDensityKgM3(), points(air.getPoints())));
            return Optional.of(new CurveData.Tabulated(points(table.getPoints()), airs));
        }
        if (curve instanceof CubicCurve c) {
            return Optional.of(new CurveData.Cubic(
                    c.getCutInMs(), c.getRatedMs(), c.getCutOutMs(), c.getRatedPowerKw(), c.getThrustCoefficient()));
        }
        return Optional.empty();
    }

    private static TurbineData of(Turbine turbine, TurbineTypeData type) {
        double typeHeightM = type == null ? 0 : turbine.getType().getHubHeightM();
        return new TurbineData(
                turbine.getId(),
                Parks.label(turbine),
                position(turbine),
                Optional.ofNullable(type),
                Objects.requireNonNullElse(turbine.getHubHeightM(), typeHeightM),
                turbine.isLocked(),
                turbine.isNeighbour(),
                Lists.map(turbine.getCurtailments(), Snapshots::of),
                turbine.getHubHeightM() == null);
    }

    private static SiteData of(Site site) {
        return new SiteData(
                Lists.map(site.getParcels(), Snapshots::area),
                Lists.map(
                        site.getForbiddenZones(),
                        z -> new ForbiddenZoneData(
                                area(z), z.isBarsTurbines(), z.isBarsCables(), z.isBarsRoads(), z.getSetbackM())),
                Lists.map(
                        site.getCostZones(),
                        z -> new CostZoneData(area(z), z.getFoundationFactor(), z.getRoutingFactor())),
                Lists.map(site.getPictures(), Snapshots::of),
                new TerrainData(of(site.getElevation()), of(site.getRoughness())));
    }

    private static AreaData area(Area area) {
        return new AreaData(area.getId(), Parks.label(area), of(area.getShape()));
    }

    private static List<Position> of(Ring ring) {
        return ring == null ? List.of() : positions(ring.getVertices());
    }

    private static PictureData of(Picture picture) {
        return new PictureData(
                picture.getId(),
                Parks.label(picture),
                Objects.toString(picture.getFile(), ""),
                position(picture),
                new Position(picture.getEastPerColumnM(), picture.getNorthPerColumnM()),
                new Position(picture.getEastPerRowM(), picture.getNorthPerRowM()),
                picture.getOpacity());
    }

    static OptionalDouble optional(Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private static List<CurveData.Point> points(List<CurvePoint> points) {
        return Lists.map(points, p -> new CurveData.Point(p.getSpeedMs(), p.getPowerKw(), p.getThrustCoefficient()));
    }
}
