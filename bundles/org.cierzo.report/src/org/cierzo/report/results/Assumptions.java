package org.cierzo.report.results;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cierzo.core.Settings;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Option;
import org.cierzo.costs.FinanceKeys;
import org.cierzo.design.evaluation.DesignKeys;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.network.electrical.NetworkKeys;
import org.cierzo.report.document.Sheet;

/** The settings that a result rests on, and whether the user has set each. */
final class Assumptions {
    private static final List<String> OF_NETWORK = List.of(
            NetworkKeys.CABLE_PREFIX,
            NetworkKeys.ELECTRICAL_PREFIX,
            FinanceKeys.LIFE,
            FinanceKeys.DISCOUNT_RATE,
            FinanceKeys.ENERGY_PRICE);

    private Assumptions() {}

    static Sheet ofPark(Evaluation evaluation, Catalog catalog) {
        ParkSnapshot park = evaluation.park();
        Map<String, String> given = park.settings();
        Contribution<?> model = catalog.wakeModel(given);
        Sheet sheet = empty().add(
                        "Wake model",
                        model.name(),
                        "",
                        Keys.WAKE_MODEL,
                        given.containsKey(Keys.WAKE_MODEL) ? "set" : "default");
        add(sheet, model.options().stream(), model.settings(given), given);
        boolean priced = evaluation.cashFlow().isPresent();
        boolean cabled = evaluation.network().isPresent();
        Map<String, Boolean> bears = Map.of(
                NetworkKeys.CABLE_GA_PREFIX,
                false,
                DesignKeys.DESIGN_PREFIX,
                false,
                NetworkKeys.CABLE_PREFIX,
                cabled,
                NetworkKeys.ELECTRICAL_PREFIX,
                cabled,
                FinanceKeys.FINANCE_PREFIX,
                cabled || priced,
                NetworkKeys.ROAD_PREFIX,
                evaluation.financialResult().roads().isPresent());
        add(
                sheet,
                catalog.parkOptions(given).stream()
                        .filter(option -> bears.getOrDefault(option.id().replaceFirst("[.].*", "."), true)),
                catalog.parkSettings(given),
                given);
        catalog.all(ExtensionPoint.COST_EVALUATORS).stream()
                .filter(any -> priced)
                .forEach(each -> add(sheet, each.options().stream(), each.settings(given), given));
        return sheet;
    }

    static Sheet ofNetwork(ParkSnapshot park, Catalog catalog) {
        Settings settings = catalog.parkSettings(park.settings());
        return add(
                empty(),
                catalog.parkOptions().stream()
                        .filter(option -> isOfNetwork(option)
                                || option.id().startsWith(NetworkKeys.CABLE_GA_PREFIX)
                                        && settings.text(NetworkKeys.CABLE_METHOD)
                                                .endsWith("-ga")),
                settings,
                park.settings());
    }

    private static boolean isOfNetwork(Option option) {
        return OF_NETWORK.stream().anyMatch(option.id()::startsWith);
    }

    private static Sheet empty() {
        return Sheet.of("Assumptions", "Setting", "Value", "Unit", "Key", "Source");
    }

    private static Sheet add(Sheet sheet, Stream<Option> options, Settings settings, Map<String, String> given) {
        options.filter(option -> settings.values().containsKey(option.id()))
                .forEach(option -> sheet.add(
                        option.label(),
                        settings.text(option.id()),
                        option.unit(),
                        option.id(),
                        given.containsKey(option.id()) ? "set" : "default"));
        return sheet;
    }
}
