package org.cierzo.cli.internal;

import static org.cierzo.cli.internal.Outcome.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cierzo.io.ParkFiles;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsCommandsTest {

    @TempDir
    Path folder;

    private Path park;

    @BeforeEach
    void copyTheExample() throws IOException {
        park = Files.copy(TestFiles.example("iea37-16"), folder.resolve("farm.park"));
    }

    @Test
    void runsAreListedNamedComparedAndReported() throws IOException {
        JsonNode first = run("optimize", park, "--evaluations", 500, "--json").json();
        JsonNode second = run("optimize", park, "--evaluations", 500, "--wake", "jensen", "--json")
                .json();
        String a = first.get("run").asText();
        String b = second.get("run").asText();
        run("runs", b, "--name", "=1+1", "--json").json();

        JsonNode plain = run("compare", a, b, "--json").json();
        JsonNode alike = run("compare", a, b, "--alike", "--json").json();

        assertEquals(2, run("runs", park, "--json").json().get("runs").size());
        assertEquals(
                second.get("net_aep_mwh").asDouble() - first.get("net_aep_mwh").asDouble(),
                plain.at("/runs/1/difference_mwh").asDouble(),
                1e-6);
        assertEquals(
                run("evaluate", second.get("result").asText(), "--wake", "iea37", "--json")
                        .json()
                        .get("net_aep_mwh"),
                alike.at("/runs/1/net_aep_mwh"));
        assertEquals(
                List.of(false, true),
                List.of(
                        plain.get("comparable").asBoolean(),
                        alike.get("comparable").asBoolean()));
        Checks.assertContains(
                run("compare", a, b).out(),
                "=1+1",
                "wake.model",
                "warning: These runs were scored under different wake models");
        run("report", a, b, "--out", folder.resolve("a.html"), "--json").json();
        Checks.assertContains(TestFiles.read(folder.resolve("a.html")), "class=\"warning\"");
    }

    @Test
    void aStudyWithAFailingRunStillSumsUp() {
        ParkFiles.save(TestParks.at(0, 0), folder.resolve("open.park"));
        Path study = TestFiles.write(
                folder.resolve("a.study"),
                "parks: [farm.park, open.park]\nwake-models: [iea37, jensen]\noptimizers: [ga, pso]\nseeds: [1, 2]\nevaluations: 200");

        Outcome outcome = run("study", study, "--out", folder.resolve("a.html"));

        assertEquals(1, outcome.status());
        Checks.assertContains(
                outcome.out(), "8 of 16 runs finished, 8 failed", "Rank tests", "Most robust layouts", "no boundary");
        Checks.assertContains(outcome.err(), "16 of 16 runs");
        Checks.assertContains(
                TestFiles.read(folder.resolve("a.html")),
                "alt=\"farm, ga\"",
                "alt=\"Shortfall of each optimiser\"",
                "Time per wake model");
    }

    @Test
    void anExportedLayoutImportsToTheLastBit() throws IOException {
        JsonNode found = run("optimize", park, "--evaluations", 500, "--json").json();

        run("export", found.get("result").asText(), "--out", folder.resolve("a.csv"), "--json")
                .json();
        run("import", folder.resolve("a.csv"), "--replace", "--into", park, "--json")
                .json();

        assertEquals(
                found.get("aep_mwh"), run("evaluate", park, "--json").json().get("aep_mwh"));
    }

    @Test
    void mistakesAreRefusedBeforeAnyWork() {
        for (Outcome refused : List.of(
                run("compare", folder),
                run("compare", folder.resolve("none")),
                run("report", park),
                run("report", park, "--out", folder.resolve("a.pdf")),
                run("study", park),
                run("runs", park, "--name", "x"),
                run("runs", folder.resolve("none.park")))) {
            assertEquals(2, refused.status(), refused.err());
            assertEquals(1, refused.err().lines().count(), refused.err());
        }
    }
}
