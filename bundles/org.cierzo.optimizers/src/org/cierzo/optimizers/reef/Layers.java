package org.cierzo.optimizers.reef;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;
import org.cierzo.optimizers.population.Member;

/** The substrates of a reef: their weights, which follow the share of their larvae that settle, and their wins. */
final class Layers {
    private static final int GENERATIONS_PER_WEIGHING = 10;

    /** This much of the weight is shared evenly, so that no substrate dies out. */
    private static final double EVEN_SHARE = 0.25;

    private final List<Substrate> substrates;
    private final double[] weights;
    private final int[] larvae;
    private final int[] settled;

    /** The generations in which each has made the best larva, and that has beaten the whole reef. */
    private final long[] wins;

    private int generations;
    private int leader;
    private double leadingValue = Double.NEGATIVE_INFINITY;

    Layers(List<Substrate> substrates) {
        if (substrates.isEmpty()) {
            throw new InputException("cro.substrates names none that suits this problem");
        }
        this.substrates = substrates;
        weights = new double[substrates.size()];
        Arrays.fill(weights, 1.0 / weights.length);
        larvae = new int[weights.length];
        settled = new int[weights.length];
        wins = new long[weights.length];
    }

    Substrate draw(RandomGenerator random) {
        double left = random.nextDouble();
        int index = 0;
        while (index < weights.length - 1 && left >= weights[index]) {
            left -= weights[index++];
        }
        return substrates.get(index);
    }

    void record(Substrate substrate, Member larva, boolean hasSettled) {
        int index = substrates.indexOf(substrate);
        larvae[index]++;
        settled[index] += hasSettled ? 1 : 0;
        if (larva.value() > leadingValue) {
            leadingValue = larva.value();
            leader = index;
        }
    }

    void endGeneration(double bestBefore) {
        wins[leader] += leadingValue > bestBefore ? 1 : 0;
        leadingValue = Double.NEGATIVE_INFINITY;
        if (++generations % GENERATIONS_PER_WEIGHING == 0) {
            double[] shares = IntStream.range(0, weights.length)
                    .mapToDouble(i -> settled[i] / Math.max(1.0, larvae[i]))
                    .toArray();
            double sum = DoubleStream.of(shares).sum();
            Arrays.setAll(
                    weights,
                    i -> sum > 0
                            ? EVEN_SHARE / weights.length + (1 - EVEN_SHARE) * shares[i] / sum
                            : 1.0 / weights.length);
            Arrays.fill(larvae, 0);
            Arrays.fill(settled, 0);
        }
    }

    /** For the run's history; none if there is just one substrate. */
    Map<String, Double> figures() {
        Map<String, Double> figures = new HashMap<>();
        for (int i = 0; i < weights.length && weights.length > 1; i++) {
            figures.put(substrates.get(i).weightKey, Math.rint(1e4 * weights[i]) / 1e4);
            figures.put(substrates.get(i).winsKey, (double) wins[i]);
        }
        return figures;
    }
}
