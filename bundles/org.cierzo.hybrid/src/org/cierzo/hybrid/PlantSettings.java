package org.cierzo.hybrid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Option;
import org.cierzo.model.Plant;

/** A plant's settings: its own, then those of its preset, and then the declared defaults, which are the corrected forms. */
public final class PlantSettings {
    public static final String PRESET = "plant.preset";

    private static final String OPTIMIZER = "pso";

    /** The study's programs, with scenarios fine enough to give its result. */
    private static final String STUDY =
            "plant.calendar=annex wind.draw=annual battery.efficiency=1 battery.wear=both-ways penalty.yearly=false size.objective=scenarios size.years=100 size.most=10000";

    private static final String TEXT =
            " battery.efficiency=0.9 battery.cycles=3000 diesel.slope=0.246 diesel.intercept=0.085 price.wind=1500 price.wind-yearly=225"
                    + " price.battery=600 price.battery-yearly=60 price.diesel-yearly=120 price.diesel-output=0.27";

    private PlantSettings() {}

    /** With the defaults of the plant's preset. */
    public static List<Option> options(Catalog catalog, Plant plant) {
        Map<String, String> preset = new HashMap<>();
        String pairs =
                switch (Parks.settings(plant.getSettings()).getOrDefault(PRESET, "")) {
                    case "study" -> STUDY;
                    case "study-text" -> STUDY + TEXT;
                    default -> "";
                };
        Stream.of(pairs.split(" "))
                .map(pair -> pair.split("="))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> preset.put(pair[0], pair[1]));
        return catalog.plantOptions().stream()
                .map(option -> preset.containsKey(option.id()) ? option.withDefault(preset.get(option.id())) : option)
                .toList();
    }

    public static Settings checked(Catalog catalog, Plant plant) {
        return Contribution.resolve(options(catalog, plant), Parks.settings(plant.getSettings()));
    }

    /** The stored settings, with the plant's optimiser named. */
    public static Map<String, String> forSearch(Plant plant) {
        Map<String, String> settings = Parks.settings(plant.getSettings());
        settings.putIfAbsent(Keys.OPTIMIZER, OPTIMIZER);
        return settings;
    }

    /** Checks and stores values of the plant's options and of an optimiser's. An empty one restores the default. */
    public static void set(Catalog catalog, Plant plant, Map<String, String> given) {
        Map<String, String> stored = Parks.settings(plant.getSettings());
        List<Option> known = Lists.concat(
                catalog.plantOptions(), Lists.flatMap(catalog.all(ExtensionPoint.OPTIMIZERS), Contribution::options));
        given.forEach((key, value) -> {
            UnaryOperator<String> check = key.equals(Keys.OPTIMIZER)
                    ? id -> catalog.find(ExtensionPoint.OPTIMIZERS, id).id()
                    : Lists.find(known, option -> option.id().equals(key))
                            .orElseThrow(() -> new InputException(
                                    "a plant has no setting '" + key + "'; 'cierzo plugins' lists them"))::check;
            stored.put(key, value.isEmpty() ? "" : check.apply(value));
        });
        stored.values().removeIf(String::isEmpty);
        Parks.setSettings(plant.getSettings(), stored);
    }
}
