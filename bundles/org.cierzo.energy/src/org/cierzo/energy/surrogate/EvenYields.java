package org.cierzo.energy.surrogate;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.cierzo.core.park.Position;
import org.cierzo.energy.curves.TurbineCurve;
import org.cierzo.energy.solver.Inflow;

/**
 * Yields where the wind is the same all over the site.
 *
 * @param tables by turbine, then direction, against the deficit; equal ones are shared
 */
record EvenYields(double[][][] tables) implements Yields {

    static EvenYields of(Inflow inflow, double[][] shares) {
        record Key(TurbineCurve curve, double[] hours, double factor, double share) {}

        int[] sectorOf = inflow.cases.directions().sector();
        Map<Key, double[]> known = new HashMap<>();
        double[][][] tables = new double[shares.length][sectorOf.length][];
        for (int i = 0; i < shares.length; i++) {
            for (int direction = 0; direction < sectorOf.length; direction++) {
                int sector = sectorOf[direction];
                double factor = inflow.cases.ownFactor(inflow.winds[i], sector);
                Key wanted =
                        new Key(inflow.turbineModels[i].curve(), inflow.hours[i][sector], factor, shares[i][direction]);
                tables[i][direction] = known.computeIfAbsent(wanted, key -> {
                    double[] hours = DoubleStream.of(key.hours())
                            .map(each -> each * key.share())
                            .toArray();
                    double[] speedsMs = inflow.cases.speedsMs();
                    return YieldTable.of(key.curve(), speedsMs, deficit -> hours, deficit -> factor * (1 - deficit));
                });
            }
        }
        return new EvenYields(tables);
    }

    @Override
    public Hub at(int turbine, Position place) {
        double[][] ofDirection = tables[turbine];
        return (direction, deficit) -> YieldTable.read(ofDirection[direction], deficit);
    }
}
