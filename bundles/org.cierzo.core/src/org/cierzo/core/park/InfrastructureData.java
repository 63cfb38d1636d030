package org.cierzo.core.park;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The substations and lines of a park.
 *
 * @noinstantiate
 */
public record InfrastructureData(
        List<Substation> substations, List<HvLine> hvLines, List<Line> roads, List<CableData> cables) {
    /**
     * Where cables meet.
     *
     * @noinstantiate
     */
    public record Substation(String id, String name, Position position) {}

    /**
     * An open line.
     *
     * @noinstantiate
     */
    public record Line(String id, String name, List<Position> vertices) {
        public Line {
            vertices = List.copyOf(vertices);
        }
    }

    /**
     * An existing high-voltage line; without a capacity it takes any power.
     *
     * @noinstantiate
     */
    public record HvLine(Line line, OptionalDouble capacityKw) {}

    public InfrastructureData {
        substations = List.copyOf(substations);
        hvLines = List.copyOf(hvLines);
        roads = List.copyOf(roads);
        cables = List.copyOf(cables);
    }
}
