package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.Grids;
import org.cierzo.io.Inspection;
import org.cierzo.io.ParkImport;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.model.Park;
import org.cierzo.model.WeibullRose;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that users bring, against the facts that GDAL and a plain parser have read from them. */
class SampleFilesTest {
    /** Facts that say where a file is from, or how it is written. */
    private static final Set<String> UNSTATED = Set.of(
            "origin",
            "crs",
            "compression",
            "sample_row_from_north_column_value",
            "first_x_y_z_height_a_k",
            "first_sector_frequency_a_k",
            "numbers_after_header",
            "numbers_a_regular_file_would_have");

    @TempDir
    Path folder;

    static Path sample(String name) {
        return TestFiles.shared("reference/formats/" + name);
    }

    @Test
    void eachFileHasItsFacts() throws IOException {
        ObjectMapper json = new ObjectMapper();
        for (Map.Entry<String, JsonNode> file :
                json.readTree(sample("expected.json").toFile()).properties()) {
            JsonNode found =
                    json.valueToTree(Inspection.of(sample(file.getKey()), Optional.empty(), Map.of(), TestParks.CATALOG)
                            .facts());
            for (Map.Entry<String, JsonNode> fact : file.getValue().properties()) {
                if (!UNSTATED.contains(fact.getKey())
                        && !(fact.getKey().equals("first") && fact.getValue().isObject())) {
                    assertAlike(fact.getValue(), found.path(fact.getKey()), file.getKey() + " " + fact.getKey());
                }
            }
        }
    }

    @Test
    void aGeoTiffInDegreesIsProjected() {
        Park park = TestParks.imported(Map.of(), sample("tif/elev.tif"));

        // Row 266, column 400 of expected.json, at 8.1509637 E and 56.5526202 N, by gdaltransform. Resampling smooths
        // it.
        assertEquals("EPSG:32632", park.getCrs());
        assertEquals(
                10,
                Grids.at(Snapshots.of(park.getSite().getElevation()).orElseThrow(), new Position(447806.3, 6267910.2)),
                2);
    }

    @Test
    void hawaiiComesTogetherInAnyOrder() {
        List<Path> files = Stream.of(
                        "shp/Receptors.shp",
                        "map/Elevation_and_roughness_contours_Hawaii.map",
                        "map/Roughness.map",
                        "shp/Boundary.shp",
                        "shp/exclusion.shp",
                        "shp/road.shp",
                        "shp/Kohala_neighbouring_wind_farm.shp",
                        "tab/M2_60m.tab",
                        "wtg/Vestas-V80.wtg")
                .map(SampleFilesTest::sample)
                .toList();
        Park atOnce = TestParks.imported(Map.of(), files.toArray(Path[]::new));
        Park singly = Parks.empty();
        files.forEach(file -> ParkImport.read(List.of(file), Optional.empty(), Map.of(), TestParks.CATALOG)
                .mergeInto(singly, false));

        assertEquals(List.of("EPSG:32605", "EPSG:26904"), List.of(atOnce.getCrs(), singly.getCrs()));
        for (Park park : List.of(atOnce, singly)) {
            ParkSnapshot site = Snapshots.of(park);
            // The boundary's own attribute, and the height of the first turbine in the .rsf file.
            Checks.assertRelative(
                    1_620_072, Shapes.areaM2(site.site().parcels().get(0).shape()), 0.01);
            assertEquals(
                    65,
                    Grids.at(
                            site.site().terrain().elevation().orElseThrow(),
                            site.positions().get(0)),
                    3);
            assertEquals(
                    0.03,
                    Grids.inCell(
                            site.site().terrain().roughness().orElseThrow(),
                            site.positions().get(0)),
                    1e-6);
            assertEquals(
                    List.of(12, 0, 17),
                    List.of(
                            site.turbines().size(),
                            site.ownTurbines().size(),
                            site.site().forbiddenZones().size()));
        }
        TestParks.with(
                atOnce,
                TestFiles.write(
                        folder.resolve("layout.csv"), "lon,lat\n-155.872,20.258\n-155.870,20.254\n-155.866,20.253"));
        assertTrue(TestParks.optimize(atOnce, folder.resolve("hawaii.park"), 3000, 1, 2)
                .after()
                .feasible());
    }

    @ParameterizedTest
    @ValueSource(strings = {"geojson/Kohala_neighbouring_wind_farm.geojson", "kml/Kohala_neighbouring_wind_farm.kml"})
    void degreesLandWhereTheShapefileHasThem(String name) {
        List<Position> expected = Snapshots.of(
                        TestParks.imported(Map.of(), sample("shp/Kohala_neighbouring_wind_farm.shp")))
                .positions();

        ExportsTest.assertSamePlaces(
                expected,
                Snapshots.of(TestParks.imported(Map.of(), sample(name))).positions());
    }

