package org.cierzo.network.cables;

import java.util.LongSummaryStatistics;
import java.util.stream.LongStream;
import org.cierzo.network.electrical.CostTable;
import org.cierzo.network.electrical.Limits;

/**
 * All that a forest is priced and judged by, apart from its links.
 *
 * @param loads of each turbine
 * @param linksM the length of each substation's HV link, or -1
 * @param lines each substation's line; those without one share the last index
 * @param roomSteps what each line takes
 */
public record Demand(CostTable costTable, Limits limits, long[] loads, double[] linksM, int[] lines, int[] roomSteps) {
    public Demand withLinks(double[] othersM) {
        return new Demand(costTable, limits, loads, othersM, lines, roomSteps);
    }

    public Demand tightened(double share) {
        LongSummaryStatistics all = LongStream.of(loads).summaryStatistics();
        return new Demand(
                costTable, limits.tightened(share, all.getSum(), all.getMax()), loads, linksM, lines, roomSteps);
    }

    /** What leaves through each turbine, and then what reaches each substation. */
    public long[] flows(int[] parents) {
        long[] flows = new long[loads.length + lines.length];
        for (int turbine = 0; turbine < loads.length; turbine++) {
            int node = turbine;
            for (; node < loads.length; node = parents[node]) {
                flows[node] += loads[turbine];
            }
            flows[node] += loads[turbine];
        }
        return flows;
    }
}
