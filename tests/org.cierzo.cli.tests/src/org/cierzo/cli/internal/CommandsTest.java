package org.cierzo.cli.internal;

import static org.cierzo.cli.internal.Outcome.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cierzo.core.edit.Parks;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.WeibullRose;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {

    @TempDir
    Path folder;

    private Path park;

    @BeforeEach
    void copyTheExample() throws IOException {
        park = Files.copy(TestFiles.example("iea37-16"), folder.resolve("farm.park"));
    }

    @Test
    void hornsRevImportsAndEvaluates() throws IOException {
        Path farm = TestFiles.shared("reference/farms/hornsrev1");
        Path into = folder.resolve("hr.park");
        run(
                        "import",
                        farm.resolve("layout.csv"),
                        farm.resolve("turbine.csv"),
                        farm.resolve("climate.csv"),
                        "--diameter",
                        80,
                        "--hub-height",
                        70,
                        "--into",
                        into,
                        "--json")
                .json();

        JsonNode json = run(
                        "evaluate",
                        into,
                        "--wake",
                        "jensen",
                        "--set",
                        "wake.k=0.04",
                        "--set",
                        "wake.rotor=hub",
                        "--json")
                .json();

        assertEquals(744_035.891, json.get("gross_aep_mwh").asDouble(), 0.001);
        assertEquals(656_124.320, json.get("aep_mwh").asDouble(), 0.001);
        assertEquals(json.get("aep_mwh"), json.get("net_aep_mwh"));
        assertEquals(423_974, json.at("/turbines/0/x").asDouble());
        assertEquals(8807.038, json.at("/turbines/0/aep_mwh").asDouble(), 0.001);
    }

    @Test
    void aBrokenRuleIsScoredAndNotFeasible() throws IOException {
        JsonNode json =
                run("evaluate", park, "--set", "layout.spacing=700", "--json").json();

        assertFalse(json.get("feasible").asBoolean(true));
        assertEquals("error", json.at("/problems/0/severity").asText());
    }

    @Test
    void optimizeWritesItsResultAndLeavesItsInput() throws IOException {
        Path out = folder.resolve("best.park");

        JsonNode json = run(
                        "optimize", park, "--evaluations", 5000, "--set", "layout.spacing=400", "--out", out, "--json")
                .json();

        assertEquals(TestFiles.read(TestFiles.example("iea37-16")), TestFiles.read(park));
        assertEquals(5000, json.get("evaluations").asLong());
        assertTrue(Files.isDirectory(Path.of(json.get("run").asText())));
        assertEquals(json.get("aep_mwh"), run("evaluate", out, "--json").json().get("aep_mwh"));
        assertEquals("400", Parks.settings(ParkFiles.load(out)).get("layout.spacing"));
    }

    @Test
    void theTextOfOptimizeSaysBeforeAfterAndWhere() {
        Checks.assertContains(
                run("optimize", park, "--evaluations", 2000).out(), "Before", "366,941.57", "After", "best.park");
    }

    @Test
    void pluginsListsEveryKindWithItsOptions() throws IOException {
        JsonNode json = run("plugins", "--json").json();

        for (String kind : List.of("wake_models", "optimizers", "cost_evaluators", "importers", "exporters")) {
            assertTrue(json.get(kind).isArray(), kind);
        }
        assertEquals("bastankhah", json.at("/wake_models/0/id").asText());
        assertEquals("wake.k", json.at("/wake_models/0/options/0/id").asText());
    }

    @Test
    void aFailedImportLeavesTheParkAsItWas() {
        Path good = TestFiles.write(folder.resolve("layout.csv"), "x_m,y_m\n50,900\n");
        Path bad = TestFiles.write(folder.resolve("road.csv"), "x_m,y_m\n50,?\n");

        assertRefused(run("import", good, bad, "--into", park), "road.csv, line 2");
        assertEquals(TestFiles.read(TestFiles.example("iea37-16")), TestFiles.read(park));
    }

    @Test
    void anUnreadableParkGivesOneLine() {
        String text = TestFiles.read(park);

        assertRefused(run("evaluate", folder.resolve("absent.park")), "no such file");
        assertRefused(run("evaluate", TestFiles.write(park, "")), "empty");
        assertRefused(run("bench", TestFiles.write(park, text.substring(0, 900))), "cut short");
        assertRefused(
                run("optimize", TestFiles.write(park, text.replace("formatVersion=\"1\"", "formatVersion=\"7\""))),
                "newer");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "evaluate --wake nope | not installed",
                "evaluate --set wake.k | KEY=VALUE",
                "evaluate --threads 0 | --threads",
                "evaluate --bogus | --bogus",
                "optimize --time 0 | above zero",
                "optimize --time 1 --evaluations 1 | not both",
                "optimize --objective fame | --objective"
            })
    void badUsageGivesOneLine(String words, String cause) {
        assertRefused(
                run(Stream.concat(Arrays.stream(words.split(" ")), Stream.of(park))
                        .toArray()),
                cause);
    }

    @Test
    void windDrawsASeriesFitsItAndPlotsTheFit() throws IOException {
        Path series = folder.resolve("series.csv");
        Path fitted = folder.resolve("fitted.park");
        run("wind", TestFiles.example("horns-rev-1"), "--synthesise", 30_000, "--seed", 2, "--out", series, "--json")
                .json();
        run("import", series, "--replace", "--into", park, "--json").json();
        JsonNode json = run("wind", park, "--plot", folder.resolve("fit.png"), "--out", fitted, "--json")
                .json();

        assertEquals(1, json.get("valid_share").asDouble());
        assertEquals(11.687, json.at("/sectors/9/weibull_a_ms").asDouble(), 0.2);
        assertTrue(Files.size(folder.resolve("fit.png")) > 10_000);
        assertTrue(ParkFiles.load(fitted).getWind() instanceof WeibullRose);
        assertRefused(run("wind", fitted, "--plot", folder.resolve("fit.png")), "nothing to fit");
    }

    @Test
    void aTypeGoesIntoTheLibraryAndFromThereIntoAPark() throws IOException {
        Path curve = TestFiles.write(
                folder.resolve("Own 1.5.csv"), "speed,power_kw,ct\n4,0,0.8\n12,1500,0.5\n25,1500,0.1\n");
        run("library", "--add", curve, "--diameter", 70, "--hub-height", 65, "--replace", "--json")
                .json();
        assertRefused(run("library", "--add", curve, "--diameter", 70, "--hub-height", 65), "--replace");
        run("import", "--type", "own 1.5", "--replace", "--into", park, "--json")
                .json();
        assertEquals(24_000, TestParks.evaluate(ParkFiles.load(park)).ratedPowerKw());

        assertFalse(run("library", "--remove", "Own 1.5", "--json")
                .json()
                .toString()
                .contains("Own 1.5"));
        assertRefused(
                run("import", "--type", "Own 1.5", "--into", folder.resolve("other.park")), "there are: Vestas V80");
        assertRefused(run("library", "--remove", "Vestas V80"), "cannot be removed");
    }

    @Test
    void theRidgeIsEvaluatedToP90AndItsTerrainIsDrawn() throws IOException {
        JsonNode json = run("evaluate", TestFiles.example("ridge"), "--json").json();
        assertEquals(json.get("net_aep_mwh"), json.get("p50_mwh"));
        assertTrue(json.get("p90_mwh").asDouble() < json.get("p75_mwh").asDouble());
        assertEquals("neighbours", json.at("/losses/1/id").asText());
        assertEquals(12, json.at("/turbines/0/sector_aep_mwh").size());

        Path map = folder.resolve("map.svg");
        run("export", TestFiles.example("ridge"), "--out", map, "--set", "map.shading=slope", "--json")
                .json();
        Checks.assertContains(TestFiles.read(map), "Slope (°)", "Every 20 m", "Too steep");
        assertRefused(run("export", park, "--out", map, "--set", "map.shading=elevation"), "no elevation grid");
    }

    private static void assertRefused(Outcome outcome, String cause) {
        assertEquals(2, outcome.status());
        assertEquals("", outcome.out());
        assertEquals(1, outcome.err().lines().count(), outcome.err());
        Checks.assertContains(outcome.err(), cause);
    }

    @Test
    void exportDrawsTheMapAndRefusesOtherEndings() throws IOException {
        Path out = folder.resolve("map.svg");

        run("export", park, "--out", out, "--set", "map.shading=flow", "--set", "map.direction=200", "--json")
                .json();

        Checks.assertContains(TestFiles.read(out), ">T16<", "8 m/s from 200°", "data:image/png");
        assertRefused(run("export", park, "--out", folder.resolve("map.doc")), "exporters for .csv, .dxf");
        assertRefused(run("export", park, "--out", out, "--set", "map.hide=trees"), "no layer 'trees'");
    }
}
