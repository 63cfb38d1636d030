package org.cierzo.study;

import java.util.List;
import java.util.stream.IntStream;
import org.cierzo.core.park.Position;

/** The members of a population at one time, best first. */
public record Generation(long index, long evaluations, List<Member> members) {
    /**
     * One layout, as the optimiser has valued it.
     *
     * @param layout x and y of each turbine in turn, to the centimetre
     */
    public record Member(double value, double[] layout) {
        public List<Position> positions() {
            return IntStream.range(0, layout.length / 2)
                    .mapToObj(i -> new Position(layout[2 * i], layout[2 * i + 1]))
                    .toList();
        }
    }
}
