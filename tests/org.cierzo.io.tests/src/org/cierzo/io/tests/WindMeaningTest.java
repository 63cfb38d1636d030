package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cierzo.core.edit.Parks;
import org.cierzo.model.WeibullRose;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The faults' turbine gives 154 kW at 5 m/s, 2,000 kW at 15 m/s, and runs straight between: 1,077 kW at 10 m/s. */
class WindMeaningTest {
    @TempDir
    Path folder;

    @Test
    void theFaultsGiveTheirEnergies() {
        Imports table =
                Imports.of("", Imports.fault("wind/rose-with-freq-val.csv")).withTurbine();
        assertEquals(6.5, table.meanSpeedMs(), 1e-9);
        assertEquals(3774.7, table.aepMwh(), 0.05);
        Imports signed =
                Imports.of("", Imports.fault("wind/signed-directions.csv")).withTurbine();
        assertEquals(270, signed.series().directionDeg(0));
        assertEquals(8.76 * (1077 + 77) / 2, signed.aepMwh(), 1e-6);
        // 400 at 2.5 m/s, 1,200 at 7.5 and 590 at 12.5.
        assertEquals(
                17_375.0 / 2190,
                Imports.of("", Imports.fault("wind/counts.tab")).withTurbine().meanSpeedMs(),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ws,wd,p_bin\\5,270,0.7\\15,270,0.1\\5,90,0.15\\15,90,0.05",
                "ws,wd,p\\5,270,0.85\\15,90,0.15",
                "ws,wd,hour\\5,270,7446\\15,90,1314",
                "Geschwindigkeit;Richtung;Stunden\\5;270;6132\\15;270;876\\5;90;1314\\15;90;438",
                "velocidad,dirección,frecuencia (%)\\5,W,70\\15,W,10\\5,E,15\\15,E,5",
                "ws,wd,count\\5,270,7\\5,-90,7\\15,270,2\\5,90,3\\15,450,1",
                "time,ws,wd,weight\\2020-01-01 00:00,5,270,17\\2020-01-01 01:00,15,270,3",
                "ws,wd,ti,freq\\5,270,0.06,0.45\\5,270,0.1,0.4\\15,270,0.08,0.15",
                "ws,wd,freq\\5,0,0.85\\15,180,0.15\\5,360,0.85",
                "ws,wd,freq\\5,0,0.425\\15,180,0.15\\5,360,0.425",
                "speed,0,90,180,270\\5,0,15,0,70\\15,0,5,0,10",
                "from;4-6;14-16\\N;0;0\\E;15;5\\S;0;0\\W;70;10"
            })
    void weightsAreUnderstoodHoweverTheyAreWritten(String lines) {
        assertEquals(3774.7, read("", lines).withTurbine().aepMwh(), 0.05);
    }

    @Test
    void theBinsOfATabMayBeSharesOfTheYear() {
        Path file = Imports.file(folder, "a.tab", "t\\0 0 70\\2 1 0\\25 75\\5 12.5 37.5\\10 12.5 37.5");
        assertEquals(5, Imports.of("", file).withTurbine().meanSpeedMs(), 1e-9);
    }