    /** The file's tables have 443, 455 and 554 kW at 6 m/s for 1, 1.025 and 1.225 kg/m3. */
    @ParameterizedTest
    @CsvSource({"1.225, 554", "1.0, 443", "1.0125, 449"})
    void aTurbineFollowsItsDensityTables(double densityKgM3, double powerKw) {
        Park park = TestParks.set(
                TestParks.steadyWind(TestParks.with(TestParks.at(0, 0), sample("wtg/Vestas_V112-3.0_MW.wtg")), 270, 6),
                "site.density=" + densityKgM3);

        Checks.assertRelative(8.76 * powerKw, TestParks.energiesMwh(park)[0], 1e-9);
    }

    /** The file's first sector over water has A of 5.75 m/s at 10 m and 6.83 at 50 m; 22.36 m is halfway in the logarithm. */
    @Test
    void anAtlasIsReadAtAHeight() {
        Park park = TestParks.imported(
                Map.of("import.roughness", "0", "import.height", "22.36068"), sample("lib/gwa3_gwc_j9mubhkw.lib"));

        assertEquals(6.29, ((WeibullRose) park.getWind()).getSectors().get(0).getScaleMs(), 1e-6);
        assertEquals(
                6.76683712,
                ((WeibullRose) TestParks.imported(
                                        Map.of("import.roughness", "0", "import.height", "10"),
                                        sample("lib/Waspdale.gwc"))
                                .getWind())
                        .getSectors()
                        .get(0)
                        .getScaleMs(),
                1e-6);
        Checks.assertRefused(
                () -> TestParks.imported(Map.of("import.height", "90"), sample("lib/hornsrev2.lib")), "from 70 to 70");
    }

    @Test
    void eachWindIoExampleOpensOrSaysWhyNot() throws IOException {
        try (Stream<Path> files = Files.walk(TestFiles.shared("reference/windio/examples"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (file.getFileName().toString().startsWith("GriddedResource")) {
                    Checks.assertRefused(
                            () -> TestParks.imported(Map.of(), file), "2 directions do not divide the circle");
                } else {
                    Park park = TestParks.imported(Map.of(), file);
                    assertTrue(park.getWind() != null || !park.getTurbineTypes().isEmpty(), file.toString());
                }
            }
        }
    }

    @Test
    void theWindIoFormOfCaseStudyOneGivesItsEnergy() {
        Park park = TestParks.imported(
                Map.of(),
                TestFiles.shared(
                        "reference/windio/examples/wind_energy_system/IEA37_case_study_1_2_wind_energy_system.yaml"));

        assertEquals(
                366_941.57116,
                DoubleStream.of(TestParks.energiesMwh(TestParks.set(park, "wake.model=iea37")))
                        .sum(),
                0.001);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wtg/Vestas-V80.wtg",
                "tab/hovsore.tab",
                "lib/gwa3_gwc_j9mubhkw.lib",
                "lib/Waspdale.gwc",
                "map/Roughness.map",
                "shp/road.shp",
                "shp/road.dbf",
                "shp/road.prj",
                "shp/Receptors.shp",
                "kml/Boundary.kml",
                "geojson/Boundary.geojson",
                "tif/elev.tif",
                "grd/ridge_elevation_surfer7.grd",
                "asc/hugo_site.asc",
                "wrg/wrg_example.wrg",
                "mast/windographer_demo_data1.txt",
                "../windio/examples/plant_energy_resource/UniformWeibullResource.nc",
                "../windio/examples/plant_energy_resource/timeseries_vertical_variation.yaml",
                "../windio/examples/plant_wind_farm/IEA37_case_study_1_2_wind_farm.yaml"
            })
    void damageGivesOnlyClearErrors(String name) throws IOException {
        Path sound = sample(name);
        TestFiles.copyFolder(sample("shp"), folder.resolve("copy"));
        Path file = folder.resolve("copy").resolve(sound.getFileName());

        Damage.assertClearErrors(
                Files.readAllBytes(sound),
                file,
                name.startsWith("shp") ? file.resolveSibling(SafeFiles.stem(file) + ".shp") : file);
    }

    private static void assertAlike(JsonNode expected, JsonNode found, String what) {
        if (expected.isNumber()) {
            assertTrue(found.isNumber(), what);
            assertEquals(expected.asDouble(), found.asDouble(), 2e-6 * Math.abs(expected.asDouble()) + 1e-9, what);
        } else if (expected.isArray()) {
            assertEquals(expected.size(), found.size(), what);
            IntStream.range(0, expected.size()).forEach(i -> assertAlike(expected.get(i), found.path(i), what));
        } else if (expected.isObject()) {
            expected.properties().forEach(entry -> assertAlike(entry.getValue(), found.path(entry.getKey()), what));
        } else {
            assertEquals(expected.isNull() ? "" : expected.asText(), found.asText(), what);
        }
    }
}
