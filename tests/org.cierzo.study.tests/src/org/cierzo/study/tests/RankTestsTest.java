package org.cierzo.study.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.study.batch.RankTests;
import org.junit.jupiter.api.Test;

class RankTestsTest {

    @Test
    void sixWinsInARowAreTheFirstToCount() {
        assertEquals(2.0 / 32, RankTests.signedRankP(new double[] {1, 2, 3, 4, 5, 0, 0}));
        assertEquals(2.0 / 64, RankTests.signedRankP(new double[] {-1, -2, -3, -4, -5, -6}));
        assertEquals(1, RankTests.signedRankP(new double[] {0, 0}));
    }

    @Test
    void withTiesItAgreesWithCountingEverySign() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 100; trial++) {
            double[] values = random.ints(10, -4, 6)
                    .filter(value -> value != 0)
                    .asDoubleStream()
                    .toArray();
            double[] ranks = DoubleStream.of(values)
                    .map(value -> DoubleStream.of(values)
                                            .map(other -> Math.signum(Math.abs(value) - Math.abs(other)) + 1)
                                            .sum()
                                    / 2
                            + 0.5)
                    .toArray();
            double seen = Math.abs(IntStream.range(0, ranks.length)
                    .mapToDouble(i -> Math.signum(values[i]) * ranks[i])
                    .sum());
            long asFar = IntStream.range(0, 1 << ranks.length)
                    .filter(signs -> Math.abs(IntStream.range(0, ranks.length)
                                    .mapToDouble(i -> (signs >> i & 1) == 0 ? ranks[i] : -ranks[i])
                                    .sum())
                            >= seen)
                    .count();

            assertEquals((double) asFar / (1 << ranks.length), RankTests.signedRankP(values), 1e-12);
        }
    }

    /** Ranks 1 to 400 with the first 268 negative: W is 36,046, its mean 40,100 and its deviation 2,313.7; z is 1.752. */
    @Test
    void manyPairsUseTheNormalLaw() {
        assertEquals(
                0.0798,
                RankTests.signedRankP(IntStream.rangeClosed(1, 400)
                        .mapToDouble(rank -> rank <= 268 ? -rank : rank)
                        .toArray()),
                1e-4);
    }

    @Test
    void holmMultipliesTheSmallestMost() {
        assertArrayEquals(
                new double[] {0.03, 0.06, 0.06, 0.02},
                RankTests.corrected(new double[] {0.01, 0.04, 0.03, 0.005}),
                1e-15);
    }
}
