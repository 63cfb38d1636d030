package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Curtailments;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.Grids;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.FrequencyTable;
import org.cierzo.model.Park;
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

class ParkFilesTest {
    private static final Path SAMPLE = TestFiles.sample("format-1/everything.park");

    @TempDir
    Path folder;

    @Test
    void formatOneOpensWholeAndSavesAsItWas() {
        Park park = ParkFiles.load(SAMPLE);

        assertEquals("Año <b>& co", park.getName());
        assertEquals(6_000_500.456, park.getTurbines().get(0).getY());
        assertEquals(
                List.of(0.2, 0.8),
                ((FrequencyTable) park.getWind()).getRows().get(1).getSpeedFrequencies());
        assertEquals(
                SAMPLE.resolveSibling("maps/aerial.png").toString(),
                park.getSite().getPictures().get(0).getFile());
        assertEquals(TestFiles.read(SAMPLE), new String(ParkFiles.toBytes(park, SAMPLE), StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "formatVersion=\"1\" | formatVersion=\"99\" | newer Cierzo",
                "x=\"500500.123\" | x=\"NaN\" | line 45: x must be a number",
                "x=\"500500.123\" | '' | line 45: <turbines> needs both x and y",
                "id=\"turbine-2\" | id=\"turbine-1\" | line 46: the id 'turbine-1' is used twice",
                "type=\"turbine-type-2\" | type=\"other.park#type\" | line 46: there is no turbine type",
                "locked=\"true\" | lokced=\"true\" | no attribute 'lokced'",
                "cierzo:CubicCurve | cierzo:Circle | kind of curve",
                "xmlns:xsi= | xmlns:j=\"java://java.lang.Thread\" xmlns:xsi= | namespace",
                "<cierzo:Park | <!DOCTYPE p [<!ENTITY e SYSTEM \"other.txt\">]><cierzo:Park | no DOCTYPE"
            })
    void damageIsRefusedWithItsPlace(String sound, String damaged, String cause) {
        Path file = TestFiles.write(
                folder.resolve("bad.park"), TestFiles.read(SAMPLE).replace(sound, damaged));

        Checks.assertRefused(() -> ParkFiles.load(file), "bad.park", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"terrain", "series", "points"})
    void theOtherWindsOfFormatOneOpenWhole(String name) {
        Park park = ParkFiles.load(TestFiles.sample("format-1/" + name + ".park"));
        assertEquals(
                "250-290@4-12", Curtailments.format(park.getTurbines().get(0).getCurtailments()));
        assertEquals(
                12.5, Grids.at(Snapshots.of(park).site().terrain().elevation().orElseThrow(), new Position(50, 0)));
        // Each has a mean of 8 m/s at the turbine; as a Weibull law, that is an A of 9 m/s.
        assertEquals(8, TestParks.evaluate(park).turbines().get(0).meanSpeedMs(), 0.03);
    }

    @Test
    void aFileCutAnywhereIsRefused() {
        String text = TestFiles.read(SAMPLE).strip();
        for (int length = 0; length < text.length(); length += 23) {
            Path file = TestFiles.write(folder.resolve("cut.park"), text.substring(0, length));

            Checks.assertRefused(() -> ParkFiles.load(file), "cut.park");
        }
    }

    @RepeatedTest(5)
    void coordinatesKeepEveryBit(RepetitionInfo repetition) {
        Park park = TestParks.at(new Random(repetition.getCurrentRepetition())
                .doubles(40, -1e7, 1e7)
                .toArray());

        ParkFiles.save(park, folder.resolve("a.park"));

        assertEquals(Snapshots.of(park), Snapshots.of(ParkFiles.load(folder.resolve("a.park"))));
    }

    @Test
    void aFailedSaveLeavesTheOldFileAndNoDraft() {
        Path file = TestFiles.write(folder.resolve("a.park"), "old");

        Checks.assertRefused(() -> ParkFiles.save(TestParks.at(Double.NaN, 0), file), "not saved");

        assertEquals("old", TestFiles.read(file));
        assertArrayEquals(new String[] {"a.park"}, folder.toFile().list());
    }
}
