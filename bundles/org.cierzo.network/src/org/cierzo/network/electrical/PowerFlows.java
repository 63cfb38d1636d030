package org.cierzo.network.electrical;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.ParkSnapshot;

/**
 * Gathers the squared power through each node over the wind. Simultaneous powers are added, and then squared. Threads may
 * add different directions at once.
 */
public final class PowerFlows {
    private final List<String> nodeIds = new ArrayList<>();
    private final double[] ratedKw;

    /** For each of the park's turbines, the nodes that its power passes; none for a neighbour's. */
    private final int[][] ways;

    private final double turbinesKw2;

    /** In kW² h, by node, with the sum over single turbines last. Sorted, so that no thread changes the rounding. */
    private final Map<Integer, double[]> ofDirection = new ConcurrentSkipListMap<>();

    public PowerFlows(ParkSnapshot park) {
        Wiring wiring = Wiring.of(park);
        Map<String, Integer> indices = new LinkedHashMap<>();
        ways = park.turbines().stream()
                .map(turbine -> wiring.way(turbine.id()).stream()
                        .filter(any -> !turbine.neighbour())
                        .mapToInt(id -> indices.computeIfAbsent(id, any -> indices.size()))
                        .toArray())
                .toArray(int[][]::new);
        nodeIds.addAll(indices.keySet());
        ratedKw = Lists.doubles(nodeIds, id -> wiring.load(id).kw());
        turbinesKw2 = Lists.sum(park.ownTurbines(), turbine -> turbine.ratedPowerKw() * turbine.ratedPowerKw());
    }

    /** @param powerKw by turbine, and then for each of the hours */
    public void add(int direction, double[] hours, double[][] powerKw) {
        double[][] flowsKw = new double[ratedKw.length][hours.length];
        double[] squares = new double[ratedKw.length + 1];
        for (int turbine = 0; turbine < ways.length; turbine++) {
            for (int node : ways[turbine]) {
                for (int i = 0; i < hours.length; i++) {
                    flowsKw[node][i] += powerKw[turbine][i];
                }
            }
            squares[ratedKw.length] += ways[turbine].length == 0 ? 0 : squared(hours, powerKw[turbine]);
        }
        for (int node = 0; node < ratedKw.length; node++) {
            squares[node] = squared(hours, flowsKw[node]);
        }
        ofDirection.put(direction, squares);
    }

    public Loading loading() {
        Map<String, Double> byNode = new HashMap<>();
        for (int node = 0; node < ratedKw.length; node++) {
            byNode.put(nodeIds.get(node), factor(node, ratedKw[node] * ratedKw[node]));
        }
        return new Loading(factor(ratedKw.length, turbinesKw2), byNode);
    }

    private double factor(int index, double ratedKw2) {
        return Lists.sum(ofDirection.values(), squares -> squares[index]) / Electrics.HOURS_PER_YEAR / ratedKw2;
    }

    private static double squared(double[] hours, double[] kw) {
        double sum = 0;
        for (int i = 0; i < hours.length; i++) {
            sum += hours[i] * kw[i] * kw[i];
        }
        return sum;
    }
}
