package org.cierzo.testing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Overrides;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.energy.EnergyModel;
import org.cierzo.energy.wind.Roses;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.ParkImport;
import org.cierzo.model.CostZone;
import org.cierzo.model.DirectionRow;
import org.cierzo.model.ForbiddenZone;
import org.cierzo.model.FrequencyTable;
import org.cierzo.model.HvLine;
import org.cierzo.model.Parcel;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Polygon;
import org.cierzo.model.Road;
import org.cierzo.model.Shape;
import org.cierzo.model.TabulatedCurve;
import org.cierzo.model.Turbine;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.run.LayoutRun;
import org.cierzo.study.run.RunControl;
import org.cierzo.study.run.RunResult;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Builds and scores parks. Unless a test changes them, they have the turbine and the rose of Horns Rev 1. */
public final class TestParks {
    public static final Catalog CATALOG = Catalog.installed();

    private TestParks() {}

    public static Park example(String name) {
        return ParkFiles.load(TestFiles.example(name));
    }

    /** Turbines at x, y, x, y and so on, with no boundary. */
    public static Park at(double... coordinates) {
        return at(positions(coordinates));
    }

    public static Park at(List<Position> layout) {
        Park park = example("horns-rev-1");
        park.setCrs(null);
        park.getSite().getParcels().clear();
        park.getTurbines().clear();
        for (Position position : layout) {
            Turbine turbine = Parks.place(ParkFactory.eINSTANCE.createTurbine(), position);
            turbine.setName("T" + (park.getTurbines().size() + 1));
            turbine.setType(park.getTurbineTypes().get(0));
            park.getTurbines().add(turbine);
        }
        Parks.assignIds(park);
        return park;
    }

