package org.cierzo.design.layout;

import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cierzo.core.park.Position;
import org.cierzo.core.search.Mover;
import org.cierzo.core.search.Placement;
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
        return new TurbineMover(site, site.surrogate().layout(site.encoding.layout(candidate)));
    }

    private record TurbineMover(LayoutSite site, Surrogate.Layout layout) implements Mover {
        @Override
        public Position lift(int item) {
            layout.lift(site.encoding.turbineOf(item));
            return position(item);
        }

        @Override
        public double worthAt(Position point) {
            return site.isClear(layout, point) ? site.keptShare * layout.gainMwh(point) : Double.NEGATIVE_INFINITY;
        }

        @Override
        public void drop(Position point) {
            layout.drop(point);
        }

        @Override
        public double estimate() {
            return site.keptShare * layout.totalMwh();
        }

        @Override
        public double[] candidate() {
            return LayoutEncoding.candidate(IntStream.range(0, site.encoding.items())
                    .mapToObj(this::position)
                    .toList());
        }

        @Override
        public Mover copy() {
            return new TurbineMover(site, layout.copy());
        }

        private Position position(int item) {
            return layout.position(site.encoding.turbineOf(item));
        }
    }
}
