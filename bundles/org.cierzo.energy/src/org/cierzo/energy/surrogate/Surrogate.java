package org.cierzo.energy.surrogate;

import java.util.List;
import org.cierzo.core.geometry.Spacing;
import org.cierzo.core.park.Position;

/**
 * An approximation of an {@link org.cierzo.energy.EnergyModel} for searching. Each type's thrust is frozen at the value that matters
 * most for energy, so wakes no longer depend on each other and one turbine's share can be taken out and put back.
 * Where thrust is constant anyway, the error is that of the tables alone. Several threads may share it.
 */
public interface Surrogate {

    /** With a position for each of the model's turbines, or for its first few. */
    Layout layout(List<Position> positions);

    /** A layout with the summed wakes at each turbine in each direction. For one thread at a time. */
    interface Layout {

        /** Takes a turbine out. Only one may be out at a time. */
        void lift(int turbine);

        /** What the lifted turbine would make at a place, less what it would take from the others. */
        double gainMwh(Position place);

        void drop(Position place);

        /** Adds a turbine after the last, and leaves it lifted. It must {@link #become} something. */
        void add();

        /** Makes the lifted turbine like one of the model's. */
        void become(int turbineOfModel);

        /** Removes the lifted turbine. The last takes its index. */
        void discard();

        Position position(int turbine);

        /** From a place to the nearest turbine that is standing, as the spacing measures it. */
        double gap(Position place, Spacing spacing);

        /** The energy of the standing turbines, without the neighbours'. */
        double totalMwh();

        Layout copy();
    }
}
