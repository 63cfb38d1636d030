package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import org.cierzo.core.edit.Parks;
import org.cierzo.model.Park;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlImportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "definitions: {position: {items: {xc: [0, 1], yc: [0]}}} | 2 values of xc",
                "definitions: {position: {items: [[0, zero]]}} | zero",
                "definitions: {position: {items: [[0, 0]]}, plant: {$ref: absent.yaml}} | no such file",
                "definitions: {position: {items: [[0, 0]]}, plant: {$ref: case.yaml}} | is not the case",
                "definitions: {position: {items: [[0, 0]]}, plant: {$ref: \"file://other.yaml\"}} | is not fetched",
                "definitions: [unclosed | line 1",
                "!!java.io.File [x] | line 1",
                "definitions: {position: {units: m, units: km}} | is given twice",
                "title: something else | IEA Task 37"
            })
    void badInputIsRefusedWithItsCause(String text, String cause) {
        Path file = TestFiles.write(folder.resolve("case.yaml"), text);

        Checks.assertRefused(() -> TestParks.imported(Map.of(), file), "case.yaml", cause);
    }

    @Test
    void aCaseBringsItsWakeModelAndSpacing() {
        Park park = TestParks.imported(Map.of(), TestFiles.shared("reference/iea37/cs3-4/iea37-ex-opt3.yaml"));

        assertEquals("iea37", Parks.settings(park).get("wake.model"));
        assertEquals("396", Parks.settings(park).get("layout.spacing"));
    }
}
