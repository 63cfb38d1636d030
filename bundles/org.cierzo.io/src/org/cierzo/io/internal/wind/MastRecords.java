package org.cierzo.io.internal.wind;

import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;
import org.cierzo.model.FrequencyTable;
import org.cierzo.model.Park;
import org.cierzo.model.TimeSeries;
import org.cierzo.model.Wind;

/** Makes a series for each height of a mast, or of a mesoscale model's point, from its sensors. */
public final class MastRecords {
    /** No turbine runs below this, so the direction of such a record matters to nothing. */
    private static final double CALM_MS = 1.5;

    /** Turbulence is averaged where turbines run, since it is high and harmless below. */
    public static final double RUNNING_MS = 4;

    private static final double HIGHEST_M = 1000;
    private static final int LEAST_TO_JUDGE = 24;

    /** Of two sensors at one height, the later is read only if it has so much more data. */
    private static final double MORE_DATA = 1.05;

    private final ImportSource source;
    private final Path file;
    private final long[] times;
    private final List<Sensor> speeds = new ArrayList<>();
    private final List<Sensor> directions = new ArrayList<>();
    private final List<Sensor> turbulences = new ArrayList<>();

    /** @param times of the records in seconds since 1970, in any order */
    public MastRecords(ImportSource source, Path file, long[] times) {
        this.source = source;
        this.file = file;
        this.times = times;
    }

    public void addSpeeds(Sensor sensor) {
        speeds.add(sensor);
    }

    public void addDirections(Sensor sensor) {
        directions.add(sensor);
    }

    public void addTurbulence(Sensor sensor) {
        turbulences.add(sensor);
    }

    public void addComponents(String title, OptionalDouble heightM, double[] eastMs, double[] northMs) {
        List<Sensor> both = Sensor.ofComponents(title, heightM, eastMs, northMs);
        speeds.add(both.get(0));
        directions.add(both.get(1));
    }

    /** States the facts of the highest speed. */
    public void describe() {
        Sensor top = speeds.stream()
                .max(Comparator.comparingDouble(sensor -> sensor.heightM().orElse(0)))
                .orElseThrow();
        DoubleSummaryStatistics valid = top.statistics();
        source.fact("records", times.length);
        source.fact("column", top.title().replaceFirst(" \\(.*", ""));
        source.fact("numeric_values", valid.getCount());
        source.fact("missing", times.length - valid.getCount());
        if (valid.getCount() > 0) {
            // The further digits of a float mean nothing.
            source.fact("min", Double.valueOf(Float.toString((float) valid.getMin())));
            source.fact("max", Double.valueOf(Float.toString((float) valid.getMax())));
            source.fact("mean", Text.significant(valid.getAverage(), 8));
            source.fact("mean_speed_ms", Text.significant(valid.getAverage(), 8));
        }
    }

    /** Without any direction, each level is a table of one sector. */
    public void addTo(Park park) {
        Level.setAll(park, levels());
        if (directions.isEmpty()) {
            Map<String, String> settings = Parks.settings(park);
            settings.put(Keys.DIRECTIONS, "degrees");
            Parks.setSettings(park, settings);
            source.warn(
                    "it has no directions, so its wind is spread evenly over all of them; gross energy holds, but wake losses are not those of the site");
        }
    }

    public List<Level> levels() {
        int[] order = inOrder();
        List<Sensor> vanes = oneAHeight(directions);
        List<Level> levels = new ArrayList<>();
        List<Sensor> cups = oneAHeight(speeds);

        for (Sensor cup : cups) {
            Wind wind = vanes.isEmpty() ? undirected(cup, order) : series(cup, vanes, order);
            levels.add(new Level(cup.heightM(), wind, turbulence(cup, cups.size())));
        }
        warnOfBias(levels);
        vanes.stream().limit(1).forEach(this::doubtUnit);
        if (order.length > 2
                && IntStream.range(1, order.length)
                        .allMatch(i -> times[order[i]] - times[order[i - 1]]
                                >= Duration.ofHours(23).toSeconds())) {
            source.warn(
                    "its records are a day or more apart; if they are means, they hide the spread of speeds, and the energy will be far off");
        }
        if (cups.size() > 1) {
            List<String> heights =
                    Lists.map(cups, cup -> Text.rounded(cup.heightM().orElseThrow(), 5));
            source.note("it has the wind at " + String.join(", ", heights)
                    + " m, and each hub gets that of its own height");
        }
        return levels;
    }

