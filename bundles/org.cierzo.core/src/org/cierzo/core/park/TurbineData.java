package org.cierzo.core.park;

import java.util.List;
import java.util.Optional;

/**
 * One machine on the map.
 *
 * @param hubHeightM its own, or else its type's
 * @param neighbour it belongs to another farm: it casts wakes, but its energy and cost do not count
 * @param hubFollowsType it has no hub height of its own
 * @noinstantiate
 */
public record TurbineData(
        String id,
        String name,
        Position position,
        Optional<TurbineTypeData> type,
        double hubHeightM,
        boolean locked,
        boolean neighbour,
        List<CurtailmentData> curtailments,
        boolean hubFollowsType) {

    public TurbineData {
        curtailments = List.copyOf(curtailments);
    }

    /** A turbine with a hub height of its own. */
    public TurbineData(
            String id,
            String name,
            Position position,
            Optional<TurbineTypeData> type,
            double hubHeightM,
            boolean locked,
            boolean neighbour,
            List<CurtailmentData> curtailments) {
        this(id, name, position, type, hubHeightM, locked, neighbour, curtailments, false);
    }

    /** Zero if the turbine has no type. */
    public double rotorDiameterM() {
        return type.map(TurbineTypeData::rotorDiameterM).orElse(0.0);
    }

    /** Zero if the turbine has no type, or that no curve. */
    public double ratedPowerKw() {
        return type.isPresent() ? type.get().ratedPowerKw() : 0;
    }

    public boolean hasType(TurbineTypeData other) {
        return type.isPresent() && type.get().id().equals(other.id());
    }

    public boolean isMovable() {
        return !locked && !neighbour;
    }

    public TurbineData at(Position place) {
        return new TurbineData(id, name, place, type, hubHeightM, locked, neighbour, curtailments, hubFollowsType);
    }

    public TurbineData as(TurbineTypeData otherType, double otherHubM, Position place) {
        boolean usual = otherHubM == otherType.hubHeightM();
        return new TurbineData(
                id, name, place, Optional.of(otherType), otherHubM, locked, neighbour, curtailments, usual);
    }
}
