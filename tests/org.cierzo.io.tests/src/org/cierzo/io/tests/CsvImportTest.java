package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.AreaData;
import org.cierzo.core.park.CatalogueData;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.park.WindData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.io.ParkImport;
import org.cierzo.model.Park;
import org.cierzo.model.WeibullRose;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvImportTest {
    private static final Map<String, String> SIZES = Map.of("import.diameter", "80", "import.hub-height", "70");
    private static final String ROSE_HEADER = "sector_centre_deg,frequency,weibull_a_ms,weibull_k\n";

    private final Park park = Parks.empty();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x_m,y_m\n1000.5,20\n3000,40",
                "\uFEFFY (m);X (m)\r\n20;1000,5\r\n\r\n40;3000\r\n",
                "My farm\n\nname\tEasting [km]\tNorthing [km]\nA\t1.0005\t0.02\nB\t3\t0.04\n",
                "1000.5 20\n3000 40",
                "\"x\",\"y\",\n\"1,000.5\",20,\n\"3,000.0\",40,"
            })
    void aLayoutIsReadHoweverItWasSaved(String text) {
        read("layout.csv", text);

        assertEquals(
                TestParks.positions(1000.5, 20, 3000, 40), Snapshots.of(park).positions());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total,4000,60", "SUM:,4000,60\nMean,2000,30", ",Average,"})
    void aSummaryAtTheEndIsNoTurbine(String summary) {
        String notes = read("layout.csv", "name,x_m,y_m\nTotal,1000,20\nB,3000,40\n" + summary);

        assertEquals(TestParks.positions(1000, 20, 3000, 40), Snapshots.of(park).positions());
        Checks.assertContains(notes, "line 4 sums the table up");
    }

    @Test
    void anAccentMayBeSpeltInEitherWay() {
        read("boundary.csv", "part,x,y\nPeña,0,0\nPen\u0303a,900,0\nPeña,0,900");

        assertEquals("Peña", park.getSite().getParcels().get(0).getName());
    }

    @Test
    void utf16IsDecoded() throws IOException {
        Path file =
                Files.writeString(folder.resolve("layout.txt"), "name\tx\ty\nPeñón\t900\t2\n", StandardCharsets.UTF_16);

        assertEquals(
                "Peñón", TestParks.imported(Map.of(), file).getTurbines().get(0).getName());
    }

    @ParameterizedTest
    @CsvSource({
        "power_w, 66600, 2000000",
        "Power (MW), 0.0666, 2",
        "power, 66600, 2000000",
        "power, 0.0666, 2",
        "power, 66.6, 2000"
    })
    void powerIsReadByItsHeaderOrJudgedByTheRotor(String title, String low, String rated) {
        String notes = read("v80.csv", "wind_speed_ms," + title + ",ct\n4," + low + ",0.8\n17," + rated + ",0.2\n");

        assertEquals(
                Optional.of(new CurveData.Tabulated(
                        List.of(new CurveData.Point(4, 66.6, 0.8), new CurveData.Point(17, 2000, 0.2)))),
                Snapshots.of(park).turbineTypes().get(0).curve());
        assertEquals(title.equals("power"), notes.contains("no unit"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "180,0.3,9,2\n360,0.1,7,2\n270,0.4,10,2\n90,0.2,8,2",
                "N,10,7,2\nE,20,8,2\nSouth,30,9,2\nw,40,10,2",
                "0,10.2,7,2\n90,20.4,8,2\n180,30.6,9,2\n270,40.8,10,2"
            })
    void aRoseIsTheSameHoweverItIsWritten(String rows) {
        read("rose.csv", ROSE_HEADER + rows);

        List<WindData.Sector> expected = List.of(
                new WindData.Sector(0, 0.1, 7, 2),
                new WindData.Sector(90, 0.2, 8, 2),
                new WindData.Sector(180, 0.3, 9, 2),
                new WindData.Sector(270, 0.4, 10, 2));
        assertEquals(
                Optional.of(new WindData.Rose(expected)), Snapshots.of(park).wind());
    }

    @Test
    void frequenciesWithinATenthOfAPerCentAreUsedAsGiven() {
        assertEquals("", read("rose.csv", ROSE_HEADER + "0,0.5,7,2\n180,0.4995,7,2"));
        assertEquals(0.4995, ((WeibullRose) park.getWind()).getSectors().get(1).getFrequency());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x_m,y_m/0,0/500,abc | line 3",
                "x_m,y_m/0,0/500, | line 3",
                "x_m,y_m/0,0/500,NaN | line 3",
                "x_m,y_m | no rows",
                "lon,lat/7.84,55.49/7.85,155.48 | line 3: this is no longitude and latitude",
                "x;y/1,500;2,500 | import.decimal",
                "wind_speed_ms,power_kw,ct/4,66,0.8/4,70,0.8 | line 3",
                "sector,frequency,a,k/0,0.5,7,2/180,0.3,7,2 | sum to 0.8",
                "sector,frequency,a,k/0,0.5,7,2/90,0.5,7,2 | 180 degrees apart"
            })
    void badInputIsRefusedWithItsCause(String lines, String cause) {
        Checks.assertRefused(() -> read("data.csv", lines.replace('/', '\n')), "data.csv", cause);
    }

    @Test
    void aRingInsideAnotherIsAHoleAndOneApartAParcel() {
        read(
                "boundary.csv",
                "part,x_m,y_m\n1,0,0\n1,900,0\n1,0,900\n2,100,100\n2,200,100\n2,100,200\n3,2000,0\n3,2900,0\n3,2000,900");

        assertEquals(
                List.of(
                        new ShapeData.Outline(
                                TestParks.positions(0, 0, 900, 0, 0, 900),
                                List.of(TestParks.positions(100, 100, 200, 100, 100, 200))),
                        new ShapeData.Outline(TestParks.positions(2000, 0, 2900, 0, 2000, 900), List.of())),
                Snapshots.of(park).site().parcels().stream()
                        .map(AreaData::shape)
                        .toList());
    }

    @RepeatedTest(6)
    void filesMayComeOneByOneInAnyOrder(RepetitionInfo repetition) {
        List<Runnable> imports = new ArrayList<>(List.of(
                () -> read("layout.csv", "x_m,y_m\n0,0\n"),
                () -> read("flat.csv", "wind_speed_ms,power_kw,ct\n0,1000,0.5\n99,1000,0.5"),
                () -> read("rose.csv", ROSE_HEADER + "0,0.5,7,2\n180,0.5,7,2")));
        Collections.shuffle(imports, new Random(new SplittableRandom(repetition.getCurrentRepetition()).nextLong()));

        imports.forEach(Runnable::run);

        assertEquals(8760, TestParks.evaluate(park).aepMwh(), 1e-6);
    }

    @RepeatedTest(4)
    void randomDamageIsReadOrRefusedAndNeverCrashes(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        List<String> samples = List.of(
                ROSE_HEADER + "0,0.5,7,2\n180,0.5,7,2",
                "wind_speed_ms,power_kw,ct\n4,66,0.8\n17,2000,0.2",
                "part,x_m,y_m\n1,0,0\n1,900,0\n1,0,900");
        String noise = ",;\n\"-.e09 #\t";
        int refused = 0;
        for (int i = 0; i < 150; i++) {
            StringBuilder text = new StringBuilder(samples.get(i % samples.size()));
            random.ints(2, 0, text.length())
                    .forEach(at -> text.setCharAt(at, noise.charAt(random.nextInt(noise.length()))));
            try {
                TestParks.imported(SIZES, TestFiles.write(folder.resolve("data.csv"), text.toString()));
            } catch (InputException e) {
                Checks.assertContains(e.getMessage(), "data.csv");
                refused++;
            }
        }
        assertTrue(refused > 0);
    }

    /** Returns the notes. */
    private String read(String name, String text) {
        Path file = TestFiles.write(folder.resolve(name), text);
        Map<String, String> settings = text.contains("ct") && !text.startsWith("sector") ? SIZES : Map.of();
        return String.join(
                "\n",
                ParkImport.read(List.of(file), Optional.empty(), settings, TestParks.CATALOG)
                        .mergeInto(park, false));
    }

    @Test
    void cataloguesAreReadInTheirUnits() {
        Park park = TestParks.imported(
                Map.of(),
                TestFiles.write(
                        folder.resolve("cables.csv"),
                        "Level;Section (mm²);Ampacity (A);R (Ω/km);Price (EUR/km)\nMV;95;260;0,41;19500\nHV;240;500;0,15;90000\n"),
                TestFiles.write(
                        folder.resolve("transformers.csv"),
                        "name,rating_mva,load_loss_kw,price\nMain,40,170,900000\n"));
        assertEquals(
                new CatalogueData(
                        List.of(new CatalogueData.Conductor("95 mm²", 95, 260, 0.41, 0, 19.5)),
                        List.of(new CatalogueData.Conductor("240 mm²", 240, 500, 0.15, 0, 90)),
                        List.of(new CatalogueData.Transformer("Main", 40_000, 170, 0, 900_000))),
                Snapshots.of(park).infrastructure().catalogue());
    }
}
