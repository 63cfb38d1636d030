package org.cierzo.energy.surrogate;

import java.util.ArrayList;
import java.util.List;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.energy.curves.TurbineModel;
import org.cierzo.energy.solver.Inflow;
import org.cierzo.energy.solver.WakeSetup;

/** The wakes of a surrogate, which do not depend on the layout. */
public final class SurrogateTables {

    /** Tables grow with the square of the kinds, so beyond this many, similar hub heights are merged. */
    private static final int MOST_KINDS = 8;

    final DirectionIndex directions;
    final int directionCount;
    final int squarings;
    /** Turns the square root of a distance into a place among a {@link PairTable}'s distances. */
    final double nodesPerRootM;

    final int[] kindOfTurbine;
    /** By the source's kind, then the target's. */
    final PairTable[][] pairs;

    public SurrogateTables(
            WakeSetup setup,
            List<TurbineModel> turbineModels,
            Inflow inflow,
            double[] bearingsDeg,
            double farthestM,
            Workers workers) {
        directions = new DirectionIndex(bearingsDeg);
        directionCount = inflow.cases.directions().count();
        squarings = setup.superposition().squarings();
        nodesPerRootM = PairTable.DISTANCES / Math.sqrt(farthestM);

        List<TurbineModel> merged = mergeHeights(turbineModels);
        List<TurbineModel> kinds = new ArrayList<>(merged.stream().distinct().toList());
        kindOfTurbine = merged.stream().mapToInt(kinds::indexOf).toArray();
        int count = kinds.size();
        pairs = new PairTable[count][count];
        workers.run(count * count, pair -> {
            TurbineModel source = kinds.get(pair / count);
            var rotor = inflow.typicalRotor(merged.indexOf(source), setup);
            pairs[pair / count][pair % count] = new PairTable(setup, source, rotor, kinds.get(pair % count), farthestM);
        });
    }

    private static List<TurbineModel> mergeHeights(List<TurbineModel> turbineModels) {
        List<TurbineModel> merged = turbineModels;
        double highestM = Lists.max(turbineModels, TurbineModel::hubHeightM);
        for (double stepM = 1; merged.stream().distinct().count() > MOST_KINDS && stepM < highestM; stepM *= 2) {
            double step = stepM;
            merged = Lists.map(
                    turbineModels,
                    m -> new TurbineModel(m.curve(), m.diameterM(), (Math.floor(m.hubHeightM() / step) + 0.5) * step));
        }
        return merged;
    }
}
