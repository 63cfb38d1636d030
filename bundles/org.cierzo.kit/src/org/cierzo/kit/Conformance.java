package org.cierzo.kit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Overrides;

/** The checks that every contribution of a kind must pass, built-in or not. */
public final class Conformance {
    /** One check, and why it has failed if it has. */
    public record Result(String check, Optional<String> failure) {}

    private Conformance() {}

    /** The contributions with an id, or all those of a plug-in. */
    public static List<Contribution<?>> named(String id, Catalog catalog) {
        List<Contribution<?>> found = Lists.filter(
                catalog.all(), each -> each.id().equals(id) || each.pluginId().equals(id));
        if (found.isEmpty()) {
            throw new InputException(
                    "no plug-in or contribution '" + id + "' is installed; 'cierzo plugins' lists them");
        }
        return found;
    }

    /** @param settings values for the options, in place of their defaults */
    public static List<Result> check(Contribution<?> contribution, Map<String, String> settings, Catalog catalog) {
        Trial trial = new Trial(catalog, Overrides.merge(catalog, Map.of(), settings));
        Map<String, Runnable> checks = new LinkedHashMap<>();
        checks.put("it can be made", () -> contribution.create(settings));
        if (contribution.point() == ExtensionPoint.WAKE_MODELS) {
            for (String rotor : List.of("hub", "mean")) {
                new WakeChecks(trial.with(Keys.WAKE_MODEL, contribution.id()).with("wake.rotor", rotor))
                        .all()
                        .forEach((name, check) -> checks.put(name + " (" + rotor + ")", check));
            }
        } else if (contribution.point() == ExtensionPoint.OPTIMIZERS) {
            checks.putAll(new OptimizerChecks(trial.with(Keys.OPTIMIZER, contribution.id())).all());
        } else if (contribution.point() == ExtensionPoint.COST_EVALUATORS) {
            checks.putAll(new CostChecks(trial, catalog.find(ExtensionPoint.COST_EVALUATORS, contribution.id())).all());
        }
        return Lists.map(checks.entrySet(), check -> new Result(check.getKey(), failure(check.getValue(), catalog)));
    }

    private static Optional<String> failure(Runnable check, Catalog catalog) {
        try {
            return catalog.patiently(() -> {
                check.run();
                return Optional.empty();
            });
        } catch (Trial.Unmet | InputException | ContributionException e) {
            return Optional.of(e.getMessage());
        }
    }
}
