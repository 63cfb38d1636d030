package org.cierzo.design.layout;

import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.search.Mover;
import org.cierzo.core.search.Placement;
import org.cierzo.design.constraints.Constraints;
import org.cierzo.energy.surrogate.Surrogate;

/** Offers single moves of turbines, valued on the energy surrogate, less the losses that are a share of it. */
record LayoutPlacement(LayoutSite site, Places places) implements Placement {
    @Override
    public int items() {
        return site.encoding.items();
    }

    @Override
    public double pitchM() {
        return site.pitchM();
    }

    @Override
    public OptionalDouble cellM() {
        return places.cellM();
    }

    @Override
    public Position randomPoint(RandomGenerator random) {
        return places.random(random);
    }

    @Override
    public Position randomEdgePoint(RandomGenerator random) {
        return places.randomOnEdge(random);
    }

    @Override
    public Position nearestAllowed(Position point) {
        return places.nearest(point);
    }

    @Override
    public Mover newMover(double[] candidate) {
        return new TurbineMover(
                site,
                site.surrogate().layout(site.encoding.layout(candidate)),
                site.constraints.with(site.turbines(site.encoding.items(candidate))));
    }

    private static final class TurbineMover implements Mover {
        private final LayoutSite site;
        private final Surrogate.Layout layout;
        private final Constraints constraints;
        /** Stays null without constraints. */
        private TurbineData lifted;

        TurbineMover(LayoutSite site, Surrogate.Layout layout, Constraints constraints) {
            this.site = site;
            this.layout = layout;
            this.constraints = constraints;
        }

        @Override
        public Position lift(int item) {
            layout.lift(site.encoding.turbineOf(item));
            if (!constraints.isEmpty()) {
                lifted = site.turbine(item, position(item));
                constraints.remove(lifted);
            }
            return position(item);
        }

        @Override
        public double worthAt(Position point) {
            return site.isClear(layout, point) && (lifted == null || constraints.allows(lifted.at(point)))
                    ? site.keptShare * layout.gainMwh(point)
                    : Double.NEGATIVE_INFINITY;
        }

        @Override
        public void drop(Position point) {
            layout.drop(point);
            if (lifted != null) {
                constraints.add(lifted.at(point));
            }
        }

        @Override
        public double estimate() {
            return site.keptShare * layout.totalMwh();
        }

        @Override
        public double[] candidate() {
            return LayoutEncoding.candidate(Lists.generate(site.encoding.items(), this::position));
        }

        @Override
        public Mover copy() {
            return new TurbineMover(site, layout.copy(), constraints.copy());
        }

        private Position position(int item) {
            return layout.position(site.encoding.turbineOf(item));
        }
    }
}
