package org.cierzo.energy.solver;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.park.WindData;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.energy.curves.TurbineModel;
import org.cierzo.energy.wind.Directions;
import org.cierzo.energy.wind.HubWind;

/**
 * Flow cases for hubs at several heights of a profile of tables or series. Each hub's energy is summed over the hours of its own
 * height. For wakes, speeds at two heights go together in the ratio of their means in each direction, and all hubs have
 * the direction of the highest.
 */
final class ProfileCases implements FlowCases {
    /** Lower hubs still run when the highest has cut out, and higher ones start first, so the lanes cover so much at least. */
    private static final int FASTEST_LANE_MS = 40;

    /** @param hours by sector, at the speeds that all heights share */
    private record Height(ListedCases listed, double[][] hours, double[] speedUps) {}

    private final NavigableMap<Double, Height> ofHubHeight = new TreeMap<>();
    private final Directions directions;
    private final double[] speedsMs;

    private ProfileCases(NavigableMap<Double, ListedCases> listed) {
        ListedCases top = listed.lastEntry().getValue();
        DoubleStream listedMs = listed.values().stream().flatMapToDouble(cases -> DoubleStream.of(cases.speedsMs()));
        DoubleStream wholeMs = IntStream.rangeClosed(1, FASTEST_LANE_MS).asDoubleStream();
        speedsMs = DoubleStream.concat(listedMs, wholeMs).distinct().sorted().toArray();
        int sectors = top.hoursOfRow().length;
        listed.forEach((hubM, cases) -> {
            Stream<double[]> hours = Stream.of(cases.hoursOfRow()).map(row -> atSharedSpeeds(row, cases.speedsMs()));
            DoubleStream speedUps = IntStream.range(0, sectors).mapToDouble(sector -> speedUp(cases, top, sector));
            ofHubHeight.put(hubM, new Height(cases, hours.toArray(double[][]::new), speedUps.toArray()));
        });
        IntPredicate blows = sector -> listed.values().stream()
                .anyMatch(cases -> DoubleStream.of(cases.hoursOfRow()[sector]).sum() > 0);
        directions = Directions.of(
                top.directions().centresDeg(), blows, top.directions().spread());
    }

    /** @param listing gathers the wind of one height for hubs of that height */
    static FlowCases of(
            WindData.Profile profile,
            List<TurbineModel> turbineModels,
            BiFunction<WindData, Double, ListedCases> listing) {
        NavigableMap<Double, WindData> winds = new TreeMap<>();
        turbineModels.forEach(
                turbineModel -> winds.computeIfAbsent(turbineModel.hubHeightM(), hubM -> WindLevels.at(profile, hubM)));
        if (winds.size() > 1 && winds.lastEntry().getValue() instanceof WindData.Series top) {
            float[] directionsDeg = sharedDirectionsDeg(top, winds.values());
            winds.replaceAll((hubM, wind) -> withDirections((WindData.Series) wind, directionsDeg));
        }
        NavigableMap<Double, ListedCases> listed = new TreeMap<>();
        winds.forEach((hubM, wind) -> listed.put(hubM, listing.apply(wind, hubM)));
        return listed.size() == 1 ? listed.firstEntry().getValue() : new ProfileCases(listed);
    }

    /** NaN where any height lacks the record, so that all hubs are summed over the same hours. */
    private static float[] sharedDirectionsDeg(WindData.Series top, Collection<WindData> all) {
        float[] directionsDeg = new float[top.size()];
        boolean any = false;
        for (int i = 0; i < directionsDeg.length; i++) {
            int record = i;
            boolean whole = all.stream().allMatch(wind -> ((WindData.Series) wind).isValid(record));
            directionsDeg[i] = whole ? (float) top.directionDeg(i) : Float.NaN;
            any |= whole;
        }
        if (!any) {
            throw new InputException("No record of the wind has values at the heights of all hubs");
        }
        return directionsDeg;
    }

    private static WindData.Series withDirections(WindData.Series series, float[] directionsDeg) {
        FloatBuffer records = FloatBuffer.allocate(series.records().limit());
        for (int i = 0; i < directionsDeg.length; i++) {
            records.put((float) series.secondsBefore(i))
                    .put((float) series.speedMs(i))
                    .put(directionsDeg[i]);
        }
        return new WindData.Series(series.start(), records.flip());
    }

    private static double speedUp(ListedCases cases, ListedCases top, int sector) {
        return DoubleStream.of(meanMs(cases, sector) / meanMs(top, sector), cases.meanMs() / top.meanMs(), 1)
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .findFirst()
                .orElseThrow();
    }

    private static double meanMs(ListedCases cases, int sector) {
        double[] hours = cases.hoursOfRow()[sector];
        return AepIntegrator.dot(hours, cases.speedsMs())
                / DoubleStream.of(hours).sum();
    }

    private double[] atSharedSpeeds(double[] hours, double[] ownMs) {
        double[] shared = new double[speedsMs.length];
        for (int i = 0; i < hours.length; i++) {
            shared[Arrays.binarySearch(speedsMs, ownMs[i])] += hours[i];
        }
        return shared;
    }

    /** An even wind has no height, and is that of the highest hub. */
    private Height of(HubWind wind) {
        return ofHubHeight.getOrDefault(
                wind.hubHeightM(), ofHubHeight.lastEntry().getValue());
    }

    @Override
    public Directions directions() {
        return directions;
    }

    @Override
    public double[] speedsMs() {
        return speedsMs;
    }

    @Override
    public double ownFactor(HubWind wind, int sector) {
        return of(wind).listed().ownFactor(wind, sector);
    }

    @Override
    public double[] hours(HubWind wind, int sector) {
        return of(wind).hours()[sector];
    }

    @Override
    public double[] speedUps(HubWind[] winds, int sector) {
        return Stream.of(winds).mapToDouble(wind -> speedUp(wind, sector)).toArray();
    }

    private double speedUp(HubWind wind, int sector) {
        return ownFactor(wind, sector) * of(wind).speedUps()[sector];
    }

    @Override
    public double evenScale(HubWind wind, int sector) {
        return speedUp(wind, sector)
                * ofHubHeight.lastEntry().getValue().listed().factor();
    }

    @Override
    public double[] unevenLanesMs() {
        return speedsMs;
    }

    @Override
    public double meanSpeedMs(HubWind wind) {
        return of(wind).listed().meanSpeedMs(wind);
    }

    @Override
    public boolean isWeibull() {
        return false;
    }
}
