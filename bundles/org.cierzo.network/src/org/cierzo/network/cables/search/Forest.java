package org.cierzo.network.cables.search;

import java.util.Arrays;
import org.cierzo.network.cables.Demand;
import org.cierzo.network.electrical.CostTable;
import org.cierzo.network.electrical.Limits;

/**
 * Trees that hang from the substations. A move adds a link and cuts another on the loop that this closes. A forest may break
 * the rules, since no single move can swap turbines between two full trees; its excess counts the breaches.
 */
public final class Forest {
    private final Candidates links;
    private final Demand demand;
    private final CostTable costTable;
    private final Limits limits;
    private final int turbines;
    private final double detourWeight;
    private final boolean limitsDegrees;
    private final int[] ends;
    private final double[] lengthsM;
    private final int[] parent;
    private final int[] linkOf;

    /** What leaves through each turbine, its own power included, and what reaches each substation. */
    private final long[] load;

    private final long[] lineLoad;
    private final int[] degree;

    /** For each link, what the chosen links would add if it were chosen too. */
    private final double[] detoursM;

    private final int[] exclusions;
    private final long[] marks;
    private long mark;
    private double costM;
    private int excess;

    // The move that is being weighed.
    private final int[] trail;
    private int trailLength;
    private int added;
    private int from;
    private int to;
    private int topOfTo;
    private int above;
    private int cut;
    private double changeM;
    private int excessChange;

    /**
     * @param chosen for each turbine, the link that it leaves by
     * @param detourWeight of the estimated detours in the cost
     */
    public Forest(Candidates links, Demand demand, int[] chosen, double detourWeight) {
        this.links = links;
        this.demand = demand;
        this.detourWeight = detourWeight;
        costTable = demand.costTable();
        limits = demand.limits();
        turbines = chosen.length;
        limitsDegrees = limits.rules().stringsOnly() || limits.rules().mostFeeders() < turbines;
        ends = links.ends();
        lengthsM = links.lengthsM();
        linkOf = chosen.clone();
        parent = new int[turbines];
        Arrays.setAll(parent, turbine -> ends[2 * chosen[turbine]] + ends[2 * chosen[turbine] + 1] - turbine);
        load = demand.flows(parent);
        lineLoad = new long[demand.roomSteps().length];
        degree = new int[load.length];
        detoursM = new double[lengthsM.length];
        exclusions = new int[lengthsM.length];
        marks = new long[turbines];
        trail = new int[turbines];
        plant();
    }

    public double costM() {
        return costM;
    }

    public int excess() {
        return excess;
    }

    /** For each turbine, the node that its cable goes to. */
    int[] parents() {
        return parent.clone();
    }

    int linkEnds() {
        return ends.length;
    }

    /** Starts a move that hangs a turbine from one end of a link, and returns how many cuts could complete it. */
    int aim(int end) {
        added = end >> 1;
        from = ends[end] >= turbines ? ends[end ^ 1] : ends[end];
        to = ends[2 * added] + ends[2 * added + 1] - from;
        topOfTo = -1;
        mark++;
        for (int node = to; node < turbines; node = parent[node]) {
            marks[node] = mark;
            topOfTo = node;
        }
        trailLength = 0;
        for (above = from; above < turbines && marks[above] != mark; above = parent[above]) {
            trail[trailLength++] = above;
        }
        return linkOf[from] == added ? 0 : trailLength;
    }

    /** What the move adds with one of its cuts, breaches included. The figure is exact only if it is below the bound. */
    double weigh(int cutIndex, double excessPriceM, double boundM) {
        cut = trail[cutIndex];
        int removed = linkOf[cut];
        if (links.locked()[removed]) {
            return Double.POSITIVE_INFINITY;
        }
        excessChange = (limitsDegrees ? degreeChange() : 0) - exclusions[removed];
        changeM = (costTable.priced ? priceChangeM() : lengthsM[added] - lengthsM[removed])
                - detourWeight * detoursM[removed];
        if (above >= turbines) {
            changeTrees();
        }
        // What the new link crosses can only add, so most moves fail before that is looked up.
        if (changeM + excessPriceM * excessChange < boundM) {
            double sharedM = exclusions[added] > 0 || detoursM[added] > 1e-6 ? links.crossing(added, removed) : -1;
            changeM += detourWeight * (detoursM[added] - Math.max(0, sharedM));
            excessChange += exclusions[added] - (sharedM == 0 ? 1 : 0);
        }
        return changeM + excessPriceM * excessChange;
    }

