package org.cierzo.cli.internal;

import static org.cierzo.testing.Checks.assertContains;
import static org.cierzo.testing.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cierzo.core.registry.Keys;
import org.cierzo.hybrid.DesignVariable;
import org.cierzo.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HybridCommandTest {
    @TempDir
    private Path folder;

    @Test
    void aDesignIsSimulatedWithItsHoursAndItsReport() throws IOException {
        JsonNode json = Outcome.run(
                        "hybrid",
                        "simulate",
                        TestFiles.examplePlant(),
                        "--json",
                        "--hours",
                        folder.resolve("hours.csv"),
                        "--out",
                        folder.resolve("b.html"))
                .json();
        assertEquals(
                List.of(4668.0, 0.0, 2502.0),
                Stream.of("wind_kw", "battery_kwh", "diesel_kw")
                        .map(key -> json.get(key).asDouble())
                        .toList());
        assertRelative(29.65e6, json.get("cost").asDouble(), 0.05);
        assertEquals(8760, TestFiles.rows(folder.resolve("hours.csv")).size());
        assertContains(TestFiles.read(folder.resolve("b.html")), "State of charge", "Cost breakdown");
    }

    @Test
    void sizingsAreListedComparedAndReported() throws IOException {
        Path plant = folder.resolve("town.plant");
        Outcome.run("hybrid", "import", plant, "--set", "size.years=2", "--json")
                .json();
        List<String> runs = new ArrayList<>();
        for (String optimizer : List.of("ga-real", "pso")) {
            runs.add(Outcome.run("hybrid", "size", plant, "--optimizer", optimizer, "--evaluations", 600, "--json")
                    .json()
                    .get("run")
                    .asText());
        }
        assertEquals(2, Outcome.run("runs", plant, "--json").json().get("runs").size());
        JsonNode compared =
                Outcome.run("compare", runs.get(0), runs.get(1), "--json").json();
        assertEquals(
                "[\"ga-real\",\"pso\"]",
                compared.get("settings").get(Keys.OPTIMIZER).toString());
        assertEquals(
                -compared.at("/runs/0/best_score").asDouble(),
                compared.at("/runs/0/cost").asDouble());
        Outcome.run("report", runs.get(0), runs.get(1), "--out", folder.resolve("runs.html"), "--json")
                .json();
        assertContains(TestFiles.read(folder.resolve("runs.html")), "Convergence");
    }

    @Test
    void sizingsAtOtherPricesAreNotComparableUntilPricedAlike() throws IOException {
        Path plant = folder.resolve("town.plant");
        Outcome.run("hybrid", "import", plant, "--set", "size.years=1", "--json")
                .json();
        List<String> runs = new ArrayList<>();
        for (String setting : List.of("size.most=9000", "size.most=8000", "price.fuel=3")) {
            runs.add(Outcome.run("hybrid", "size", plant, "--set", setting, "--evaluations", 40, "--json")
                    .json()
                    .get("run")
                    .asText());
        }
        assertTrue(Outcome.run("compare", runs.get(0), runs.get(1), "--json")
                .json()
                .get("comparable")
                .asBoolean());
        assertFalse(Outcome.run("compare", runs.get(0), runs.get(2), "--json")
                .json()
                .get("comparable")
                .asBoolean());

        JsonNode alike = Outcome.run("compare", runs.get(0), runs.get(2), "--alike", "--json")
                .json();
        List<Object> simulate = new ArrayList<>(List.of("hybrid", "simulate", plant, "--json"));
        Stream.of(DesignVariable.values())
                .forEach(each -> simulate.addAll(List.of("--set", each.key + "=" + alike.at("/runs/1/" + each.key))));
        assertTrue(alike.get("comparable").asBoolean());
        assertRelative(
                Outcome.run(simulate.toArray()).json().get("cost").asDouble(),
                alike.at("/runs/1/cost").asDouble(),
                1e-9);
    }

    @Test
    void theSweepHasEveryAnalysis() {
        Outcome outcome = Outcome.run(
                "hybrid",
                "sweep",
                TestFiles.examplePlant(),
                "--design",
                "base 2",
                "--set",
                "size.years=3",
                "--out",
                folder.resolve("sweep.html"));
        assertEquals(0, outcome.status(), outcome.err());
        assertContains(
                TestFiles.read(folder.resolve("sweep.html")),
                "Percentile years",
                "Cost by soc_min and soc_set",
                "Local optimum check",
                "Cost against p_switch");
    }

    @ParameterizedTest
    @CsvSource({
        "wind_kw=-1, wind_kw must be from 0",
        "soc_min=2, soc_min must be",
        "wake.k=1, no setting",
        "price.fuel=x, price.fuel"
    })
    void badSettingsAreNamed(String setting, String cause) {
        Outcome outcome = Outcome.run("hybrid", "simulate", TestFiles.examplePlant(), "--set", setting);
        assertEquals(2, outcome.status());
        assertContains(outcome.err(), cause);
    }
}
