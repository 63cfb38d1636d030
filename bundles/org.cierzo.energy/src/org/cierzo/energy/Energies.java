package org.cierzo.energy;

import java.util.Arrays;
import org.cierzo.energy.wind.Directions;

/** The annual energy of each turbine from each direction. Turbines keep the park's order. */
public final class Energies {
    private static final double KWH_PER_MWH = 1000;

    private final double[] directionsDeg;
    private final double[][] kwh;
    private final int turbines;

    Energies(double[] directionsDeg, double[][] kwh, int turbines) {
        this.directionsDeg = directionsDeg;
        this.kwh = kwh;
        this.turbines = turbines;
    }

    /** Directions are added in a fixed order, so the result does not depend on the threads that solved them. */
    public double[] mwh() {
        return bySectorMwh(new double[] {0})[0];
    }

    /** By sector, then turbine. */
    public double[][] bySectorMwh(double[] centresDeg) {
        double[][] sums = new double[centresDeg.length][turbines];
        for (int direction = 0; direction < kwh.length; direction++) {
            double[] ofSector = sums[Directions.nearest(centresDeg, directionsDeg[direction])];
            for (int turbine = 0; turbine < turbines; turbine++) {
                ofSector[turbine] += kwh[direction][turbine];
            }
        }
        for (double[] ofSector : sums) {
            Arrays.setAll(ofSector, turbine -> ofSector[turbine] / KWH_PER_MWH);
        }
        return sums;
    }
}
