package org.cierzo.io.tests;

import static org.cierzo.testing.Checks.assertContains;
import static org.cierzo.testing.Checks.assertRefused;
import static org.cierzo.testing.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.snapshots.TypeFacts;
import org.cierzo.core.text.Text;
import org.cierzo.io.ParkExport;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.TurbineLibrary;
import org.cierzo.model.OperatingMode;
import org.cierzo.model.Park;
import org.cierzo.model.SoundLevel;
import org.cierzo.model.SoundPower;
import org.cierzo.model.TabulatedCurve;
import org.cierzo.model.TurbineType;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats of turbine types, and the marks on doubtful curves. */
class TurbineTypesTest {
    private static final Map<String, String> SIZES = Map.of("import.diameter", "80", "import.hub-height", "70");
    private static final String HAWAII = "reference/projects/hawaii/Turbine types/";

    @TempDir
    Path folder;

    @Test
    void hawaiisTypesKeepTheirRatingSoundAndClass() {
        TurbineType large = type(TestFiles.shared(HAWAII + "Hawaii 2.0 MW.trbx"), Map.of());
        assertEquals(2000, Snapshots.of(large).ratedPowerKw());
        assertEquals(2001, Snapshots.of(large).curve().orElseThrow().ratedPowerKw());
        assertEquals(100, large.getHubHeightM());
        assertEquals("IA", large.getDesignClass().getName());
        assertEquals(0.16, large.getDesignClass().getReferenceTurbulence());
        SoundLevel level = large.getModes().get(0).getSoundPower().getLevels().get(0);
        assertEquals(105.5, level.getTotalDba());
        assertEquals(List.of(83.46, 92.87, 98.12, 101.62, 97.24, 95.82, 94.51, 85.65), level.getOctavesDba());

        TurbineType small = type(TestFiles.shared(HAWAII + "Hawaii 750kW.trbx"), Map.of());
        assertEquals(750, Snapshots.of(small).ratedPowerKw());
        assertEquals(48, small.getRotorDiameterM());
        assertEquals(
                List.of(),
                small.getModes().get(0).getSoundPower().getLevels().get(0).getOctavesDba());
    }

    @Test
    void soundPowerThatIsNotAbsoluteFollowsTheWind() {
        String text = TestFiles.read(TestFiles.shared(HAWAII + "Hawaii 2.0 MW.trbx"))
                .replace("<IsAbsoluteNoiseLevel>true", "<IsAbsoluteNoiseLevel>false");
        SoundPower sound =
                type(write("a.trbx", text), Map.of()).getModes().get(0).getSoundPower();
        assertEquals(10, sound.getWindHeightM());
        assertEquals(6, sound.getLevels().get(6).getSpeedMs());
        assertEquals(105.5 - 1.6, sound.getLevels().get(6).getTotalDba(), 1e-9);
        assertEquals(83.46 - 1.6, sound.getLevels().get(6).getOctavesDba().get(0), 1e-9);
    }

    @Test
    void theNormalModeGivesTheCurveWhereverItStands() {
        TurbineType type = type(TestFiles.sample("formats/two-modes.trbx"), Map.of());
        assertEquals(
                List.of("Normal", "Quiet"),
                type.getModes().stream().map(OperatingMode::getName).toList());
        assertEquals(2010, Snapshots.of(type).curve().orElseThrow().ratedPowerKw());
        assertEquals(20, points(type).get(points(type).size() - 1).speedMs());
        assertEquals(
                1.1, ((TabulatedCurve) type.getCurve()).getOtherAirs().get(0).getDensityKgM3());
        OperatingMode quiet = type.getModes().get(1);
        assertEquals(1500, quiet.getCurve().getPoints().get(1).getPowerKw());
        assertNull(quiet.getSoundPower().getWindHeightM());
        // Eight bands of 90 dB.
        assertEquals(99.031, quiet.getSoundPower().getLevels().get(0).getTotalDba());
    }

    @Test
    void aParkIsWrittenInTheOldestFormatThatHoldsIt() {
        Path sample = TestFiles.sample("format-2/types.park");
        Park park = ParkFiles.load(sample);
        assertEquals(TestFiles.read(sample), new String(ParkFiles.toBytes(park, sample), StandardCharsets.UTF_8));
        assertEquals(2000, Snapshots.of(park).turbineTypes().get(0).ratedPowerKw());

        Park plain = TestParks.at(0, 0);
        assertContains(new String(ParkFiles.toBytes(plain, sample), StandardCharsets.UTF_8), "formatVersion=\"1\"");
        plain.getTurbineTypes().get(0).setStatedRatingKw(1990.0);
        assertContains(new String(ParkFiles.toBytes(plain, sample), StandardCharsets.UTF_8), "formatVersion=\"2\"");
        assertEquals(1990, TestParks.evaluate(plain).ratedPowerKw());
    }

    @Test
    void florisGivesKilowattsOrCoefficients() {
        assertEquals(
                2000,
                Snapshots.of(type(TestFiles.shared("faults/turbines/floris.yaml"), Map.of()))
                        .ratedPowerKw());
        TurbineType old = type(write("v3.yaml", """
                turbine_type: old
                generator_efficiency: 0.9
                hub_height: 70
                rotor_diameter: 80
                ref_density_cp_ct: 1.2
                power_thrust_table: {power: [0.4, 0.45], thrust: [0.8, 0.7], wind_speed: [5, 10]}
                """), Map.of());
        assertRelative(0.9 * 0.45 * 0.6 * 5026.548, points(old).get(1).powerKw(), 1e-6);
        assertEquals(1.2, old.getAirDensityKgM3());
        Path waves = write("waves.yaml", "rotor_diameter: 80\npower_thrust_table:\n  power_thrust_data_file: t.csv\n");
        assertRefused(() -> type(waves, Map.of()), "t.csv", "one condition");
    }

