package org.cierzo.cli.internal;

import static org.cierzo.cli.internal.Outcome.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MoneyCommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"yearly", "equity"})
    void theExportedCashFlowSumsToThePrintedNpv(String method) throws IOException {
        Path park = folder.resolve("ridge.park");
        assertTrue(
                run("roads", TestFiles.example("ridge"), "--set", "finance.method=" + method, "--out", park, "--json")
                        .json()
                        .get("feasible")
                        .asBoolean());
        run("report", park, "--parts", folder.resolve("parts"), "--json").json();
        try (Stream<Path> parts = Files.list(folder.resolve("parts"))) {
            Path table = parts.filter(file -> file.toString().endsWith("cash-flow.csv"))
                    .findFirst()
                    .orElseThrow();
            assertEquals(
                    run("evaluate", park, "--json").json().get("npv").asDouble(),
                    TestFiles.rows(table).stream()
                            .mapToDouble(row -> Double.parseDouble(row.get("Present value (EUR)")))
                            .sum(),
                    1e-4);
        }
    }

    @Test
    void aDesignIsSavedWholeAndReported() throws IOException {
        Path park = folder.resolve("coarse.park");
        run("grid", TestFiles.example("ridge"), "--cells", "coarsen", "--out", park, "--json")
                .json();
        Path best = folder.resolve("best.park");
        JsonNode json = run(
                        "optimize",
                        park,
                        "--objective",
                        "npv",
                        "--evaluations",
                        3000,
                        "--set",
                        "design.max-turbines=6",
                        "--set",
                        "site.directions=centres",
                        "--out",
                        best,
                        "--json")
                .json();
        assertEquals(json.get("npv"), run("evaluate", best, "--json").json().get("npv"));
        assertTrue(json.at("/network/hv_length_m").asDouble() > 0
                && json.at("/roads/length_m").asDouble() > 0);
        run("report", json.get("run").asText(), "--out", folder.resolve("run.html"), "--json")
                .json();
        Checks.assertContains(
                TestFiles.read(folder.resolve("run.html")), "Value against count", "Tornado", "The terrain");
        run("export", best, "--out", folder.resolve("access.svg"), "--set", "map.shading=access-cost", "--json")
                .json();
        Checks.assertContains(TestFiles.read(folder.resolve("access.svg")), "Access (1,000 EUR)");
    }
}
