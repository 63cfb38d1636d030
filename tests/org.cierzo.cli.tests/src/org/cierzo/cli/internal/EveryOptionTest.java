package org.cierzo.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.Effect;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Option;
import org.cierzo.core.text.Text;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Changes each declared option, and sees a result change. An option gets the trial that its owner suggests and values near its
 * default; {@code options/trials.csv} has those that need more, and the exceptions.
 */
class EveryOptionTest {
    private static final List<Map<String, String>> ROWS = TestFiles.rows(TestFiles.sample("options/trials.csv"));
    private static final String EXCEPTED = "none";

    private static OptionTrials trials;

    /** @param settings those under which it is tried, apart from its own */
    record Case(String owner, Option option, String trial, Map<String, String> settings, List<String> values) {
        @Override
        public String toString() {
            return owner + " " + option.id();
        }

        Map<String, String> with(String value) {
            Map<String, String> changed = new HashMap<>(settings);
            changed.put(option.id().replace("*", "other"), value);
            return changed;
        }
    }

    @BeforeAll
    static void prepare(@TempDir Path folder) {
        trials = new OptionTrials(folder);
    }

    static List<Case> cases() {
        Catalog catalog = TestParks.CATALOG;
        List<Case> cases = new ArrayList<>();
        for (Option option : catalog.parkOptions()) {
            cases.add(
                    caseOf("park", option, option.affects().contains(Effect.SEARCH) ? "search" : "evaluate", Map.of()));
        }
        catalog.plantOptions().forEach(option -> cases.add(caseOf("plant", option, "simulate", Map.of())));
        Map<String, String> trialOfPoint = Map.of(
                "wakeModels",
                "evaluate",
                "optimizers",
                "search",
                "costEvaluators",
                "evaluate",
                "importers",
                "import",
                "exporters",
                "export");
        for (ExtensionPoint<?> point : ExtensionPoint.ALL) {
            String trial = trialOfPoint.get(point.id());
            List<Option> shared = catalog.groups(point.id())
                    .flatMap(group -> group.options().stream())
                    .toList();
            shared.forEach(option -> cases.add(caseOf(point.id(), option, trial, Map.of())));
            for (Contribution<?> each : catalog.all(point)) {
                String choice = point == ExtensionPoint.WAKE_MODELS ? Keys.WAKE_MODEL : Keys.OPTIMIZER;
                Map<String, String> chosen = point == ExtensionPoint.WAKE_MODELS || point == ExtensionPoint.OPTIMIZERS
                        ? Map.of(choice, each.id())
                        : Map.of();
                each.options().stream()
                        .filter(option -> each.isBuiltIn()
                                && shared.stream().noneMatch(other -> other.id().equals(option.id())))
                        .forEach(option -> cases.add(caseOf(each.id(), option, trial, chosen)));
            }
        }
        return cases;
    }

    static Stream<Case> tried() {
        return cases().stream().filter(each -> !each.trial().equals(EXCEPTED));
    }

    static Stream<Case> beyondTheScore() {
        return cases().stream()
                .filter(each ->
                        each.owner().equals("park") && !each.option().affects().contains(Effect.ENERGY));
    }

    @ParameterizedTest
    @MethodSource("tried")
    void anOptionChangesAResult(Case tried) {
        Object before = trials.result(tried.trial(), tried.settings());

        assertTrue(
                tried.values().stream()
                        .map(value -> trials.result(tried.trial(), tried.with(value)))
                        .anyMatch(after -> !after.equals(before) && after != OptionTrials.REFUSED),
                () -> "none of " + tried.values() + " changes the result of '" + tried.trial()
                        + "'; mend the option, or give it a row in options/trials.csv");
    }

    /** Otherwise runs that differ in it would count as comparable. A price may change the conductors, and so their losses. */
    @ParameterizedTest
    @MethodSource("beyondTheScore")
    void anOptionThatChangesEnergyOrCostSaysSo(Case tried) {
        boolean isPrice = tried.option().affects().contains(Effect.COST);
        for (String value : tried.values()) {
            assertEquals(trials.score(tried.settings(), !isPrice), trials.score(tried.with(value), !isPrice), value);
        }
    }

    /** Otherwise every option would seem to have an effect. */
    @ParameterizedTest
    @ValueSource(strings = {"evaluate", "lay", "search", "robust", "design", "export:map.svg"})
    void aTrialRepeats(String trial) {
        Map<String, String> settings = tried().filter(each -> each.trial().equals(trial))
                .findFirst()
                .orElseThrow()
                .settings();
        Map<String, String> again = new HashMap<>(settings);
        again.put(Keys.WIND_ORIGIN, "Mast");
        assertEquals(trials.result(trial, settings), trials.result(trial, again));
    }

    @Test
    void eachRowIsOfAnOptionAndEachExceptionHasItsReason() {
        List<Case> cases = cases();
        for (Map<String, String> row : ROWS) {
            assertTrue(cases.stream().anyMatch(each -> fits(row, each.owner(), each.option())), row::toString);
            assertTrue(!row.get("trial").equals(EXCEPTED) || !row.get("reason").isBlank(), row::toString);
        }
    }

    /** Each cell comes from the first row that fits and fills it. */
    private static Case caseOf(String owner, Option option, String usualTrial, Map<String, String> chosen) {
        Function<String, Optional<String>> cell = title -> ROWS.stream()
                .filter(row -> fits(row, owner, option))
                .map(row -> row.get(title).replace(';', ','))
                .filter(text -> !text.isEmpty())
                .findFirst();
        Map<String, String> settings = new HashMap<>(chosen);
        cell.apply("settings").stream()
                .flatMap(pairs -> Stream.of(pairs.split(" ")))
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> settings.put(pair[0], pair[1]));
        return new Case(
                owner,
                option,
                cell.apply("trial").orElse(usualTrial),
                settings,
                cell.apply("value").map(List::of).orElseGet(() -> values(option)));
    }

    /** An empty owner stands for any, and a row's option may end in "*". */
    private static boolean fits(Map<String, String> row, String owner, Option option) {
        String id = row.get("option");
        return List.of("", owner).contains(row.get("owner"))
                && (id.endsWith("*")
                        ? option.id().startsWith(id.replace("*", ""))
                        : option.id().equals(id));
    }

    private static List<String> values(Option option) {
        double usual = option.defaultValue()
                .map(Text::parse)
                .orElse(OptionalDouble.empty())
                .orElse(0);
        Stream<String> values =
                switch (option.type()) {
                    case BOOLEAN -> Stream.of("true", "false");
                    case CHOICE -> option.choices().stream();
                    case TEXT -> Stream.empty();
                    case NUMBER, INTEGER ->
                        (usual == 0 ? DoubleStream.of(3, 0.5, 300) : DoubleStream.of(usual / 2, usual * 2))
                                .mapToObj(value ->
                                        Text.plain(option.type() == Option.Type.INTEGER ? Math.floor(value) : value));
                };
        return values.filter(
                        value -> option.accepts(value) && !option.defaultValue().equals(Optional.of(value)))
                .toList();
    }
}
