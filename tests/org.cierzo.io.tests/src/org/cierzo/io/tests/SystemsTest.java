package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.park.Position;
import org.cierzo.io.Inspection;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Coordinate systems as files spell them, against PROJ. */
class SystemsTest {
    @TempDir
    Path folder;

    /** Each place is given twice, in the system and in degrees, and the two must meet. */
    @Test
    void aSampleOfTheRegisterLandsInPlace() {
        for (String[] row : rows().toList()) {
            Path layout = layout(row[5], row[3] + "," + row[4]);
            Path degrees = write("substation.csv", "lon,lat\n" + row[1] + "," + row[2]);
            Imported both = Imported.of(degrees, layout);
            Position substation = new Position(
                    both.park().getSubstations().get(0).getX(),
                    both.park().getSubstations().get(0).getY());

            // The modified Krovak projection is read as the plain one.
            assertEquals(0, both.positions().get(0).distanceM(substation), row[0].matches("551[56]") ? 1 : 0.1, row[0]);
            assertEquals("EPSG:" + row[0], codeOf(layout), row[0]);
        }
    }

    /** NAD27 has one shift for many states, good to 10 m. OSGB36 has one that is good to 2 m. */
    @Test
    void onlyARoughDatumWarns() {
        Checks.assertContains(
                Imported.in("EPSG:32617", layout("EPSG:26717", "500000,4400000"))
                        .warnings(),
                "datum",
                "about 10 m");
        assertEquals(
                "",
                Imported.in("EPSG:32630", layout("EPSG:27700", "433498,367108")).warnings());
        assertEquals(
                "",
                Imported.in("EPSG:26716", layout("EPSG:26717", "250000,4400000"))
                        .warnings());
        Checks.assertContains(
                Imported.of(layout("EPSG:26717", "500000,4400000")).warnings(), "datum", "about 10 m");
    }

    @Test
    void anUnknownDatumWarnsUnlessItsShiftIsGiven() {
        String bessel = text(31_467).replaceAll("Deutsches_Hauptdreiecksnetz|DHDN", "Local");
        String shifted = bessel.replace("]],PRIMEM", "],TOWGS84[598.1,73.7,418.2,0.202,0.045,-2.455,6.7]],PRIMEM");
        Imported known = Imported.of(layout(shifted, "3548894.391,5685254.082"));

        Checks.assertContains(Imported.of(layout(bessel, "3548894,5685254")).warnings(), "datum 'D_Local'", "500 m");
        assertEquals(
                List.of("", "EPSG:32632"),
                List.of(known.warnings(), known.park().getCrs()));
        // 9.7 E, 51.3 N.
        assertEquals(0, known.positions().get(0).distanceM(new Position(548_801.0, 5_683_419.5)), 2);
    }

    @Test
    void aCodeIsNotTakenAgainstTheTerms() {
        String moved = text(3006)
                .replace("\"Central_Meridian\",15.0", "\"Central_Meridian\",16.0")
                .replaceFirst("]$", ",AUTHORITY[\"EPSG\",\"3006\"]]");
        Path layout = layout(moved, "500000,6600000");

        assertEquals(null, codeOf(layout));
        Checks.assertContains(Imported.of(layout).warnings(), "claims to be EPSG:3006");
        assertTrue(Imported.of(layout).positions().get(0).x() > 550_000);
    }

    /** A datum of another country has the very same numbers. */
    @Test
    void aSystemOnAnUnknownDatumHasNoCode() {
        assertEquals(null, codeOf(layout(text(3006).replace("SWEREF99", "Mine"), "500000,6600000")));
    }

    @Test
    void aProjectionThatIsLackingIsRefusedByName() {
        Checks.assertRefused(() -> Imported.of(layout("EPSG:8857", "500000,6600000")), "Equal Earth");
        Checks.assertRefused(
                () -> Imported.of(layout(
                        text(3006).replace("SWEREF99_TM", "Atlas").replace("Transverse_Mercator", "Robinson"),
                        "500000,6600000")),
                "'Atlas'",
                "--crs");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "urn:ogc:def:crs,crs:EPSG::25832,crs:EPSG::5783 | 25832",
                "http://www.opengis.net/def/crs/EPSG/0/25832 | 25832",
                "urn:ogc:def:crs:EPSG:6.18.3:3857 | 3857",
                "EPSG:26914+6360 | 26914",
                "EPSG:7415 | 28992",
                "+proj=utm +zone=21 +south +datum=WGS84 +units=m +no_defs | 32721",
                "Projection UTM;Zone 21;Datum WGS84;Units METERS;Yshift 10000000;Parameters | 32721",
                "Projection STATEPLANE;Fipszone 4202;Datum NAD83;Units FEET;Parameters | 2276",
                "Projection ALBERS;Datum NAD83;Units METERS;Parameters;29 30 0.0 /* 1st;45 30 0;-96 0 0;23 0 0;0;0 | 5070"
            })
    void otherSpellingsAreKnown(String text, int code) {
        assertEquals("EPSG:" + code, codeOf(layout(text.replace(';', '\n'), "500000,600000")));
    }

    /** The register's shifts for ED50 change at 42.16 N here; one file must not be torn by that. */
    @Test
    void oneFileHasOneShift() {
        StringBuilder column = new StringBuilder();
        for (int i = 0; i < 40; i++) {
            column.append("550000,").append(4_650_000 + 1000 * i).append('\n');
        }
        List<Position> places = Imported.in("EPSG:32629", layout("EPSG:23029", column.toString()))
                .positions();

        for (int i = 1; i < places.size(); i++) {
            assertEquals(1000, places.get(i).distanceM(places.get(i - 1)), 0.05);
        }
    }

    @Test
    void damagedTextGivesOnlyClearErrors() throws IOException {
        Path layout = layout("", "600000,2200000");
        for (String[] row : rows().filter(row -> row[0].equals("27572")).toList()) {
            Damage.assertClearErrors(row[5].getBytes(StandardCharsets.UTF_8), folder.resolve("layout.prj"), layout);
        }
    }

    private static Stream<String[]> rows() {
        return TestFiles.read(TestFiles.sample("formats/systems.tsv"))
                .lines()
                .skip(1)
                .map(line -> line.split("\t"));
    }

    private static String text(int code) {
        return rows().filter(row -> row[0].equals("" + code)).findFirst().orElseThrow()[5];
    }

    private static Object codeOf(Path file) {
        return Inspection.of(file, Optional.empty(), Map.of(), TestParks.CATALOG)
                .facts()
                .get("crs_code");
    }

    private Path layout(String system, String rows) {
        write("layout.prj", system);
        return write("layout.csv", "x,y\n" + rows);
    }

    private Path write(String name, String text) {
        return TestFiles.write(folder.resolve(name), text);
    }
}
