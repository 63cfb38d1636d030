package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.WindData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesImportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2016-01-13 15:30 | 2016-01-13 15:40",
                "2016-01-13T15:30:00Z | 2016-01-13T15:40:00.000Z",
                "13/01/2016 15:30 | 13/01/2016 15:40",
                "1/13/2016 3:30 PM | 1/13/2016 3:40:00 PM",
                "13.01.16 15:30 | 13.01.16 15:40",
                "13-Jan-2016 15:30 | 13-JAN-2016 15:40",
                "201601131530 | 20160113 1540",
                "2016/01/13 17:00+01:30 | 2016/01/13 10:40-0500",
                "42382.645833 | 42382.652778",
                "1452699000 | 1452699600",
                "Jan 13 2016 15:30 | January 13 2016 15:40"
            })
    void datesAreReadInTheirUsualSpellings(String first, String second) {
        WindData.Series series =
                read(Map.of(), "Timestamp;Wind speed (m/s);Direction\n" + second + ";6,5;NNE\n" + first + ";7;10");
        assertEquals("2016-01-13T15:30", series.start());
        assertArrayEquals(
                new double[] {600, 6.5, 22.5},
                new double[] {series.secondsBefore(1), series.speedMs(1), series.directionDeg(1)});
    }

    @Test
    void dayOrMonthFirstIsSettledByTheWholeColumnOrAsked() {
        String table = "date,time,ws,wd\n09/01/2016,22:00,5,0\n09/01/2016,23:00,5,0\n";
        Checks.assertRefused(() -> read(Map.of(), table), "line 2", "import.dates=day-first");
        assertEquals(
                "2016-09-01T22:00",
                read(Map.of("import.dates", "month-first"), table).start());
        assertEquals(
                "2016-09-01T22:00",
                read(Map.of(), table + "09/25/2016,00:00,5,0").start());
        assertEquals(
                "2016-01-09T22:00",
                read(Map.of(), table + "10/01/2016,00:00,5,0").start());
        Checks.assertRefused(
                () -> read(Map.of(), table + "25/09/2016,00:00,5,0\n09/26/2016,00:00,5,0"), "line 5", "another order");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,speed,woher/2016-01-01 00:00,5,270 | import.titles=time,speed_ms,direction_deg",
                        "time,speed,direction/2016-02-30 00:00,5,0 | line 2: '2016-02-30 00:00' is not a date",
                "time,speed,direction/2016-01-01 00:00,-999,0 | no valid record",
                        "time,speed,direction/2016-01-01 00:00,calm,0 | line 2: 'calm'",
                "date,speed,direction/2016-01-01,5,0/2016-01-01,6,0/2016-01-01,7,0 | repeat the time"
            })
    void aBadSeriesIsRefusedWithItsCause(String lines, String cause) {
        Checks.assertRefused(() -> read(Map.of(), lines.replace('/', '\n')), "mast.csv", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo_data2.csv", "campbell_scientific_demo_data1.csv", "windographer_demo_data1.txt"})
    void aMastGivesEachHeightOrThoseAskedFor(String name) {
        Path file = TestFiles.shared("reference/formats/mast/" + name);
        ParkSnapshot park = Snapshots.of(TestParks.imported(Map.of(), file));
        WindData.Series series = (WindData.Series) WindLevels.atHubs(park).orElseThrow();
        assertEquals(188, series.size());
        assertEquals(
                9.56478,
                IntStream.range(0, 188).mapToDouble(series::speedMs).average().orElseThrow(),
                1e-5);
        assertEquals(114.2, series.directionDeg(0), 1e-5);
        assertArrayEquals(new double[] {40, 60, 80}, WindLevels.heightsM((WindData.Profile)
                park.wind().orElseThrow()));
        assertEquals(
                "40",
                Parks.settings(TestParks.imported(Map.of("import.columns", "Spd40mS, Dir38mS"), file))
                        .get("site.wind-height"));
    }

    @Test
    void aRowOfUnitsMayRepeatThoseOfTheTitlesButNotContradictThem() {
        assertEquals(
                10,
                read(Map.of(), "speed_kmh,direction\nkm/h,deg\n36,0\n#DIV/0!,0").speedMs(0));
        Checks.assertRefused(() -> read(Map.of(), "speed_kmh,direction\nm/s,deg\n36,0"), "line 2", "contradicts");
    }

    private WindData.Series read(Map<String, String> settings, String text) {
        return (WindData.Series)
                Snapshots.of(TestParks.imported(settings, TestFiles.write(folder.resolve("mast.csv"), text)))
                        .wind()
                        .orElseThrow();
    }

    /** Each is 5 m/s from 36.87 degrees, twice, ten minutes apart. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,u100,v100,u10,v10/2020-01-01 00:00,-3,-4,1,1/2020-01-01 00:10,-3,-4,1,1 |",
                "Year,Month,Day,Hour,Minute,wind speed at 100m,wind direction at 100m/2020,1,1,0,0,5,36.87/2020,1,1,0,10,5,36.87 |",
                "TOA5,a/TIMESTAMP,RECORD,WS_ms_Avg,WindDir_D1_WVT/TS,RN,,Deg/,,Avg,WVc/2020-01-01 00:00:00,0,5,36.87/2020-01-01 00:10:00,1,5,36.87 |",
                "Zeit;Tempo;Woher/2020-01-01 00:00;18,0;36,87/2020-01-01 00:10;18,0;36,87 | time,speed_kmh,direction_deg"
            })
    void aSeriesIsReadInItsUsualForms(String text, String titles) {
        WindData.Series series = (WindData.Series) WindLevels.atHubs(Snapshots.of(TestParks.imported(
                        titles == null ? Map.of() : Map.of("import.titles", titles),
                        TestFiles.write(folder.resolve("a.csv"), text.replace('/', '\n')))))
                .orElseThrow();

        assertArrayEquals(
                new double[] {2, 600, 5, 36.87},
                new double[] {series.size(), series.secondsBefore(1), series.speedMs(1), series.directionDeg(1)},
                0.001);
    }
}
