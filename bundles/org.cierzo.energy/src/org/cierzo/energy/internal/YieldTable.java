package org.cierzo.energy.internal;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;

/** One turbine type's annual energy from each direction, against a deficit that is the same at every speed. */
final class YieldTable {

    static final int STEPS = 512;

    /** The deficit at which the weights of {@link #typicalThrust} are taken. */
    private static final double TYPICAL_DEFICIT = 0.1;

    /** By direction, then deficit; the directions of one sector share an array. */
    final double[][] mwh;

    /** The mean thrust, with each flow case weighted by the energy that a wake costs in it. */
    final double typicalThrust;

    YieldTable(TurbineCurve curve, FlowCases cases) {
        int speeds = cases.speedsMs().length;
        double[][] powerKw = new double[STEPS + 2][speeds];
        double[][] thrust = new double[STEPS + 2][speeds];
        for (int step = 0; step <= STEPS; step++) {
            double kept = 1 - (double) step / STEPS;
            curve.read(
                    Arrays.stream(cases.speedsMs()).map(free -> free * kept).toArray(),
                    speeds,
                    powerKw[step],
                    thrust[step]);
        }
        Map<double[], double[]> ofHours = new IdentityHashMap<>();
        mwh = Arrays.stream(cases.hours())
                .map(hours -> ofHours.computeIfAbsent(hours, key -> tabulate(hours, powerKw)))
                .toArray(double[][]::new);

        int waked = (int) (TYPICAL_DEFICIT * STEPS);
        double weights = 0;
        double weighted = 0;
        for (double[] hours : cases.hours()) {
            for (int speed = 0; speed < speeds; speed++) {
                double weight = hours[speed] * Math.abs(powerKw[0][speed] - powerKw[waked][speed]);
                weights += weight;
                weighted += weight * thrust[waked / 2][speed];
            }
        }
        typicalThrust = weights > 0 ? weighted / weights : 0;
    }

    static double read(double[] table, double deficit) {
        double place = deficit < 1 ? deficit * STEPS : STEPS;
        int step = (int) place;
        return table[step] + (place - step) * (table[step + 1] - table[step]);
    }

    private static double[] tabulate(double[] hours, double[][] powerKw) {
        double[] table = new double[powerKw.length];
        for (int step = 0; step < table.length; step++) {
            for (int speed = 0; speed < hours.length; speed++) {
                table[step] += hours[speed] * powerKw[step][speed] / 1000;
            }
        }
        return table;
    }
}
