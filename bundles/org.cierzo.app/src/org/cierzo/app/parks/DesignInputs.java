package org.cierzo.app.parks;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
            return Stream.concat(
                            inputs.keySet().stream()
                                    .filter(name -> !inputs.get(name)
                                            .apply(then)
                                            .equals(inputs.get(name).apply(now))),
                            EvaluationBasis.differs(then, now, catalog)
                                    ? Stream.of("the wind, the models or the prices")
                                    : Stream.empty())
                    .toList();
        };
    }

    /** All of the turbines that their cables and tracks depend on. */
    static List<?> places(ParkSnapshot park) {
        return park.turbines().stream()
                .map(turbine -> List.of(turbine.id(), turbine.position(), turbine.ratedPowerKw(), turbine.neighbour()))
                .toList();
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
