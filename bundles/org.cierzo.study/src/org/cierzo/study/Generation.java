package org.cierzo.study;

import java.util.List;

/** The members of a population at one time, best first. */
public record Generation(long index, long evaluations, List<Member> members) {
    /**
     * One layout, as the optimiser has valued it.
     *
     * @param layout x and y of each turbine in turn, to the centimetre
     */
    public record Member(double value, double[] layout) {}
}
