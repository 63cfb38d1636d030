package org.cierzo.design.value;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.design.layout.LayoutProblem;
import org.cierzo.network.cables.search.NetworkDesign;

/** A search that designs the whole park: how many turbines, of which kinds and where, with their cables and tracks. */
public interface ValueProblem extends LayoutProblem {
    /** The share of the budget at which each stage ends. There is none if the turbines stay as they are. */
    List<Double> stageEnds();

    /**
     * The problem that an optimiser sees in a stage. Only its estimates depend on the stage.
     *
     * @param population the last of the stage before, from which random candidates are then drawn
     */
    ValueProblem inStage(int stage, double[] start, List<double[]> population);

    /**
     * Good candidates with fewer and with more turbines than one that is given, the nearest first. Each is made when it is asked for.
     *
     * @param triesEach the most moves to spend on one
     */
    Iterator<double[]> otherCounts(double[] candidate, long triesEach, BooleanSupplier stop);

    /** With the best cables that a design finds, and fine tracks. */
    ParkSnapshot finish(double[] candidate, NetworkDesign design);

    /** What a user should know of a result with so many turbines of its own. */
    Optional<String> caveat(int turbines);
}
