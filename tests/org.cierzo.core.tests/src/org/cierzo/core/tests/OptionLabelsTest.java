package org.cierzo.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.cierzo.core.registry.OptionLabels;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionLabelsTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "settle it with --set import.dates=day-first | settle it with “Dates” = day-first",
                "add --set import.one-mast=true | add “Winds are of one mast”",
                "pick one with --set \"import.columns=Speed 80 m\" | pick one with “Columns to read” = Speed 80 m",
                "add --replace, or name a type with --type NAME | add “Replace”, or name a type with “Turbine type”",
                "set how many with --capacity. | set how many with “Capacity”.",
                "lower layout.spacing-along or layout.spacing. | lower “Spacing along a bearing” or “Least spacing”.",
                "site.density.csv, a/site.north and 'site.shear' --stay | site.density.csv, a/site.north and 'site.shear' --stay"
            })
    void anOptionIsNamedByItsLabel(String message, String forForms) {
        assertEquals(forForms, OptionLabels.inMessage(message, TestParks.CATALOG));
    }
}
