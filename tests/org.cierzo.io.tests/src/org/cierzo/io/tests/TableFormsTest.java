package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.WindData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.io.Inspection;
import org.cierzo.model.Park;
import org.cierzo.model.Turbine;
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

class TableFormsTest {
    private static final String TIMES = "\\2020-01-01 00:00,%s\\2020-01-01 00:10,%<s";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"us-register.csv, 2, 78, 95", "german-register.csv, 2, 103.9, 91", "maker-in-a-cell.csv, 3, , "})
    void registersAreRead(String name, int count, Double firstHubM, Double secondHubM) {
        List<Turbine> turbines =
                Imports.of("", Imports.fault("layouts/" + name)).park().getTurbines();
        assertEquals(count, turbines.size());
        assertEquals(
                Arrays.asList(firstHubM, secondHubM),
                Arrays.asList(turbines.get(0).getHubHeightM(), turbines.get(1).getHubHeightM()));
        // 0.005° of latitude.
        assertEquals(
                556, Snapshots.position(turbines.get(0)).distanceM(Snapshots.position(turbines.get(count - 1))), 1.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Aerogenerador;Coordenada X (m);Coordenada Y (m);Altura de buje\\A1;500100,5;4600200;80\\A2;500600;4600200;91,44",
                "Éolienne;X (Lambert 93);Y (Lambert 93);Hauteur du moyeu\\A1;500100,5;4600200;80\\A2;500600;4600200;91,44",
                "WEA-Nr.;Rechtswert;Hochwert;Nabenhöhe [m]\\A1;500.100,5;4.600.200;80 m\\A2;500.600,0;4.600.200;91,44 m",
                "name,Easting (UTM 30N),Northing (UTM 30N),hub height\\A1,500100.5,4600200,80 m\\A2,500600,4600200,300 ft",
                "Speed and power of x, y\\Rev,3\\name,x,y,hub,owner\\A1,500100.5,4600200,80,North Wind Power\\A2,500600,4600200,91.44,x y\\End of list",
                "name  x          y        hub height\\A1    500100.5   4600200  80\\A2    500600     4600200  91.44",
                "# name x y hub\\A1 500100.5 4600200 80\\A2 500600 4600200 91.44",
                "name,x,y,hub,status\\A0,1,1,50,Decommissioned\\A1,500100.5,4600200,80,Operational\\A9,,,80,Planned\\A2,500600,4600200,91.44,Operational"
            })
    void aLayoutIsReadInAnyLanguageAndShape(String lines) {
        assertEquals(
                List.of(List.of("A1", 500_100.5, 4_600_200.0, 80.0), List.of("A2", 500_600.0, 4_600_200.0, 91.44)),
                read("", lines).park().getTurbines().stream()
                        .map(each -> List.of(each.getName(), each.getX(), each.getY(), each.getHubHeightM()))
                        .toList());
    }

    @Test
    void aLayoutWithoutAHeaderIsReadByItsValues() {
        Turbine turbine = read(
                        "",
                        "Kohala 1\t202059\t2242844\tOld farm\tG 750kW\\Kohala 2\t202180\t2242688\tOld farm\tG 750kW")
                .park()
                .getTurbines()
                .get(1);
        assertEquals(
                List.of("Kohala 2", 202_180.0, 2_242_688.0, "G 750kW"),
                List.of(
                        turbine.getName(),
                        turbine.getX(),
                        turbine.getY(),
                        turbine.getType().getName()));
        Checks.assertContains(
                read("", "1,202059,2242844,80\\2,202180,2242688,95").warned(),
                "column 4 are not used",
                "name,x_m,y_m,-");
        assertEquals(
                7,
                read("import.titles=name,x_m,y_m,-", "A,5,7,north\\B,900,8,south")
                        .park()
                        .getTurbines()
                        .get(0)
                        .getY());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Nr;Oost;Noord\\1;202059;2242844\\2;202180;2242688",
                "kiedy;ile;skąd\\2020-01-01 00:00;5,5;270\\2020-01-01 00:10;6;250",
                "2020-01-01;00:00;5.5;270\\2020-01-01;00:10;6;250",
                "kant,andel,skala,form\\0,10,8,2\\90,20,8,2\\180,30,9,2\\270,40,9,2.1",
                "vind,effekt,tryk\\4,66,0.8\\10,1341,0.79\\17,2000,0.2",
                "fart,retning,antal\\5,270,14\\15,270,2\\5,90,3"
            })
    void aRefusalShowsASettingThatWorks(String lines) {
        Path file = Imports.file(folder, "curve.csv", lines);
        String message =
                assertThrows(InputException.class, () -> Imports.of("", file)).getMessage();
        Checks.assertContains(
                message, lines.startsWith("2") ? "no header" : "'" + lines.split("[;,]")[0] + "'", "may fit: --set ");
        Park park =
                Imports.of(message.replaceFirst(".*may fit: --set ", ""), file).park();
        assertEquals(
                1,
                Stream.of(
                                park.getWind() != null,
                                !park.getTurbines().isEmpty(),
                                !park.getTurbineTypes().isEmpty())
                        .filter(held -> held)
                        .count());
    }

    /** Each is 10 m/s from 90 degrees. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,Wind Speed (mph),Wind Direction (°) | 22.369,90 |",
                "time,ws,wd\\,knots,deg | 19.438,90 |",
                "Wind speeds in km/h\\time,speed,dir | 36,90 |",
                "time,speed,dir | 36 km/h,90 deg |",
                "time,speed,unit,dir | 19.438,kt,90 |",
                "valid,sknt,drct | 19.438,90 |",
                "time,ws,wd_rad | 10,1.570796 |",
                "Zeitstempel,Windgeschwindigkeit 100 m (m/s),Windrichtung 98 m | 10,90 | 100",
                "Fecha/Hora,Velocidad del viento a 80m,Dirección del viento | 10,90 | 80",
                "Horodatage,Vitesse moyenne du vent (m/s),Direction du vent | 10,90 |",
                "Timestamp,Spd262ftN,Spd262ftNStd,Spd262ftNMax,Dir | 10,1,14,90 | 79.8576",
                "Timestamp,40m Wind Speed (m/s),40m Wind Speed max (m/s),40m Wind Direction (°) | 10,14,90 | 40",
                "latitude,longitude,elevation\\52.5,13.4,38\\time,wind_speed_100m (km/h),wind_direction_100m (°) | 36,90 | 100",
                "time,U50M,V50M | -10,0 | 50",
                "time,WS_80_315,Ch13_Vane_78.00m_NNW_Avg_Deg | 10,90 | 80",
                "time,Anem12_60m_mph,Dir | 22.369,90 | 60",
                "time,ws100,wd100,a 80m | 10,90,1 | 100",
                "Hub-Height=120 Timezone=0\\when,M(m/s),D(deg) | 10,90 | 120",
                "Channel #,1\\Height,50 m\\Units,mph\\Channel #,7\\Units,deg\\Date & Time Stamp,CH1Avg,CH1SD,CH7Avg | 22.369,1,90 | 50"
            })
    void unitsAndHeightsAreReadWhereverTheyAreWritten(String header, String cells, String heightM) {
        Imports read = read("", header + Text.format(TIMES, cells));
        assertArrayEquals(
                new double[] {600, 10, 90},
                new double[] {
                    read.series().secondsBefore(1),
                    read.series().speedMs(1),
                    read.series().directionDeg(1)
                },
                0.001);
        assertEquals(heightM, Parks.settings(read.park()).get("site.wind-height"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1583020800",
                "1583020800000",
                "1583020800.0",
                "1.5830208e12",
                "1. März 2020 00:00",
                "01-mars-2020 00:00"
            })
    void timesAreReadInMoreSpellings(String time) {
        assertEquals(
                "2020-03-01T00:00",
                read("", "time;ws;wd\\" + time + ";5;0").series().start());
    }

    @Test
    void feetAreNotConvertedTwiceInASystemOfFeet() {
        String rows = "\\A,6500000,1850000";
        Position bare = Snapshots.of(
                        read("import.crs=EPSG:2229", "name,x,y" + rows).park())
                .positions()
                .get(0);
        assertEquals(
                0,
                Snapshots.of(read("import.crs=EPSG:2229", "name,x_ft,y_ft" + rows)
                                .park())
                        .positions()
                        .get(0)
                        .distanceM(bare),
                0.001);
    }

    @Test
    void aBuoysClockIsNoHubHeight() {
        WindData.Series series = read(
                        "",
                        "#YY MM DD hh mm WDIR WSPD\\#yr mo dy hr mn degT m/s\\2020 03 02 01 00 200 7.5\\2020 03 02 01 10 210 8.5")
                .series();
        assertEquals(List.of("2020-03-02T01:00", 600.0), List.of(series.start(), series.secondsBefore(1)));
    }

    @Test
    void aTableMayStateItsSystem() {
        assertEquals(
                "EPSG:25832",
                read("", "name,x,y,epsg\\A,500000,5800000,25832").park().getCrs());
        Checks.assertRefused(
                () -> read("", "name,x,y,UTM zone\\A,700000,5800000,32\\B,300000,5800000,33"),
                "import.where=UTM zone=32");
    }

    @Test
    void thePlacesOfMastsAreInspectedAndAreNoTurbines() {
        Path file = TestFiles.shared("reference/projects/hawaii/Mast locations/Mast locations.xlsx");
        assertEquals(
                List.of("M2", "M3", "Kohala Airport"),
                Inspection.of(file, Optional.empty(), Map.of(), TestParks.CATALOG)
                        .facts()
                        .get("names"));
        Checks.assertRefused(() -> Imports.of("", file), "masts");
    }

    /** Whatever words the cells hold, and whatever stands above the table, every row is a turbine. */
    @RepeatedTest(3)
    void noWordInACellMakesItsRowTheHeader(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        List<String> words =
                List.of("Wind", "Power", "x", "y", "North", "East", "speed", "time", "Nord GmbH", "lat", "a k f");
        Supplier<String> word = () -> words.get(random.nextInt(words.size()));
        for (int trial = 0; trial < 15; trial++) {
            int rows = 1 + random.nextInt(6);
            String text = (word.get() + " " + word.get() + "\\").repeat(random.nextInt(3))
                    + "name,x_m,y_m,owner,maker\\"
                    + IntStream.range(0, rows)
                            .mapToObj(i -> "T" + i + "," + 500 * i + ",7," + word.get() + "," + word.get() + "\\")
                            .collect(Collectors.joining());
            String saved = text.replace(',', ",;\t".charAt(trial % 3));
            assertEquals(
                    rows,
                    assertDoesNotThrow(() -> read("", saved), saved)
                            .park()
                            .getTurbines()
                            .size(),
                    saved);
        }
    }

    private Imports read(String settings, String lines) {
        return Imports.of(settings, Imports.file(folder, "table.csv", lines));
    }
}
