package org.cierzo.energy.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.cierzo.core.math.Power;
import org.cierzo.core.platform.VectorApi;
import org.cierzo.core.wake.WakeProfile;
import org.cierzo.energy.kernels.DiscMeans;
import org.cierzo.energy.kernels.Kernels;
import org.cierzo.energy.kernels.ProfileMeans;
import org.cierzo.energy.kernels.Rows;
import org.cierzo.energy.kernels.ScalarKernels;
import org.cierzo.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelsTest {
    private static final int LANES = 24;

    @RepeatedTest(10)
    void theVectorAndScalarKernelsAgreeToTheLastBit(RepetitionInfo repetition) {
        assertTrue(VectorApi.AVAILABLE);
        long seed = repetition.getCurrentRepetition();

        assertArrayEquals(sums(new ScalarKernels(), seed), sums(Kernels.fastest(), seed));
    }

    @RepeatedTest(20)
    void theVectorAndScalarOverlapsAgreeToTheLastBit(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        double[] radiiM = random.doubles(LANES, 5, 160).toArray();
        double apartM = repetition.getCurrentRepetition() == 1 ? 0 : random.nextDouble(150);
        double[] scalar = new double[LANES];
        double[] vector = new double[LANES];
        new ScalarKernels().overlaps(radiiM, 40, apartM, scalar);
        Kernels.fastest().overlaps(radiiM, 40, apartM, vector);
        assertArrayEquals(scalar, vector);
    }

    /** Two equal circles through each other's centres share 2/3 - sqrt(3) / (2 pi) of their area. */
    @Test
    void theOverlapIsExact() {
        assertEquals(2.0 / 3 - Math.sqrt(3) / (2 * Math.PI), DiscMeans.overlap(40, 40, 40), 1e-12);
    }

    @RepeatedTest(12)
    void theTabulatedMeanOfASmoothProfileEqualsItsIntegral(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        WakeProfile profile = repetition.getCurrentRepetition() % 2 == 0 ? WakeProfile.LARSEN : WakeProfile.COSINE;
        double wakeM = 20 * Math.pow(50, random.nextDouble());
        double apartM = random.nextDouble(wakeM + 40);
        DoubleUnaryOperator exact = r ->
                profile == WakeProfile.LARSEN ? Math.pow(1 - Math.pow(r, 1.5), 2) : (1 + Math.cos(Math.PI * r)) / 2;
        assertEquals(
                discMean(apartM, r -> r < wakeM ? exact.applyAsDouble(r / wakeM) : 0),
                ProfileMeans.of(profile).mean(wakeM, 40, apartM),
                3e-5);
    }

    @Test
    void theFastPowerIsWithinItsStatedError() {
        for (double exponent : new double[] {-0.7, 1.0 / 3, 1.07}) {
            Power power = new Power(exponent);
            new Random(1)
                    .doubles(2000, -20, 20)
                    .map(Math::exp)
                    .forEach(x -> Checks.assertRelative(Math.pow(x, exponent), power.of(x), 1e-14));
        }
    }

    @Test
    void theExponentialIsWithinItsStatedError() {
        double[] exponents = new Random(1).doubles(4096, -60, 0).toArray();
        double[] values = new double[exponents.length];
        Arrays.fill(values, 1);

        Kernels.fastest().timesExp(values, exponents, values.length);

        for (int i = 0; i < values.length; i++) {
            Checks.assertRelative(Math.exp(exponents[i]), values[i], 2e-11);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 30", "25, 18", "60, 45", "150, 40", "300, 200"})
    void theDiscMeanOfAGaussianEqualsItsIntegral(double radialM, double sigmaM) {
        Rows rows = new Rows(Kernels.LANE_BLOCK);
        rows.count = 1;
        rows.radialM[0] = radialM;
        rows.radiusM[0] = 40;
        double[] sigmas = new double[rows.lanes];
        double[] values = new double[rows.lanes];
        double[] exponents = new double[rows.lanes];
        Arrays.fill(sigmas, sigmaM);
        Arrays.fill(values, 1);

        Kernels.fastest()
                .gaussianOverDisc(rows, sigmas, new int[] {DiscMeans.gaussianTerms(40, sigmaM)}, values, exponents);
        Kernels.fastest().timesExp(values, exponents, rows.lanes);

        assertEquals(discMean(radialM, r -> Math.exp(-r * r / (2 * sigmaM * sigmaM))), values[0], 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"60, 0", "60, 50", "60, 99", "60, 101", "20, 10", "20, 45", "40, 40"})
    void theOverlapOfCirclesEqualsItsIntegral(double wakeRadiusM, double apartM) {
        assertEquals(discMean(apartM, r -> r < wakeRadiusM ? 1 : 0), DiscMeans.overlap(wakeRadiusM, 40, apartM), 1e-3);
    }

    /** The midpoint rule over a rotor of radius 40 m. */
    private static double discMean(double apartM, DoubleUnaryOperator ofRadius) {
        int steps = 1000;
        double sum = 0;
        for (int ring = 0; ring < steps; ring++) {
            double ringM = 40 * Math.sqrt((ring + 0.5) / steps);
            for (int ray = 0; ray < steps; ray++) {
                double angle = Math.PI * (ray + 0.5) / steps;
                sum += ofRadius.applyAsDouble(Math.hypot(apartM + ringM * Math.cos(angle), ringM * Math.sin(angle)));
            }
        }
        return sum / steps / steps;
    }

    private static double[] sums(Kernels kernels, long seed) {
        Random random = new Random(seed);
        Rows rows = new Rows(LANES);
        rows.count = 1 + random.nextInt(Rows.CAPACITY);
        for (int row = 0; row < rows.count; row++) {
            rows.slot[row] = random.nextInt(4);
            rows.radialM[row] = random.nextDouble(900);
            rows.radiusM[row] = random.nextDouble(100);
        }
        int size = rows.count * LANES;
        double[] sigmaM = random.doubles(size, 15, 300).toArray();
        double[] values = random.doubles(size).toArray();
        double[] exponents = new double[size];
        if (seed % 2 == 0) {
            kernels.gaussianAtHub(rows, sigmaM, exponents);
        } else {
            kernels.gaussianOverDisc(
                    rows, sigmaM, random.ints(rows.count, 1, 40).toArray(), values, exponents);
        }
        kernels.timesExp(values, exponents, size);
        double[] sums = new double[4 * LANES];
        kernels.accumulate(rows, values, random.doubles(LANES).toArray(), seed % 3 == 0, sums);
        return sums;
    }
}
