package org.cierzo.optimizers.annealing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.cierzo.core.collect.Lists;

/** The best layouts that differ from each other, best first. */
final class Pool {

    /** Layouts whose items are on average closer than this share of the pitch to each other's count as one. */
    private static final double ALIKE_PITCHES = 0.2;

    /** A layout, and the shape of the lattice from which it has grown, if any. */
    record Entry(double[] candidate, double estimate, Optional<double[]> shape) {}

    private final List<Entry> entries = new ArrayList<>();
    private final int size;
    private final double alikeM;

    Pool(int size, double pitchM) {
        this.size = size;
        alikeM = ALIKE_PITCHES * pitchM;
    }

    List<Entry> entries() {
        return entries;
    }

    /** The better of two. */
    Entry draw(RandomGenerator random) {
        return entries.get(Math.min(random.nextInt(entries.size()), random.nextInt(entries.size())));
    }

    /** It takes the place of those that are like it, if it beats them all, or else of the worst. */
    void offer(Entry entry) {
        if (entries.size() == size && entry.estimate() <= entries.get(size - 1).estimate()) {
            return;
        }
        List<Entry> alike = Lists.filter(entries, other -> meanGapM(entry.candidate(), other.candidate()) < alikeM);
        if (alike.stream().anyMatch(other -> other.estimate() >= entry.estimate())) {
            return;
        }
        entries.removeAll(alike);
        entries.add(entry);
        entries.sort(Comparator.comparingDouble(other -> -other.estimate()));
        entries.subList(Math.min(size, entries.size()), entries.size()).clear();
    }

    /** From each item of one layout to the nearest of the other. */
    private static double meanGapM(double[] first, double[] second) {
        double sumM = 0;
        for (int a = 0; a < first.length; a += 2) {
            double least = Double.POSITIVE_INFINITY;
            for (int b = 0; b < second.length; b += 2) {
                double east = first[a] - second[b];
                double north = first[a + 1] - second[b + 1];
                least = Math.min(least, east * east + north * north);
            }
            sumM += Math.sqrt(least);
        }
        return 2 * sumM / first.length;
    }
}
