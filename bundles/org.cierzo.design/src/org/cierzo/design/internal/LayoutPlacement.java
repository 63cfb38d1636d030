package org.cierzo.design.internal;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cierzo.core.geometry.AllowedGround;
import org.cierzo.core.park.Position;
import org.cierzo.core.search.Mover;
import org.cierzo.core.search.Placement;
import org.cierzo.energy.StandIn;

/** Offers single moves of turbines, valued on the energy stand-in, less the losses that are a share of it. */
public record LayoutPlacement(
        LayoutEncoding encoding, AllowedGround ground, double spacingM, StandIn standIn, double keptShare)
        implements Placement {

    @Override
    public int items() {
        return encoding.items();
    }

    @Override
    public double pitchM() {
        return Math.sqrt(ground.areaM2() / items());
    }

    @Override
    public Position randomPoint(RandomGenerator random) {
        return ground.randomPoint(random);
    }

    @Override
    public Position randomEdgePoint(RandomGenerator random) {
        return ground.randomEdgePoint(random);
    }

    @Override
    public Position nearestAllowed(Position point) {
        return ground.nearest(point);
    }

    @Override
    public Mover newMover(double[] candidate) {
        return new TurbineMover(this, standIn.layout(encoding.layout(candidate)));
    }

    private record TurbineMover(LayoutPlacement placement, StandIn.Layout layout) implements Mover {

        @Override
        public Position lift(int item) {
            layout.lift(placement.encoding.turbineOf(item));
            return position(item);
        }

        @Override
        public double worthAt(Position point) {
            // Twice the packer's slack, so that whatever it has placed counts as clear.
            boolean clear = layout.clearanceM(point) >= placement.spacingM - 2 * Packer.SLACK_M;
            return clear ? placement.keptShare * layout.gainMwh(point) : Double.NEGATIVE_INFINITY;
        }

        @Override
        public void drop(Position point) {
            layout.drop(point);
        }

        @Override
        public double estimate() {
            return placement.keptShare * layout.totalMwh();
        }

        @Override
        public double[] candidate() {
            return LayoutEncoding.candidate(IntStream.range(0, placement.items())
                    .mapToObj(this::position)
                    .toList());
        }

        @Override
        public Mover copy() {
            return new TurbineMover(placement, layout.copy());
        }

        private Position position(int item) {
            return layout.position(placement.encoding.turbineOf(item));
        }
    }
}
