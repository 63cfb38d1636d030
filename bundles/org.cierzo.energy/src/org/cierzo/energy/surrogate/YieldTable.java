package org.cierzo.energy.surrogate;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.cierzo.energy.curves.TurbineCurve;
import org.cierzo.energy.solver.AepIntegrator;

/** Energies at evenly spaced values from 0 to 1, with one more at the end so that reading needs no check. */
final class YieldTable {
    static final int STEPS = 512;

    private YieldTable() {}

    /** In MWh, from the hours at each speed and the factor on the speeds, both of which may depend on the value. */
    static double[] of(
            TurbineCurve curve, double[] speedsMs, DoubleFunction<double[]> hours, DoubleUnaryOperator factor) {
        double[] table = new double[STEPS + 2];
        double[] scaledMs = new double[speedsMs.length];
        double[] powerKw = new double[speedsMs.length];
        double[] thrust = new double[speedsMs.length];
        for (int step = 0; step <= STEPS; step++) {
            double value = (double) step / STEPS;
            double scale = factor.applyAsDouble(value);
            Arrays.setAll(scaledMs, i -> speedsMs[i] * scale);
            curve.read(scaledMs, scaledMs.length, powerKw, thrust);
            table[step] = AepIntegrator.dot(hours.apply(value), powerKw) / 1000;
        }
        return table;
    }

    static double read(double[] table, double value) {
        double place = value < 1 ? value * STEPS : STEPS;
        int step = (int) place;
        return table[step] + (place - step) * (table[step + 1] - table[step]);
    }
}
