package org.cierzo.design.analysis;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cierzo.core.Problem;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.energy.EnergyModel;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Works something out for a park that is not being dragged or moved. Its constructor may take the park's
 * {@link org.cierzo.core.Settings}.
 *
 * @param <R> its result, which is immutable
 */
public interface Analysis<R> {
    ExtensionPoint<Analysis<?>> POINT =
            new ExtensionPoint<>("org.cierzo.design", "analyses", "analysis", Analysis.class, Set.of());

    /**
     * A park without faults.
     *
     * @param aepMwh of each turbine, after wakes and sector curtailment; not to be changed
     */
    record Input(ParkSnapshot park, EnergyModel energy, double[] aepMwh, Catalog catalog, Workers workers) {}

    /**
     * A line of the loss table.
     *
     * @param shares from 0 to 1, for each turbine in the park's order: the part that it loses of what earlier losses have left
     */
    record Loss(String id, String name, List<Double> shares) {

        /** The same share for every turbine. */
        public static Loss uniform(String id, String name, double share, ParkSnapshot park) {
            return new Loss(id, name, Collections.nCopies(park.turbines().size(), share));
        }
    }

    /** False leaves it out of a park's evaluation, as when the park lacks its extension. */
    default boolean appliesTo(ParkSnapshot park) {
        return true;
    }

    /** A search runs the analyses that say so in each of its full scores, so that it seeks what will be reported. */
    default boolean mayCauseLosses(ParkSnapshot park) {
        return true;
    }

    R analyse(Input input, IProgressMonitor monitor);

    /** A breach makes the park infeasible. */
    default List<Problem> problems(R result) {
        return List.of();
    }

    default List<Loss> losses(R result) {
        return List.of();
    }

    /** Maps, lists, texts, numbers and booleans. */
    default Map<String, Object> json(R result) {
        return Map.of();
    }
}
