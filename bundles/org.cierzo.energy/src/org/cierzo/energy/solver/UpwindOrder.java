package org.cierzo.energy.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cierzo.core.park.Position;

/** A layout turned into the wind and sorted from upwind to downwind. For one thread. */
final class UpwindOrder {

    /** The turbine at each rank. Ties go by index, so the order does not depend on the directions before. */
    final int[] turbine;

    final double[] alongM;
    final double[] acrossM;

    private final double[] eastM;
    private final double[] northM;
    private boolean sorted;

    UpwindOrder(List<Position> positions) {
        // Measured from the first turbine, map coordinates in the millions lose no digits in the rotation.
        Position origin = positions.get(0);
        eastM = positions.stream().mapToDouble(p -> p.x() - origin.x()).toArray();
        northM = positions.stream().mapToDouble(p -> p.y() - origin.y()).toArray();
        turbine = new int[eastM.length];
        alongM = new double[eastM.length];
        acrossM = new double[eastM.length];
    }

    void turnTo(double directionDeg) {
        double sin = StrictMath.sin(Math.toRadians(directionDeg));
        double cos = StrictMath.cos(Math.toRadians(directionDeg));
        if (!sorted) {
            Integer[] order = new Integer[turbine.length];
            Arrays.setAll(order, i -> i);
            Arrays.sort(order, Comparator.comparingDouble(i -> -eastM[i] * sin - northM[i] * cos));
            Arrays.setAll(turbine, rank -> order[rank]);
            sorted = true;
        }
        // The last direction's order is nearly right, so insertion takes close to linear time.
        for (int rank = 0; rank < turbine.length; rank++) {
            int index = turbine[rank];
            double along = -eastM[index] * sin - northM[index] * cos;
            int at = rank;
            while (at > 0 && (alongM[at - 1] > along || alongM[at - 1] == along && turbine[at - 1] > index)) {
                turbine[at] = turbine[at - 1];
                alongM[at] = alongM[at - 1];
                at--;
            }
            turbine[at] = index;
            alongM[at] = along;
        }
        for (int rank = 0; rank < turbine.length; rank++) {
            acrossM[rank] = eastM[turbine[rank]] * cos - northM[turbine[rank]] * sin;
        }
    }
}
