package org.cierzo.core.park;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The substations and lines of a park.
 *
 * @noinstantiate
 */
public record InfrastructureData(
        List<Substation> substations,
        List<HvLine> hvLines,
        List<Road> roads,
        List<Track> tracks,
        List<CableData> cables,
        CatalogueData catalogue) {
    /**
     * Where cables meet.
     *
     * @noinstantiate
     */
    public record Substation(String id, String name, Position position, boolean locked) {}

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
     * @param connection links must end at the point of the line that is nearest to this
     *
     * @noinstantiate
     */
    public record HvLine(Line line, OptionalDouble capacityKw, Optional<Position> connection) {}

    /**
     * An existing main road.
     *
     * @param haulage the price of bringing one turbine to it
     * @noinstantiate
     */
    public record Road(Line line, double haulage) {}

    /**
     * A new road.
     *
     * @noinstantiate
     */
    public record Track(Line line, boolean locked) {}

    public InfrastructureData {
        tracks = List.copyOf(tracks);
        substations = List.copyOf(substations);
        hvLines = List.copyOf(hvLines);
        roads = List.copyOf(roads);
        cables = List.copyOf(cables);
    }

    public InfrastructureData withNetwork(List<Substation> otherSubstations, List<CableData> otherCables) {
        return new InfrastructureData(otherSubstations, hvLines, roads, tracks, otherCables, catalogue);
    }

    public InfrastructureData withTracks(List<Track> others) {
        return new InfrastructureData(substations, hvLines, roads, others, cables, catalogue);
    }
}
