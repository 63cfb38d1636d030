package org.cierzo.network.internal;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cierzo.network.NetworkRules;

/**
 * Trees that hang from the substations. A move adds a link and cuts another on the loop that this closes. A forest may
 * break the rules, since no single move can swap turbines between two full trees; its excess counts the breaches.
 */
final class Forest {

    private final Links links;
    private final NetworkRules rules;
    private final int turbines;
    private final double detourWeight;
    private final int[] ends;
    private final double[] lengthsM;
    private final int[] parent;
    private final int[] linkOf;

    /** The turbines whose power leaves through each turbine, itself included. */
    private final int[] load;

    private final int[] degree;

    /** For each link, what the chosen links would add if it were chosen too. */
    private final double[] detoursM;

    private final int[] exclusions;
    private final long[] marks;
    private final int[] trail;
    private long mark;
    private double costM;
    private int excess;

    /** The weight is that of the estimated detours in the cost. */
    Forest(Links links, double detourWeight) {
        this.links = links;
        this.detourWeight = detourWeight;
        rules = links.nodes.rules;
        turbines = links.nodes.turbines;
        ends = links.all.stream()
                .flatMapToInt(link -> IntStream.of(link.from(), link.to()))
                .toArray();
        lengthsM = links.all.stream().mapToDouble(Links.Link::lengthM).toArray();
        parent = new int[turbines];
        linkOf = new int[turbines];
        load = new int[turbines];
        degree = new int[links.nodes.count()];
        detoursM = new double[lengthsM.length];
        exclusions = new int[lengthsM.length];
        marks = new long[turbines];
        trail = new int[turbines];
    }

    /** For each turbine, the link that it leaves by, or -1. Call it once. */
    void plant(int[] chosen) {
        System.arraycopy(chosen, 0, linkOf, 0, turbines);
        for (int turbine = 0; turbine < turbines; turbine++) {
            int link = chosen[turbine];
            parent[turbine] = link < 0 ? turbines : ends[2 * link] + ends[2 * link + 1] - turbine;
            if (link >= 0) {
                costM += lengthsM[link] + detourWeight * detoursM[link];
                excess += exclusions[link];
                choose(link, 1);
            }
        }
        for (int turbine = 0; turbine < turbines; turbine++) {
            carry(turbine, 1);
        }
        excess += IntStream.range(0, turbines)
                .filter(turbine -> parent[turbine] >= turbines)
                .map(turbine -> overload(load[turbine]))
                .sum();
        excess += IntStream.range(0, degree.length)
                .map(node -> crowding(node, degree[node]))
                .sum();
    }

    double costM() {
        return costM;
    }

    int excess() {
        return excess;
    }

    int[] chosen() {
        return linkOf.clone();
    }

    /** Tries a random move under the Metropolis rule. */
    void step(RandomGenerator random, double temperatureM, double excessPriceM) {
        int end = random.nextInt(ends.length);
        int added = end >> 1;
        int from = ends[end] >= turbines ? ends[end ^ 1] : ends[end];
        int to = ends[2 * added] + ends[2 * added + 1] - from;
        int topOfTo = -1;
        mark++;
        for (int node = to; node < turbines; node = parent[node]) {
            marks[node] = mark;
            topOfTo = node;
        }
        int length = 0;
        int above = from;
        for (; above < turbines && marks[above] != mark; above = parent[above]) {
            trail[length++] = above;
        }
        if (length == 0 || linkOf[from] == added) {
            return;
        }
        int cut = trail[length == 1 ? 0 : random.nextInt(length)];
        int removed = linkOf[cut];
        int excessChange = degreeChange(from, to, cut)
                + (above < turbines ? 0 : loadChange(trail[length - 1], topOfTo, load[cut]))
                - exclusions[removed];
        double changeM = lengthsM[added] - lengthsM[removed] - detourWeight * detoursM[removed];
        double allowedM = temperatureM * random.nextExponential();
        // What the new link crosses can only add, so most moves fail before that is looked up.
        if (changeM + excessPriceM * excessChange < allowedM) {
            double sharedM = exclusions[added] > 0 || detoursM[added] > 1e-6 ? crossing(added, removed) : -1;
            changeM += detourWeight * (detoursM[added] - Math.max(0, sharedM));
            excessChange += exclusions[added] - (sharedM == 0 ? 1 : 0);
            if (changeM + excessPriceM * excessChange < allowedM) {
                costM += changeM;
                excess += excessChange;
                regraft(from, to, added, cut);
            }
        }
    }

    /** A top of -1 stands for a new feeder. */
    private int loadChange(int losingTop, int gainingTop, int moved) {
        int before = gainingTop < 0 ? 0 : load[gainingTop];
        return overload(load[losingTop] - moved)
                - overload(load[losingTop])
                + overload(before + moved)
                - overload(before);
    }

    private int degreeChange(int from, int to, int cut) {
        if (!rules.stringsOnly() && rules.mostFeeders() >= turbines) {
            return 0;
        }
        int change = shift(from, 1) + shift(to, 1) + shift(cut, -1) + shift(parent[cut], -1);
        degree[from]--;
        degree[to]--;
        degree[cut]++;
        degree[parent[cut]]++;
        return change;
    }

    private int shift(int node, int by) {
        degree[node] += by;
        return crowding(node, degree[node]) - crowding(node, degree[node] - by);
    }

    private int overload(int carried) {
        return Math.max(0, carried - rules.capacity());
    }

    private int crowding(int node, int cables) {
        return Math.max(0, node >= turbines ? cables - rules.mostFeeders() : rules.stringsOnly() ? cables - 2 : 0);
    }

    /** The detour for two links that cross, 0 if they exclude each other, and -1 if they do not meet. */
    private double crossing(int link, int other) {
        List<Links.Crossing> crossings = links.crossings.get(link);
        int low = 0;
        int high = crossings.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (crossings.get(middle).other() < other) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < crossings.size() && crossings.get(low).other() == other
                ? crossings.get(low).detourM()
                : -1;
    }

    /** The cables between the new link and the cut turn round. */
    private void regraft(int from, int to, int added, int cut) {
        int moved = load[cut];
        choose(linkOf[cut], -1);
        choose(added, 1);
        carry(parent[cut], -moved);
        int nextParent = to;
        int nextLink = added;
        int nextLoad = moved;
        for (int node = from; nextParent != cut; ) {
            int oldParent = parent[node];
            int oldLink = linkOf[node];
            int oldLoad = load[node];
            parent[node] = nextParent;
            linkOf[node] = nextLink;
            load[node] = nextLoad;
            nextParent = node;
            nextLink = oldLink;
            nextLoad = moved - oldLoad;
            node = oldParent;
        }
        carry(to, moved);
    }

    private void carry(int from, int turbinesMore) {
        for (int node = from; node < turbines; node = parent[node]) {
            load[node] += turbinesMore;
        }
    }

    private void choose(int link, int sign) {
        degree[ends[2 * link]] += sign;
        degree[ends[2 * link + 1]] += sign;
        for (Links.Crossing crossing : links.crossings.get(link)) {
            detoursM[crossing.other()] += sign * crossing.detourM();
            exclusions[crossing.other()] += crossing.detourM() == 0 ? sign : 0;
        }
    }
}