    /** Makes the move that was weighed last. The cables between the new link and the cut turn round. */
    void commit() {
        costM += changeM;
        excess += excessChange;
        long moved = load[cut];
        choose(linkOf[cut], -1);
        choose(added, 1);
        carry(parent[cut], -moved);
        int nextParent = to;
        int nextLink = added;
        long nextLoad = moved;
        for (int node = from; nextParent != cut; ) {
            int oldParent = parent[node];
            int oldLink = linkOf[node];
            long oldLoad = load[node];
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

    private void plant() {
        for (int turbine = 0; turbine < turbines; turbine++) {
            int link = linkOf[turbine];
            costM += links.fixedM()[link]
                    + lengthsM[link] * costTable.cablePerM(load[turbine])
                    + detourWeight * detoursM[link];
            excess += exclusions[link] + (parent[turbine] >= turbines ? limits.overload(load[turbine]) : 0);
            choose(link, 1);
        }
        for (int node = turbines; node < load.length; node++) {
            costM += stationM(node, 0);
            lineLoad[demand.lines()[node - turbines]] += load[node];
        }
        for (int line = 0; line < lineLoad.length; line++) {
            excess += overflow(line, 0);
        }
        for (int node = 0; node < degree.length; node++) {
            excess += limits.crowding(node >= turbines, degree[node]);
        }
    }

    private double priceChangeM() {
        long moved = load[cut];
        double sumM = links.fixedM()[added]
                - links.fixedM()[linkOf[cut]]
                + (lengthsM[added] - lengthsM[linkOf[cut]]) * costTable.cablePerM(moved);
        for (int node = from; node != cut; node = parent[node]) {
            sumM += reloadM(node, moved - load[node]);
        }
        for (int node = parent[cut]; node != above; node = parent[node]) {
            sumM += reloadM(node, load[node] - moved);
        }
        for (int node = to; node < turbines && node != above; node = parent[node]) {
            sumM += reloadM(node, load[node] + moved);
        }
        return sumM;
    }

    private double reloadM(int turbine, long next) {
        return lengthsM[linkOf[turbine]] * (costTable.cablePerM(next) - costTable.cablePerM(load[turbine]));
    }

    /** The moved turbines go to another feeder, and perhaps to another substation and line. */
    private void changeTrees() {
        long moved = load[cut];
        long losing = load[trail[trailLength - 1]];
        long gaining = topOfTo < 0 ? 0 : load[topOfTo];
        excessChange += limits.overload(losing - moved)
                - limits.overload(losing)
                + limits.overload(gaining + moved)
                - limits.overload(gaining);
        int station = topOfTo < 0 ? to : parent[topOfTo];
        if (station != above) {
            changeM += stationM(above, -moved) - stationM(above, 0) + stationM(station, moved) - stationM(station, 0);
            int oldLine = demand.lines()[above - turbines];
            int newLine = demand.lines()[station - turbines];
            if (oldLine != newLine) {
                excessChange += overflow(oldLine, -moved)
                        - overflow(oldLine, 0)
                        + overflow(newLine, moved)
                        - overflow(newLine, 0);
            }
        }
    }

    private double stationM(int node, long more) {
        return costTable.stationM(load[node] + more, demand.linksM()[node - turbines]);
    }

    private int overflow(int line, long more) {
        return limits.overflow(lineLoad[line] + more, demand.roomSteps()[line]);
    }

    private int degreeChange() {
        int change = shift(from, 1) + shift(to, 1) + shift(cut, -1) + shift(parent[cut], -1);
        degree[from]--;
        degree[to]--;
        degree[cut]++;
        degree[parent[cut]]++;
        return change;
    }

    private int shift(int node, int by) {
        degree[node] += by;
        return limits.crowding(node >= turbines, degree[node]) - limits.crowding(node >= turbines, degree[node] - by);
    }

    private void carry(int first, long more) {
        int node = first;
        for (; node < turbines; node = parent[node]) {
            load[node] += more;
        }
        load[node] += more;
        lineLoad[demand.lines()[node - turbines]] += more;
    }

    private void choose(int link, int sign) {
        degree[ends[2 * link]] += sign;
        degree[ends[2 * link + 1]] += sign;
        for (Candidates.Crossing crossing : links.crossings().get(link)) {
            detoursM[crossing.other()] += sign * crossing.detourM();
            exclusions[crossing.other()] += crossing.detourM() == 0 ? sign : 0;
        }
    }
}
