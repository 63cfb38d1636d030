package org.cierzo.study.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** The test of Commons Math counts zero differences and ignores ties, and both are common between optimisers. */
public final class RankTests {

    private static final int MOST_EXACT_PAIRS = 300;

    private RankTests() {}

    /** The two-sided p of Wilcoxon's signed-rank test. Zeros are dropped, and ties share their ranks. */
    public static double signedRankP(double[] differences) {
        double[] kept = DoubleStream.of(differences)
                .filter(difference -> difference != 0)
                .toArray();
        if (kept.length == 0) {
            return 1;
        }
        double[] ranks =
                new NaturalRanking().rank(DoubleStream.of(kept).map(Math::abs).toArray());
        double all = DoubleStream.of(ranks).sum();
        double positive = IntStream.range(0, kept.length)
                .filter(i -> kept[i] > 0)
                .mapToDouble(i -> ranks[i])
                .sum();
        double smaller = Math.min(positive, all - positive);
        double sigma = Math.sqrt(DoubleStream.of(ranks).map(rank -> rank * rank).sum()) / 2;
        double tail = kept.length <= MOST_EXACT_PAIRS
                ? exactTail(ranks, smaller)
                : new NormalDistribution(all / 2, sigma).cumulativeProbability(smaller + 0.5);
        return Math.min(1, 2 * tail);
    }

    /** Holm's correction for making several tests, in their order. */
    public static double[] corrected(double[] p) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, p.length).boxed().toList());
        order.sort(Comparator.comparingDouble(i -> p[i]));
        double[] corrected = new double[p.length];
        double highest = 0;
        for (int rank = 0; rank < p.length; rank++) {
            highest = Math.max(highest, Math.min(1, (p.length - rank) * p[order.get(rank)]));
            corrected[order.get(rank)] = highest;
        }
        return corrected;
    }

    /** The chance that fair signs give a sum of at most so much. Doubled, tied ranks are whole. */
    private static double exactTail(double[] ranks, double most) {
        double[] chances = new double[(int) Math.round(2 * most) + 1];
        chances[0] = 1;
        for (double rank : ranks) {
            int step = (int) Math.round(2 * rank);
            for (int sum = chances.length - 1; sum >= 0; sum--) {
                chances[sum] = (chances[sum] + (sum >= step ? chances[sum - step] : 0)) / 2;
            }
        }
        return DoubleStream.of(chances).sum();
    }
}
