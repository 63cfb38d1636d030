package org.cierzo.io.internal.wind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.math.Bearings;
import org.cierzo.core.park.WindData;
import org.cierzo.model.FrequencyTable;

/** Gathers weighted pairs of a direction and a speed into a frequency table. */
public final class FrequencyBins {
    /** Beyond so many speeds, or directions, the pairs are gathered into steps. */
    private static final int MOST_SPEEDS = 500;

    private static final int MOST_DIRECTIONS = 720;
    private static final double STEP_MS = 0.25;

    private final Map<Double, Map<Double, Double>> cells = new TreeMap<>();

    /** Returns whether the pair is new. */
    public boolean add(double directionDeg, double speedMs, double weight) {
        Map<Double, Double> row = cells.computeIfAbsent(Bearings.normal(directionDeg), key -> new HashMap<>());
        boolean fresh = !row.containsKey(speedMs);
        row.merge(speedMs, weight, Double::sum);
        return fresh;
    }

    public double sum() {
        return Lists.sum(cells.values(), FrequencyBins::sum);
    }

    public int directions() {
        return cells.size();
    }

    /** @param factor turns the weights into shares of the year */
    public FrequencyTable table(double factor) {
        List<Double> speedsMs = speedsMs();
        return speedsMs.size() > MOST_SPEEDS || cells.size() > MOST_DIRECTIONS
                ? coarser(speedsMs.size() > MOST_SPEEDS).listed(factor)
                : listed(factor);
    }

    private FrequencyTable listed(double factor) {
        List<Double> speedsMs = speedsMs();
        List<WindData.Row> rows = new ArrayList<>();
        cells.forEach((directionDeg, row) -> {
            double sum = sum(row);
            List<Double> shares = Lists.map(speedsMs, speedMs -> sum > 0 ? row.getOrDefault(speedMs, 0.0) / sum : 0);
            rows.add(new WindData.Row(directionDeg, sum * factor, shares));
        });
        return Parks.table(new WindData.Table(speedsMs, rows));
    }

    /** A weight is shared between the two steps around its speed, which keeps the mean. */
    private FrequencyBins coarser(boolean inSpeed) {
        FrequencyBins coarse = new FrequencyBins();
        cells.forEach((degrees, row) -> row.forEach((speedMs, weight) -> {
            double directionDeg = cells.size() > MOST_DIRECTIONS ? Math.rint(degrees) : degrees;
            double aboveMs = inSpeed ? speedMs % STEP_MS : 0;
            coarse.add(directionDeg, speedMs - aboveMs, weight * (1 - aboveMs / STEP_MS));
            if (aboveMs > 0) {
                coarse.add(directionDeg, speedMs - aboveMs + STEP_MS, weight * aboveMs / STEP_MS);
            }
        }));
        return coarse;
    }

    private List<Double> speedsMs() {
        return cells.values().stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    private static double sum(Map<Double, Double> weights) {
        return Lists.sum(weights.values(), weight -> weight);
    }
}
