package org.cierzo.io.tests;

import static org.cierzo.testing.Checks.assertContains;
import static org.cierzo.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Numbering;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.validation.TurbineLimit;
import org.cierzo.io.ParkExport;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.ParkImport;
import org.cierzo.model.Park;
import org.cierzo.model.Turbine;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports into a park that has turbines and types already. */
class ImportAgainTest {
    private static final String OURS = "Turbines/My wind farm.shp";
    private static final String THEIRS = "Turbines/Kohala neighbouring wind farm.shp";
    private static final String LARGE = "Turbine types/Hawaii 2.0 MW.trbx";
    private static final String SMALL = "Turbine types/Hawaii 750kW.trbx";
    private static final String HOME = "name,x_m,y_m\nWTG06,0,0\nWTG07,500,0\n";

    @TempDir
    Path folder;

    private Park park = Parks.empty();

    @Test
    void aNeighboursAssumedTypeIsWarnedOfAndDoesNotChangeWithOurs() {
        add(Map.of("import.type", "Vestas V80"), false, write("layout.csv", HOME));
        assertContains(
                add(Map.of(), false, write("neighbours.csv", "x_m,y_m\n0,900\n"))
                        .toString(),
                "'Vestas V80' is assumed");

        assertContains(add(Map.of("import.type", "Vestas V112-3.0"), true).toString(), "1 neighbouring turbine");
        assertEquals(List.of(112.0, 112.0, 80.0), rotorsM());
    }

    @Test
    void aNewCurveOfTheSameNameLeavesTheNeighboursAndKeepsThePrice() {
        String curve = "wind_speed_ms,power_kw,ct,diameter_m,hub_height_m\n4,60,0.8,D,70\n14,2000,0.3,D,70\n";
        add(
                Map.of(),
                false,
                write("layout.csv", HOME),
                write("neighbours.csv", "x_m,y_m\n0,900\n"),
                write("t.csv", curve.replace("D", "80")));
        park.getTurbineTypes().get(0).setPrice(2e6);
        add(Map.of(), true, write("t.csv", curve.replace("D", "90")));
        assertEquals(List.of(90.0, 90.0, 80.0), rotorsM());
        assertEquals(2e6, park.getTurbines().get(0).getType().getPrice());
    }

    @Test
    void onHawaiiEachFarmGetsItsOwnTypeAndItsLayoutComesBack() {
        add(Map.of(), false, hawaii(OURS), hawaii(LARGE), hawaii(THEIRS));
        add(Map.of(), true, hawaii(THEIRS), hawaii(SMALL));
        assertEquals(14, Collections.frequency(rotorsM(), 80.0));
        assertEquals(12, Collections.frequency(rotorsM(), 48.0));

        String before = text();
        add(Map.of(), true, hawaii(OURS));
        add(Map.of(), true, hawaii(THEIRS));
        assertEquals(before, text());
    }

    @Test
    void aTypeIsNamedFromTheFilesTheParkOrTheLibrary() {
        add(Map.of("import.type", "hawaii 2.0 mw"), false, hawaii(OURS), hawaii(LARGE), hawaii(SMALL));
        assertEquals(List.of(), add(Map.of("import.type", "Generic Turbine 750kW"), false, hawaii(THEIRS)));
        assertEquals(List.of(80.0, 48.0), rotorsM().stream().distinct().toList());
        add(Map.of("import.type", "Siemens SWT-2.3-93"), true, hawaii(THEIRS));
        assertEquals(List.of(80.0, 93.0), rotorsM().stream().distinct().toList());
        assertRefused(
                () -> add(Map.of("import.type", "V81"), true, hawaii(OURS)),
                "Hawaii 2.0 MW",
                "IEA 10 MW (idealised curve)");
    }

    @Test
    void ourCurveIsNotTakenForTheOneThatTheNeighboursName() {
        add(Map.of(), false, write("layout.csv", HOME), write("neighbours.csv", "x_m,y_m,type\n0,900,E48\n"));
        add(Map.of("import.type", "Vestas V80"), false);
        assertEquals(List.of(80.0, 80.0, 0.0), rotorsM());
    }

    @Test
    void aCurveThatCameWithoutReplaceIsSwappedInWithIt() {
        add(Map.of("import.type", "Vestas V112-3.0"), false, write("layout.csv", HOME));
        add(Map.of(), false, hawaii(SMALL));
        assertEquals(List.of(112.0, 112.0), rotorsM());
        add(Map.of(), true, hawaii(SMALL));
        assertEquals(List.of(48.0, 48.0), rotorsM());
    }