    @Test
    void aForceIsNoCoefficient() {
        assertEquals(
                0.25,
                points(type(TestFiles.shared("faults/turbines/thrust-in-kn.csv"), SIZES))
                        .get(2)
                        .thrustCoefficient());
        Path forces =
                write("forces.csv", "Wind Speed [m/s],Power [kW],Thrust [kN]\n0,0,0\n8,696,157.6\n15,2000,173.2\n");
        assertEquals(0.8, points(type(forces, SIZES)).get(1).thrustCoefficient(), 0.001);
        assertEquals(0.25, points(type(forces, SIZES)).get(2).thrustCoefficient(), 0.001);
    }

    @Test
    void aTableMayHaveCpARatingAndSeveralDensities() {
        TurbineType type = type(write("cp.csv", """
                wind_speed_ms,cp,ct,rated_power_kw,air_density
                10,0.4,0.8,2000,1.225
                20,0.4,0.1,2000,1.225
                10,0.4,0.8,2000,1.0
                20,0.4,0.1,2000,1.0
                """), SIZES);
        assertRelative(0.4 * 0.6125 * 5026.548, points(type).get(0).powerKw(), 1e-6);
        assertEquals(2000, points(type).get(1).powerKw());
        assertRelative(
                0.4 * 0.5 * 5026.548,
                ((TabulatedCurve) type.getCurve())
                        .getOtherAirs()
                        .get(0)
                        .getPoints()
                        .get(0)
                        .getPowerKw(),
                1e-6);
    }

    @Test
    void theEstimatedThrustOfTheV80IsThatOfTheSpecification() {
        String rows = points(TurbineLibrary.find("Vestas V80").type()).stream()
                .map(point -> point.speedMs() + "," + point.powerKw() + "\n")
                .collect(Collectors.joining());
        Map<Double, Double> thrusts = points(type(write("bare.csv", "wind_speed_ms,power_kw\n" + rows), SIZES)).stream()
                .collect(Collectors.toMap(CurveData.Point::speedMs, CurveData.Point::thrustCoefficient));
        Map.of(3.0, 0.0, 8.0, 0.820, 12.0, 0.544, 16.0, 0.204)
                .forEach((speedMs, thrust) -> assertEquals(thrust, thrusts.get(speedMs), 0.0005));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "yaml"})
    void marksAndRatingsOutliveAnExport(String ending) {
        Park park = TestParks.at(0, 0, 900, 0);
        TurbineType estimated = type(TestFiles.shared("faults/turbines/no-thrust.csv"), SIZES);
        estimated.setStatedRatingKw(1950.0);
        park.getTurbineTypes().clear();
        park.getTurbineTypes()
                .addAll(List.of(estimated, TurbineLibrary.find("IEA 3.35 MW").type()));
        IntStream.range(0, 2)
                .forEach(i ->
                        park.getTurbines().get(i).setType(park.getTurbineTypes().get(i)));
        Path file = folder.resolve("out." + ending);
        assertContains(
                ParkExport.write(Snapshots.of(park), file, TestParks.CATALOG, Workers.SINGLE)
                        .toString(),
                "no-thrust (estimated thrust)");

        Park again = TestParks.imported(Map.of(), file);
        assertEquals(1950 + 3350, TestParks.evaluate(again).ratedPowerKw());
        assertContains(
                TestParks.evaluate(again).problems().toString(),
                "'no-thrust' has estimated thrust",
                "'IEA 3.35 MW' has an idealised curve");
    }

    @Test
    void aWaspFileKeepsItsRatingAndItsSecondMode() {
        String table = "<PerformanceTable AirDensity='1.225' MaximumNoiseLevel='%s'><Comments>%s</Comments><DataTable>"
                + "<DataPoint WindSpeed='4' PowerOutput='60000' ThrustCoEfficient='0.8'/>"
                + "<DataPoint WindSpeed='14' PowerOutput='%s' ThrustCoEfficient='0.3'/></DataTable></PerformanceTable>";
        TurbineType type = type(
                write(
                        "two.wtg",
                        "<WindTurbineGenerator RotorDiameter='80' RatedPower='2000000'>"
                                + Text.format(table, 105, "Loud", 2030000) + Text.format(table, 101, "Quiet", 1600000)
                                + "</WindTurbineGenerator>"),
                SIZES);
        assertEquals(
                List.of("'Loud': 2,000 kW, up to 105 dB(A)", "'Quiet': 1,600 kW, up to 101 dB(A)"),
                TypeFacts.modes(type));
    }

    private Path write(String name, String text) {
        return TestFiles.write(folder.resolve(name), text);
    }

    private static TurbineType type(Path file, Map<String, String> settings) {
        return TestParks.imported(settings, file).getTurbineTypes().get(0);
    }

    private static List<CurveData.Point> points(TurbineType type) {
        return ((CurveData.Tabulated) Snapshots.of(type).curve().orElseThrow()).points();
    }
}
