package org.cierzo.core.snapshots;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Turbine;
import org.cierzo.model.TurbineType;

/** Puts the result of a search into a park. */
public final class Designs {
    private Designs() {}

    /** The turbines that a search for value replaces. One with a curtailment stays, since that is for its own place. */
    public static boolean isReplaceable(TurbineData turbine) {
        return turbine.isMovable() && turbine.curtailments().isEmpty();
    }

    /**
     * The design's turbines, substations, cables and tracks take the place of the park's. Turbines that no search replaces stay as they are.
     *
     * @throws InputException if the park lacks a type of the design
     */
    public static void apply(Park park, ParkSnapshot design) {
        Set<String> replaceable = Snapshots.of(park).turbines().stream()
                .filter(Designs::isReplaceable)
                .map(TurbineData::id)
                .collect(Collectors.toSet());
        Map<String, Turbine> present =
                park.getTurbines().stream().collect(Collectors.toMap(Turbine::getId, turbine -> turbine));
        Set<String> wanted = design.turbines().stream().map(TurbineData::id).collect(Collectors.toSet());
        park.getTurbines()
                .removeIf(turbine -> replaceable.contains(turbine.getId()) && !wanted.contains(turbine.getId()));
        for (TurbineData data : design.turbines()) {
            if (isReplaceable(data) && (replaceable.contains(data.id()) || !present.containsKey(data.id()))) {
                set(park, present.computeIfAbsent(data.id(), id -> added(park, data)), data);
            }
        }
        Infrastructure.setNetwork(park, design.infrastructure());
        Infrastructure.setTracks(park, design.infrastructure());
    }

    private static Turbine added(Park park, TurbineData data) {
        Turbine turbine = ParkFactory.eINSTANCE.createTurbine();
        turbine.setId(data.id());
        turbine.setName(data.name());
        park.getTurbines().add(turbine);
        return turbine;
    }

    private static void set(Park park, Turbine turbine, TurbineData data) {
        TurbineTypeData wanted = data.type().orElseThrow();
        TurbineType type = Lists.find(
                        park.getTurbineTypes(), known -> known.getId().equals(wanted.id()))
                .orElseThrow(
                        () -> new InputException("The park no longer has the turbine type '" + wanted.name() + "'"));
        Parks.place(turbine, data.position());
        turbine.setType(type);
        turbine.setHubHeightM(data.hubHeightM() == type.getHubHeightM() ? null : data.hubHeightM());
    }
}
