package org.cierzo.core.park;

import java.util.List;
import java.util.stream.Stream;

/** The outline of an area. */
public sealed interface ShapeData {

    /** A true circle and its inside. */
    record Disc(Position centre, double radiusM) implements ShapeData {}

    /** A polygon. Rings run either way and do not repeat their first vertex. */
    record Outline(List<Position> shell, List<List<Position>> holes) implements ShapeData {

        public Outline {
            shell = List.copyOf(shell);
            holes = holes.stream().map(List::copyOf).toList();
        }

        /** The shell, then the holes. */
        public List<List<Position>> rings() {
            return Stream.concat(Stream.of(shell), holes.stream()).toList();
        }
    }
}
