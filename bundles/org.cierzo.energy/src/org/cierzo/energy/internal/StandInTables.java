package org.cierzo.energy.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cierzo.core.support.Workers;

/** Everything about a stand-in that does not depend on the layout. */
final class StandInTables {

    /** Tables grow with the square of the kinds, so beyond this many, similar hub heights are merged. */
    private static final int MOST_KINDS = 8;

    final DirectionIndex directions;
    final int directionCount;
    final boolean squared;
    /** Turns the square root of a distance into a place among a {@link PairTable}'s distances. */
    final double nodesPerRootM;

    final int[] kindOfTurbine;
    /** By the source's kind, then the target's. */
    final PairTable[][] pairs;
    /** By turbine, then direction, then deficit; all zero for a neighbour. */
    final double[][][] yieldMwh;

    StandInTables(
            WakeSetup setup,
            List<Machine> machines,
            List<Boolean> counted,
            FlowCases cases,
            double farthestM,
            Workers workers) {
        directions = new DirectionIndex(cases.directionsDeg());
        directionCount = cases.directionsDeg().length;
        squared = setup.superposition().isSquared();
        nodesPerRootM = PairTable.DISTANCES / Math.sqrt(farthestM);

        Map<TurbineCurve, YieldTable> yields = new HashMap<>();
        machines.forEach(machine -> yields.computeIfAbsent(machine.curve(), curve -> new YieldTable(curve, cases)));
        double[][] nothing = new double[directionCount][];
        Arrays.fill(nothing, new double[YieldTable.STEPS + 2]);
        yieldMwh = new double[machines.size()][][];
        Arrays.setAll(yieldMwh, i -> counted.get(i) ? yields.get(machines.get(i).curve()).mwh : nothing);

        List<Machine> merged = mergeHeights(machines);
        List<Machine> kinds = new ArrayList<>(merged.stream().distinct().toList());
        kindOfTurbine = merged.stream().mapToInt(kinds::indexOf).toArray();
        int count = kinds.size();
        pairs = new PairTable[count][count];
        workers.run(count * count, pair -> {
            Machine source = kinds.get(pair / count);
            pairs[pair / count][pair % count] = new PairTable(
                    setup, source, yields.get(source.curve()).typicalThrust, kinds.get(pair % count), farthestM);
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
