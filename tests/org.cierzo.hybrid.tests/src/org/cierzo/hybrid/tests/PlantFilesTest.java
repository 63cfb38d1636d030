package org.cierzo.hybrid.tests;

import static org.cierzo.testing.Checks.assertContains;
import static org.cierzo.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cierzo.core.registry.Catalog;
import org.cierzo.hybrid.Hours;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.Plant;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.Runs;
import org.cierzo.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlantFilesTest {
    @TempDir
    private Path folder;

    private final List<String> notes = new ArrayList<>();

    @Test
    void aPlantOfTheFirstFormatOpensWholeAndIsSavedUnchanged() {
        Path sample = TestFiles.sample("format-1/town.plant");
        Plant plant = PlantFiles.load(sample);
        assertEquals(Hours.PER_YEAR, plant.getWind().getValues().size());
        PlantFiles.save(plant, folder.resolve("again.plant"));
        assertEquals(TestFiles.read(sample), TestFiles.read(folder.resolve("again.plant")));
        assertEquals(
                "finished",
                Runs.Entry.of(RunFolder.at(TestFiles.sample("format-1/sizing"))).status());
    }

    @Test
    void otherFilesAreRefused() {
        assertRefused(() -> PlantFiles.load(TestFiles.example("ridge")), "ridge.park", "plant");
        Path newer = TestFiles.write(
                folder.resolve("newer.plant"),
                TestFiles.read(TestFiles.examplePlant()).replace("formatVersion=\"1\"", "formatVersion=\"2\""));
        assertRefused(() -> PlantFiles.load(newer), "newer Cierzo");
    }

    /** Each value is its month and hour, so any shift shows. */
    @Test
    void tenMinutesOfALeapYearBecomeItsHours() {
        List<Double> hours =
                demand(series(LocalDateTime.of(2020, 1, 1, 0, 0), 366 * 144, 10, "", PlantFilesTest::marked));
        assertEquals(
                IntStream.range(0, Hours.PER_YEAR)
                        .mapToObj(hour -> 100.0 * (Hours.month(hour) + 1) + hour % 24)
                        .toList(),
                hours);
        assertContains(notes.toString(), "29 February", "averaged");
    }

    @Test
    void aYearFromJulyInUtcIsBroughtToLocalTime() {
        List<Double> hours = demand(
                series(LocalDateTime.of(2021, 7, 1, 0, 0), 8760, 60, "Z", PlantFilesTest::marked),
                "plant.utc-offset=-3");
        assertEquals(List.of(103.0, 104.0), hours.subList(0, 2));
        assertContains(notes.toString(), "UTC", "plant.utc-offset");
    }

    @Test
    void gapsAreFilledAndNamed() {
        List<Double> hours = demand(series(
                LocalDateTime.of(2021, 1, 1, 0, 0),
                8760,
                60,
                "",
                time -> time.getDayOfYear() == 10 || time.getDayOfYear() == 3 && time.getHour() == 5
                        ? ""
                        : marked(time)));
        assertEquals(hours.subList(0, 24), hours.subList(9 * 24, 10 * 24));
        assertEquals(105, hours.get(2 * 24 + 5));
        assertContains(notes.toString(), "25 hours");
    }

    @Test
    void badSeriesAreRefusedWithTheirCause() {
        LocalDateTime start = LocalDateTime.of(2021, 1, 1, 0, 0);
        assertRefused(
                () -> demand(series(start, 8760, 60, "", time -> time.equals(start.plusHours(3)) ? "-5" : "7")),
                "demand.csv, line 5",
                "negative");
        assertRefused(() -> demand(series(start, 4000, 60, "", PlantFilesTest::marked)), "4,760 hours");
        assertRefused(() -> demand("demand_kw\n" + "5\n".repeat(8000)), "8,000 rows");
        Plant plant = TestPlants.piedraBuena();
        plant.getDemandProfileKw().remove(0);
        assertRefused(() -> TestPlants.simulator(plant), "has 23");
    }

    @Test
    void megawattsWithoutDatesAreAYear() {
        assertEquals(Collections.nCopies(8760, 2500.0), demand("Load [MW]\n" + "2.5\n".repeat(8784)));
    }

    private List<Double> demand(String table, String... settings) {
        Plant plant = PlantFiles.blank("Town");
        PlantFiles.importDemand(
                plant,
                TestFiles.write(folder.resolve("demand.csv"), table),
                PlantFiles.readingSettings(Catalog.installed(), Map.of(), TestPlants.settings(settings)),
                notes::add);
        return plant.getDemand().getValues();
    }

    private static String marked(LocalDateTime time) {
        return Integer.toString(100 * time.getMonthValue() + time.getHour());
    }

    private static String series(
            LocalDateTime start, int rows, int stepMinutes, String zone, Function<LocalDateTime, String> value) {
        return IntStream.range(0, rows)
                .mapToObj(row -> start.plusMinutes((long) row * stepMinutes))
                .map(time -> time + zone + "," + value.apply(time))
                .collect(Collectors.joining("\n", "time,demand_kw\n", "\n"));
    }
}
