package org.cierzo.wakes.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.model.Park;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;

class Iea37CasesTest {
    @Test
    void everyPublishedLayoutImportsAndScoresAsTheCaseDefines() {
        Path folder = TestFiles.shared("reference/iea37");
        List<Map<String, String>> rows = TestFiles.rows(folder.resolve("expected.csv"));

        assertFalse(rows.isEmpty());
        assertAll(rows.stream().map(row -> () -> check(folder, row)));
    }

    private static void check(Path folder, Map<String, String> row) {
        String file = row.get("file");
        Park park;
        if (row.get("case").matches("cs[12]")) {
            park = TestParks.imported(Map.of(), folder.resolve(file));
            double radiusM =
                    Map.of("9", 900, "16", 1300, "36", 2000, "64", 3000).get(row.get("turbines"));
            TestParks.addParcel(park, Parks.circle(new Position(0, 0), radiusM));
        } else {
            park = TestParks.imported(
                    Map.of(),
                    folder.resolve(file),
                    folder.resolve("cs3-4/iea37-boundary-" + row.get("case") + ".yaml"));
        }

        Evaluation evaluation = TestParks.evaluate(park);

        // The files of 2023 refer to the rose of 360 directions.
        double expectedMwh = Double.parseDouble(row.get(file.contains("thomas2023") ? "aep_360dir_mwh" : "aep_mwh"));
        assertEquals(expectedMwh, evaluation.aepMwh(), 0.001, file);
        assertEquals(row.get("feasible_1um").equals("yes"), evaluation.feasible(), file);
    }
}
