package org.cierzo.app.parks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Effect;
import org.cierzo.core.registry.Option;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.model.Park;
import org.cierzo.study.compare.EvaluationBasis;

/** What a layout, a network or a set of tracks rests on, so that an edit made meanwhile is noticed. */
final class DesignInputs {
    private DesignInputs() {}

    /** @param own the design's further inputs, by name */
    static Function<Park, List<String>> changedSince(
            ParkSnapshot then, Catalog catalog, Map<String, Function<ParkSnapshot, ?>> own) {
        Map<String, Function<ParkSnapshot, ?>> inputs = new TreeMap<>(own);
        inputs.put("the boundary", park -> park.site().parcels());
        inputs.put("the forbidden zones", park -> park.site().forbiddenZones());
        inputs.put("the rules", park -> List.of(rules(park, catalog), park.extensions()));
        return model -> {
            ParkSnapshot now = Snapshots.of(model);
            List<String> changed = new ArrayList<>(inputs.keySet());
            changed.removeIf(
                    name -> inputs.get(name).apply(then).equals(inputs.get(name).apply(now)));
            if (EvaluationBasis.differs(then, now, catalog)) {
                changed.add("the wind, the models or the prices");
            }
            return changed;
        };
    }

    /** For cables or tracks, which rest on where the turbines stand, and on a part of what is built already. */
    static Function<Park, List<String>> ofInfrastructure(
            ParkSnapshot then, Catalog catalog, UnaryOperator<InfrastructureData> part) {
        Function<ParkSnapshot, ?> places = park -> Lists.map(
                park.turbines(), each -> List.of(each.id(), each.position(), each.ratedPowerKw(), each.neighbour()));
        Function<ParkSnapshot, ?> built = park -> part.apply(park.infrastructure());
        return changedSince(then, catalog, Map.of("the turbines", places, "the network or the roads", built));
    }

    private static Map<String, String> rules(ParkSnapshot park, Catalog catalog) {
        return catalog.parkOptions(park.settings()).stream()
                .filter(option -> option.affects().contains(Effect.RULES))
                .collect(Collectors.toMap(
                        Option::id,
                        option -> park.settings()
                                .getOrDefault(option.id(), option.defaultValue().orElse(""))));
    }
}