    public static List<Position> positions(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new Position(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList();
    }

    /** A square grid from the origin, with each point moved at random by up to a quarter of the step. */
    public static List<Position> scattered(int count, double stepM, long seed) {
        Random random = new Random(seed);
        int columns = (int) Math.ceil(Math.sqrt(count));
        return IntStream.range(0, count)
                .mapToObj(i -> new Position(
                        stepM * (i % columns + random.nextDouble(0.25)),
                        stepM * (i / columns + random.nextDouble(0.25))))
                .toList();
    }

    /** Makes the wind blow all year from one direction at one speed. */
    public static Park steadyWind(Park park, double directionDeg, double speedMs) {
        FrequencyTable table = ParkFactory.eINSTANCE.createFrequencyTable();
        DirectionRow row = ParkFactory.eINSTANCE.createDirectionRow();
        row.setDirectionDeg(directionDeg);
        row.setFrequency(1);
        row.getSpeedFrequencies().add(1.0);
        table.getSpeedsMs().add(speedMs);
        table.getRows().add(row);
        park.setWind(table);
        return park;
    }

    public static Parcel addParcel(Park park, Shape shape) {
        Parcel parcel = ParkFactory.eINSTANCE.createParcel();
        parcel.setShape(shape);
        park.getSite().getParcels().add(parcel);
        Parks.assignIds(park);
        return parcel;
    }

    public static ForbiddenZone addZone(Park park, Shape shape, double setbackM) {
        ForbiddenZone zone = ParkFactory.eINSTANCE.createForbiddenZone();
        zone.setShape(shape);
        zone.setSetbackM(setbackM);
        park.getSite().getForbiddenZones().add(zone);
        Parks.assignIds(park);
        return zone;
    }

    public static Polygon box(double westM, double southM, double eastM, double northM) {
        return Parks.polygon(positions(westM, southM, eastM, southM, eastM, northM, westM, northM));
    }

    /** Applies pairs such as "wake.model=jensen wake.k=0.05". */
    public static Park set(Park park, String pairs) {
        Map<String, String> given = Arrays.stream(pairs.split(" "))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        Parks.setSettings(park, Overrides.merge(Catalog.installed(), Parks.settings(park), given));
        return park;
    }

    public static Park imported(Map<String, String> settings, Path... files) {
        Park park = Parks.empty();
        ParkImport.read(List.of(files), Optional.empty(), settings, Catalog.installed())
                .mergeInto(park, false);
        return park;
    }

    public static Evaluation evaluate(Park park) {
        return new Evaluator(Catalog.installed(), Workers.allCores())
                .evaluate(Snapshots.of(park), new NullProgressMonitor());
    }

    public static double[] energiesMwh(Park park) {
        return evaluate(park).turbines().stream()
                .mapToDouble(Evaluation.TurbineYield::aepMwh)
                .toArray();
    }

    public static double[] speedsMs(Park park, double directionDeg, double freeSpeedMs) {
        ParkSnapshot snapshot = Snapshots.of(park);
        return new EnergyModel(snapshot, Catalog.installed())
                .flow(snapshot.positions(), directionDeg, freeSpeedMs)
                .turbineSpeedsMs();
    }

    /** Searches on an evaluation budget. The record goes beside the file. */
    public static RunResult optimize(Park park, Path file, long evaluations, long seed, int threads) {
        RunRequest request = new RunRequest(Objective.AEP, Budget.ofEvaluations(evaluations), seed);
        return new LayoutRun(park, file, request, Catalog.installed(), new Workers(threads))
                .run(new RunControl(), progress -> {});
    }

    /** Designs the whole park on an evaluation budget, with two threads. */
    public static RunResult design(Park park, Path file, Objective objective, long evaluations) {
        return new LayoutRun(
                        park,
                        file,
                        new RunRequest(objective, Budget.ofEvaluations(evaluations), 1),
                        Catalog.installed(),
                        new Workers(2))
                .run(new RunControl(), progress -> {});
    }

    public static HvLine addLine(Park park, Double capacityKw, double... coordinates) {
        HvLine line = ParkFactory.eINSTANCE.createHvLine();
        line.setCapacityKw(capacityKw);
        line.getVertices().addAll(Parks.vertices(positions(coordinates)));
        park.getHvLines().add(line);
        Parks.assignIds(park);
        return line;
    }

    public static Road addRoad(Park park, double haulage, double... coordinates) {
        Road road = ParkFactory.eINSTANCE.createRoad();
        road.setHaulage(haulage);
        road.getVertices().addAll(Parks.vertices(positions(coordinates)));
        park.getRoads().add(road);
        Parks.assignIds(park);
        return road;
    }

    public static CostZone addSoil(Park park, Shape shape, double foundationFactor, double routingFactor) {
        CostZone zone = ParkFactory.eINSTANCE.createCostZone();
        zone.setShape(shape);
        zone.setFoundationFactor(foundationFactor);
        zone.setRoutingFactor(routingFactor);
        park.getSite().getCostZones().add(zone);
        Parks.assignIds(park);
        return zone;
    }

    /** Replaces the curve of the park's first type. */
    public static Park curve(Park park, Stream<CurveData.Point> points) {
        TabulatedCurve curve = ParkFactory.eINSTANCE.createTabulatedCurve();
        points.map(Parks::curvePoint).forEach(curve.getPoints()::add);
        park.getTurbineTypes().get(0).setCurve(curve);
        return park;
    }

    /** Gives the first type one thrust coefficient at every speed, and a hub height. */
    public static Park constantThrust(Park park, double thrust, double hubHeightM) {
        park.getTurbineTypes().get(0).setHubHeightM(hubHeightM);
        return curve(park, Stream.of(new CurveData.Point(0, 0, thrust), new CurveData.Point(25, 2000, thrust)));
    }

    public static Park evenRose(Park park, double scaleMs, double shape) {
        park.setWind(Parks.rose(Roses.even(12, scaleMs, shape)));
        return park;
    }

    /** Adds files to a park, in place of what it has in their roles. */
    public static Park with(Park park, Path... files) {
        ParkImport.read(List.of(files), Optional.empty(), Map.of(), Catalog.installed())
                .mergeInto(park, true);
        return park;
    }
}