    /** Without the records that repeat a time. */
    private int[] inOrder() {
        int[] sorted = IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingLong(i -> times[i]))
                .mapToInt(i -> i)
                .toArray();
        int[] order = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || times[sorted[i]] > times[sorted[i - 1]])
                .map(i -> sorted[i])
                .toArray();
        int repeated = sorted.length - order.length;
        if (repeated > sorted.length / 3) {
            throw new InputException(
                    file,
                    Text.count(repeated, "row") + " repeat the time of another; a series needs the time of day,"
                            + " and is of one place, which --set import.where=TITLE=VALUE picks from a table of several");
        }
        if (repeated > 0) {
            source.note(Text.count(repeated, "row") + " with the time of an earlier one left out");
        }
        return order;
    }

    /** From the lowest up. Dead sensors are left out, unless all are. */
    private List<Sensor> oneAHeight(List<Sensor> all) {
        List<Sensor> live =
                Lists.filter(all, sensor -> isLive(sensor) && sensor.heightM().orElse(0) <= HIGHEST_M);
        if (live.isEmpty()) {
            return all.stream().limit(1).toList();
        }
        for (Sensor sensor : Lists.filter(all, each -> !live.contains(each))) {
            String flaw = isLive(sensor) ? "is above 1,000 m" : "has no values, or always the same";
            source.warn("'" + sensor.title() + "' " + flaw + ", and is left out");
        }
        if (live.size() > 1 && live.stream().anyMatch(sensor -> sensor.heightM().isEmpty())) {
            String first = live.get(0).title();
            String cause = "'" + first + "' and '" + live.get(1).title() + "' name the same, and not all such"
                    + " columns state a height; pick one with --set \"import.columns=" + first + "\"";
            throw new InputException(file, cause);
        }
        Map<Double, List<Sensor>> byHeight =
                Lists.sortedGroups(live, sensor -> sensor.heightM().orElse(0));
        return Lists.map(byHeight.values(), this::best);
    }

    private boolean isLive(Sensor sensor) {
        DoubleSummaryStatistics values = sensor.statistics();
        boolean stuck =
                values.getCount() >= LEAST_TO_JUDGE && values.getMin() == values.getMax() && values.getMax() < CALM_MS;
        return values.getCount() > 0 && !stuck;
    }

    private Sensor best(List<Sensor> twins) {
        ToLongFunction<Sensor> count = sensor -> sensor.statistics().getCount();
        Sensor best = twins.stream()
                .reduce((first, second) ->
                        count.applyAsLong(second) > MORE_DATA * count.applyAsLong(first) ? second : first)
                .orElseThrow();
        if (twins.size() > 1) {
            DoubleSummaryStatistics means = twins.stream()
                    .mapToDouble(twin -> twin.statistics().getAverage())
                    .summaryStatistics();
            boolean apart = speeds.contains(best) && means.getMax() > MORE_DATA * means.getMin();
            Consumer<String> tell = apart ? source::warn : source::note;
            String range = Text.fixed(means.getMin(), 2) + " to " + Text.fixed(means.getMax(), 2) + " m/s";
            tell.accept("of " + twins.size() + " such columns at one height, '" + best.title() + "' is read"
                    + (apart ? ", though their means range from " + range : "")
                    + "; --set import.columns=TITLE,TITLE picks others");
        }
        return best;
    }

    private TimeSeries series(Sensor cup, List<Sensor> vanes, int[] order) {
        double[] heightsM = Lists.doubles(vanes, vane -> vane.heightM().orElse(1));
        double heightM = cup.heightM().orElse(heightsM[heightsM.length - 1]);
        WindLevels.Span span = WindLevels.Span.of(heightsM, heightM);
        List<Sensor> nearestFirst = Lists.sorted(
                vanes,
                Comparator.comparingDouble(vane -> Math.abs(vane.heightM().orElse(1) - heightM)));
        FloatBuffer records = FloatBuffer.allocate(WindData.Series.VALUES_PER_RECORD * order.length);
        double lastDeg = 0;
        for (int i = 0; i < order.length; i++) {
            int record = order[i];
            double degrees = span.blendDeg(vane -> vanes.get(vane).values()[record]);
            for (int next = 0; Double.isNaN(degrees) && next < vanes.size(); next++) {
                degrees = nearestFirst.get(next).values()[record];
            }
            // Vanes give no direction in a calm, and leaving calms out would raise the energy.
            degrees = Double.isNaN(degrees) && cup.values()[record] < CALM_MS ? lastDeg : degrees;
            lastDeg = Double.isNaN(degrees) ? lastDeg : degrees;
            records.put(i == 0 ? 0 : times[record] - times[order[i - 1]])
                    .put(cup.values()[record])
                    .put((float) degrees);
        }
        return SeriesRecords.of(times[order[0]], records.array());
    }

    /** Of the highest level that shows any, since the others would say much the same. */
    private void warnOfBias(List<Level> levels) {
        List<String> signs = List.of();
        for (int i = levels.size() - 1; i >= 0 && signs.isEmpty(); i--) {
            String where = levels.size() > 1
                    ? "at " + Text.plain(levels.get(i).heightM().orElseThrow()) + " m, "
                    : "";
            signs = Snapshots.of(levels.get(i).wind()).orElseThrow() instanceof WindData.Series series
                    ? DroppedRecords.bias(series)
                    : signs;
            signs.forEach(sign -> source.warn(where + sign));
        }
    }

    private FrequencyTable undirected(Sensor cup, int[] order) {
        FrequencyBins bins = new FrequencyBins();
        IntStream.of(order).filter(cup::has).forEach(record -> bins.add(0, cup.values()[record], 1));
        if (!(bins.sum() > 0)) {
            throw new InputException(file, "the wind series has no valid record");
        }
        return bins.table(1 / bins.sum());
    }

    private OptionalDouble turbulence(Sensor cup, int cups) {
        ToDoubleFunction<Sensor> apartM =
                sensor -> Math.abs(sensor.heightM().orElse(0) - cup.heightM().orElse(0));
        Optional<Sensor> own = turbulences.stream()
                .filter(each ->
                        cups == 1 || each.heightM().isEmpty() || each.heightM().equals(cup.heightM()))
                .min(Comparator.comparingDouble(apartM));
        if (own.isEmpty()) {
            return OptionalDouble.empty();
        }
        float[] values = own.get().values();
        DoubleFunction<OptionalDouble> meanFrom = leastMs -> IntStream.range(0, values.length)
                .filter(i -> values[i] >= 0 && values[i] < 99 && cup.values()[i] >= leastMs)
                .mapToDouble(i -> values[i])
                .average();
        double meanShare =
                meanFrom.apply(RUNNING_MS).orElseGet(() -> meanFrom.apply(0).orElse(0));
        OptionalDouble share = Level.turbulence(meanShare, own.get().title(), source);
        share.ifPresent(mean -> source.note(
                "the turbulence is the mean of '" + own.get().title() + "' from 4 m/s up, " + Text.rounded(mean, 3)));
        return share;
    }

    /** Real winds come from more than a tenth of the circle. */
    private void doubtUnit(Sensor vane) {
        DoubleSummaryStatistics values = vane.statistics();
        if (values.getCount() >= 4 * LEAST_TO_JUDGE
                && values.getMax() <= 36
                && values.getMax() - values.getMin() > Math.PI) {
            source.warn("no direction of '" + vane.title() + "' is above " + Text.rounded(values.getMax(), 3)
                    + ", and they are read as degrees; for radians, title the column direction_rad with import.titles");
        }
    }
}
