package org.cierzo.energy.internal;

import java.util.ArrayList;
import java.util.List;
import org.cierzo.core.support.Workers;

/** The wakes of a stand-in, which do not depend on the layout. */
public final class StandInTables {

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

    public StandInTables(
            WakeSetup setup,
            List<Machine> machines,
            Inflow inflow,
            double[] bearingsDeg,
            double farthestM,
            Workers workers) {
        directions = new DirectionIndex(bearingsDeg);
        directionCount = inflow.cases.directions().count();
        squarings = setup.superposition().squarings();
        nodesPerRootM = PairTable.DISTANCES / Math.sqrt(farthestM);

        List<Machine> merged = mergeHeights(machines);
        List<Machine> kinds = new ArrayList<>(merged.stream().distinct().toList());
        kindOfTurbine = merged.stream().mapToInt(kinds::indexOf).toArray();
        int count = kinds.size();
        pairs = new PairTable[count][count];
        workers.run(count * count, pair -> {
            Machine source = kinds.get(pair / count);
            pairs[pair / count][pair % count] = new PairTable(
                    setup,
                    source,
                    inflow.typicalRotor(merged.indexOf(source), setup),
                    kinds.get(pair % count),
                    farthestM);
        });
    }

    private static List<Machine> mergeHeights(List<Machine> machines) {
        List<Machine> merged = machines;
        double highestM =
                machines.stream().mapToDouble(Machine::hubHeightM).max().orElse(0);
        for (double stepM = 1; merged.stream().distinct().count() > MOST_KINDS && stepM < highestM; stepM *= 2) {
            double step = stepM;
            merged = machines.stream()
                    .map(m -> new Machine(m.curve(), m.diameterM(), (Math.floor(m.hubHeightM() / step) + 0.5) * step))
                    .toList();
        }
        return merged;
    }
}
