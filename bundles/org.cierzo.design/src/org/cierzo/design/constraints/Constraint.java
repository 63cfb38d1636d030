package org.cierzo.design.constraints;

import java.util.Optional;
import java.util.Set;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.ExtensionPoint;

/**
 * A rule on where turbines may stand, alone or together. Taking a turbine away must never break it. Its constructor may
 * take the park's {@link org.cierzo.core.Settings}.
 */
public interface Constraint {
    ExtensionPoint<Constraint> POINT =
            new ExtensionPoint<>("org.cierzo.design", "constraints", "constraint", Constraint.class, Set.of());

    /** The turbines that stand so far. Several threads may ask or copy a state while none changes it. */
    interface State {

        /** Whether the rule would still hold with one more turbine. A search asks this for every move. */
        boolean allows(TurbineData turbine);

        /** Neighbours' turbines are added too, without being asked about. */
        void add(TurbineData turbine);

        /** Takes one that is equal to a turbine that was added. */
        void remove(TurbineData turbine);

        State copy();

        /** Why a turbine is not allowed, as in "is 300 m from the house 'Mill'". */
        default Optional<String> cause(TurbineData turbine) {
            return Optional.empty();
        }
    }

    /**
     * Returns a state without any turbine, or none if the rule does not apply to this park. The park's own turbines are
     * not those that will be added.
     */
    Optional<State> start(ParkSnapshot park);
}