    @Test
    void oneLayoutInTwoFilesIsReadOnce() {
        add(Map.of(), false, write("layout.csv", "x_m,y_m\n0.4,0\n500,0.3\n"), write("layout.txt", HOME));
        assertEquals(List.of("WTG06", "WTG07"), names());
    }

    @ParameterizedTest
    @CsvSource({"ridge,csv", "ridge,xlsx", "iea37-cs3,xlsx"})
    void aRoundTripChangesNothing(String example, String ending) {
        park = TestParks.example(example);
        park.getTurbines().remove(0);
        park.getTurbines()
                .get(0)
                .setHubHeightM(park.getTurbines().get(0).getType().getHubHeightM());
        park.getTurbineTypes().get(0).setName("A name that is too long for a sheet: [1]");
        park.getTurbineTypes().get(0).setPrice(1e6);
        park.getSite().getForbiddenZones().forEach(zone -> zone.setBarsCables(false));
        String before = text();
        Path file = folder.resolve("out." + ending);
        ParkExport.write(Snapshots.of(park), file, TestParks.CATALOG, Workers.SINGLE);

        assertEquals(List.of(), add(Map.of(), true, file));
        assertEquals(before, text());
        assertNull(TestParks.imported(Map.of(), file).getTurbines().get(1).getHubHeightM());
    }

    @Test
    void anUpdateMovesByNameAndKeepsTheRest() {
        add(Map.of("import.type", "Vestas V80"), false, write("layout.csv", HOME));
        Turbine seventh = park.getTurbines().get(1);
        seventh.setHubHeightM(95.0);
        seventh.setLocked(true);
        Map<String, String> update = Map.of("import.update", "true");

        add(update, false, write("layout.csv", "name,x_m,y_m\n,900,900\nwtg07,550,40\n"));
        assertEquals(List.of("WTG06", "WTG07", "WTG08"), names());
        assertEquals(
                TestParks.positions(0, 0, 550, 40, 900, 900), Snapshots.of(park).positions());
        assertSame(seventh, park.getTurbines().get(1));
        assertEquals(95, seventh.getHubHeightM());
        assertTrue(seventh.isLocked());
        assertEquals(List.of(80.0, 80.0, 80.0), rotorsM());

        assertContains(
                add(update, true, write("layout.csv", "name,x_m,y_m,hub_height_m\nWTG07,560,40,120\n"))
                        .toString(),
                "another type or hub height");
        assertEquals(List.of("WTG07"), names());
        assertRefused(() -> add(update, false, write("layout.csv", "name,x_m,y_m\nA,0,0\n")), "goes by name");
        assertRefused(() -> add(update, false, write("layout.csv", "name,x_m,y_m\nWTG07,0,0\nWTG07,9,9\n")), "has two");
    }

    @ParameterizedTest
    @CsvSource({"T01 T15 T02, T16", "WTG-099, WTG-100", "8 9, 10", "Mast A1 A2 B7, A3", "North South, T3"})
    void numberingGoesOn(String names, String next) {
        List<String> series = List.of(names.split(" "));
        assertEquals(next, new Numbering(series, series, "T").next());
    }

    @Test
    void tooManyTurbinesAreRefusedInAFileAndInAPark() {
        int count = TurbineLimit.MOST_TURBINES + 1;
        Path layout = write(
                "layout.csv",
                IntStream.range(0, count)
                        .mapToObj(i -> 300 * i + ",0\n")
                        .collect(Collectors.joining("", "x_m,y_m\n", "")));
        assertRefused(() -> add(Map.of(), false, layout), "limit of 10,000 turbines");
        Path large = write(
                "large.park",
                "<cierzo:Park xmlns:cierzo='urn:cierzo:park' formatVersion='1'>"
                        + "<turbines x='0' y='0'/>".repeat(count) + "</cierzo:Park>");
        assertRefused(() -> ParkFiles.load(large), "limit of 10,000 turbines");
    }

    /** Returns the warnings. */
    private List<String> add(Map<String, String> settings, boolean replace, Path... files) {
        ParkImport read = ParkImport.read(List.of(files), Optional.empty(), settings, TestParks.CATALOG);
        read.mergeInto(park, replace);
        return read.warnings();
    }

    private List<Double> rotorsM() {
        return Snapshots.of(park).turbines().stream()
                .map(TurbineData::rotorDiameterM)
                .toList();
    }

    private List<String> names() {
        return park.getTurbines().stream().map(Turbine::getName).toList();
    }

    private String text() {
        return new String(ParkFiles.toBytes(park, folder.resolve("a.park")), StandardCharsets.UTF_8);
    }

    private Path write(String name, String text) {
        return TestFiles.write(folder.resolve(name), text);
    }

    private static Path hawaii(String name) {
        return TestFiles.shared("reference/projects/hawaii/" + name);
    }
}