    @Test
    void whereTwoReadingsRemainTheRefusalSaysHowToChoose() {
        String lines = "ws,wd,n_obs\\5,270,14\\15,270,2\\5,90,3\\15,90,1";
        Checks.assertRefused(() -> read("", lines), "'n_obs'", "import.titles=,,weight", "import.titles=,,-");
        assertEquals(6.5, read("import.titles=,,weight", lines).withTurbine().meanSpeedMs(), 1e-9);
        assertEquals(10, read("import.titles=,,-", lines).withTurbine().meanSpeedMs(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"flag", "DataStatus", "Quality code", "grid frequency", "Calidad", "scale factor", "rho"})
    void aColumnThatMayChangeTheMeaningIsNamedInAWarning(String title) {
        String lines = "time,ws,wd,battery," + title + "\\2020-01-01 00:00,5,0,12,1\\2020-01-01 01:00,9,0,12,2";
        Imports read = read("", lines);
        Checks.assertContains(read.warned(), title);
        assertFalse(read.warned().contains("battery"));
        assertEquals(9, read("import.where=" + title + "=2", lines).series().speedMs(0));
    }

    @ParameterizedTest
    @CsvSource({
        "-90, 270",
        "725, 5",
        "-450.5, 269.5",
        "360, 360",
        "-999, NaN",
        "9999, NaN",
        "999.9, NaN",
        "-99, NaN",
        "-7999, NaN",
        "1e30, NaN"
    })
    void directionsGoRoundExceptMarksOfNoData(String cell, double degrees) {
        assertEquals(degrees, read("", "ws,wd\\8,10\\9," + cell).series().directionDeg(1));
    }

    @ParameterizedTest
    @CsvSource({"W, 90", "E, 270"})
    void theLetterOIsToldByTheOtherSide(String other, double degrees) {
        assertEquals(degrees, read("", "ws,wd\\8," + other + "\\9,O").series().directionDeg(1));
    }

    @Test
    void minus99IsADirectionAmongOthersBelowZero() {
        assertEquals(261, read("", "ws,wd\\8,-10\\9,-99").series().directionDeg(1));
    }

    @Test
    void droppedRecordsThatBiasTheResultDrawAWarning() {
        Checks.assertContains(
                read("", "ws,wd\\" + "5,10\\".repeat(50) + "20,-999").warned(),
                "1 record without a direction",
                "5.00 m/s",
                "5.29 m/s");
        Checks.assertContains(
                read("", "ws,wd\\" + "5,10\\5,90\\5,180\\".repeat(20) + ",90\\".repeat(5))
                        .warned(),
                "20 % of the records from about 90°");
        assertEquals("", read("", "ws,wd\\" + "5,10\\".repeat(50) + "5,-999").warned());
        String winters = IntStream.range(0, 15)
                .mapToObj(month ->
                        LocalDate.of(2020, 1, 1).plusMonths(month) + " 00:00," + (month % 12 < 3 ? 12 : 6) + ",0\\")
                .collect(Collectors.joining());
        Checks.assertContains(read("", "time,ws,wd\\" + winters).warned(), "seasons unevenly", "8.40 m/s", "7.48 m/s");
    }

    @Test
    void aCalmWithoutADirectionStillCounts() {
        assertEquals(
                8.76 * 1077 / 2, read("", "ws,wd\\10,270\\0,").withTurbine().aepMwh(), 1e-6);
    }

    @Test
    void aSeriesWithoutDirectionsKeepsItsEnergyAndSaysWhatItLacks() {
        Imports read =
                read("", "time,ws\\2020-01-01 00:00,5\\2020-01-01 01:00,10").withTurbine();
        assertEquals(8.76 * (154 + 1077) / 2, read.aepMwh(), 1e-6);
        Checks.assertContains(read.warned(), "no directions");
        Checks.assertContains(TestParks.evaluate(read.park()).problems().toString(), "no directions");
    }

    @Test
    void meansOfSectorsAreARoseAndTheirNumbersNoDegrees() {
        Imports read = read("", "sector,frequency,mean wind speed\\1,10,6\\2,20,7\\3,30,8\\4,40,9")
                .withTurbine();
        assertEquals(8, read.meanSpeedMs(), 1e-9);
        assertEquals(
                270, ((WeibullRose) read.park().getWind()).getSectors().get(3).getCentreDeg());
        Checks.assertContains(read.warned(), "k = 2", "numbers of 4 sectors");
    }

    @Test
    void turbulenceIsTakenFromAColumnOrATable() {
        assertEquals(
                "0.12",
                Parks.settings(read("", "ws,wd,TI (%)\\8,0,10\\9,0,14\\1,0,60").park())
                        .get("site.turbulence"));
        Path table = Imports.file(
                folder,
                "a.wti",
                "#made\\2\\# 0 180\\3 40 40\\5 10 20\\#Sigma Sigma\\5 1 1\\#Bin Counts\\# 0 180\\# 3 9 9\\# 5 3 1");
        assertEquals("0.125", Parks.settings(Imports.of("", table).park()).get("site.turbulence"));
    }

    private Imports read(String settings, String lines) {
        return Imports.of(settings, Imports.file(folder, "wind.csv", lines));
    }
}
