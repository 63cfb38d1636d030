package org.cierzo.cli.internal;

import static org.cierzo.cli.internal.Outcome.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.cierzo.io.ParkFiles;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CablesCommandTest {

    @TempDir
    Path folder;

    @Test
    void listsOfPointsAreAllThatItNeeds() throws IOException {
        Path park = folder.resolve("farm.park");
        run(
                        "import",
                        TestFiles.write(folder.resolve("turbines.csv"), "x_m,y_m\n3000,4000\n3000,5000\n"),
                        TestFiles.write(folder.resolve("substations.csv"), "x_m,y_m\n0,0\n"),
                        "--into",
                        park,
                        "--json")
                .json();

        JsonNode json = run(
                        "cables",
                        park,
                        "--objective",
                        "length",
                        "--capacity",
                        2,
                        "--time",
                        0.2,
                        "--out",
                        folder.resolve("out.park"),
                        "--json")
                .json();

        assertEquals(6000, json.get("length_m").asDouble());
        assertTrue(json.get("feasible").asBoolean());
        assertEquals(
                "[[3000.0,5000.0],[3000.0,4000.0]]", json.at("/links/1/path").toString());
        assertEquals(2, ParkFiles.load(folder.resolve("out.park")).getCables().size());
        assertEquals(2, run("cables", park, "--capacity", 0).status());
        assertTrue(json.get("cost").isNull());
        assertEquals(2, run("cables", park, "--objective", "cost").status());
    }

    @Test
    void aNetworkIsPricedReportedAndCompared() throws IOException {
        Path laid = folder.resolve("laid.park");
        JsonNode json = run("cables", TestFiles.example("gonzalez-5"), "--time", 2, "--out", laid, "--json")
                .json();
        assertEquals(
                678_921.46,
                json.at("/costs/mv/cost").asDouble() + json.at("/costs/hv/cost").asDouble(),
                0.01);
        assertEquals(2450, json.at("/hv_links/0/length_m").asDouble(), 1e-6);
        Path page = folder.resolve("network.html");
        Outcome kept = run("cables", laid, "--keep", "--against", laid, "--report", page);
        Checks.assertContains(kept.out(), "132 kV line", "Upsized", "This park");
        Checks.assertContains(TestFiles.read(page), "Currents and drops", "Limits and fits", "38,590.40");
        assertEquals(json.get("cost"), run("evaluate", laid, "--json").json().at("/network/cost"));
    }
}
