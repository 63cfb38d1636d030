package org.cierzo.design.layout;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.cierzo.core.geometry.Spacing;
import org.cierzo.core.park.Position;
import org.cierzo.core.terrain.AllowedGround;

/** Any point of the allowed ground. */
record FreePlaces(AllowedGround ground, Spacing spacing, LayoutRepair layoutRepair) implements Places {
    @Override
    public Position random(RandomGenerator random) {
        return ground.randomPoint(random);
    }

    @Override
    public Position randomOnEdge(RandomGenerator random) {
        return ground.randomEdgePoint(random);
    }

    @Override
    public Position nearest(Position place) {
        return ground.nearest(place);
    }

    @Override
    public OptionalDouble cellM() {
        return OptionalDouble.empty();
    }

    @Override
    public Optional<List<Position>> pack(List<Position> wanted, RandomGenerator random, boolean persistent) {
        return layoutRepair.pack(wanted, random, persistent);
    }

    @Override
    public long room() {
        return ground.mostPoints(spacing.leastM());
    }
}
