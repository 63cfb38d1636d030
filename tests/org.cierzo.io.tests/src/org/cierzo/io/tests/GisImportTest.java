package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.io.ParkExport;
import org.cierzo.model.Park;
import org.cierzo.model.Polygon;
import org.cierzo.model.Turbine;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the layers and attributes of GIS files mean. */
class GisImportTest {
    private static final Path PACKAGE = TestFiles.sample("formats/site.gpkg");
    private static final String SQUARE =
            "<Polygon><outerBoundaryIs><LinearRing><coordinates>8,56 8.1,56 8.1,56.1 8,56</coordinates></LinearRing></outerBoundaryIs></Polygon>";

    @TempDir
    Path folder;

    /** 19 E 52 N, 15.5 E 60 N and 40 W 10 S, in their UTM zones by PROJ. */
    @ParameterizedTest
    @CsvSource({
        "2180, 32634, 362705.634, 5762926.813, 2180",
        "3006, 32633, 527888.664, 6651516.576, 3006",
        "5880, 32724, 390399.227, 8894421.411, 32724"
    })
    void nationalSystemsLandInPlace(int code, int zone, double x, double y, int parkCode) {
        Path file = fault("turbines-" + code + ".shp");

        assertEquals(0, Imported.in("EPSG:" + zone, file).positions().get(0).distanceM(new Position(x, y)), 0.01);
        assertEquals("EPSG:" + parkCode, Imported.of(file).park().getCrs());
    }

    @ParameterizedTest
    @CsvSource({"polish-names.shp, EPSG:32630", "comp.geojson, EPSG:25832"})
    void namesTypesAndHubsAreRead(String name, String system) {
        Park park = Imported.of(fault(name)).park();
        Turbine turbine = park.getTurbines().get(0);

        assertEquals(
                List.of("Łąka 1", "V80", 90.0, system),
                List.of(turbine.getName(), turbine.getType().getName(), turbine.getHubHeightM(), park.getCrs()));
    }

    @Test
    void kmlHasModelsLabelsAndLinks() {
        Park lease = Imported.of(fault("lease.kml")).park();
        ParkSnapshot linked = Snapshots.of(Imported.of(fault("boundary.kmz")).park());

        assertEquals(List.of("T1", "T2"), names(Imported.of(fault("layout-models.kml"))));
        assertEquals(
                List.of(0, 1),
                List.of(lease.getTurbines().size(), lease.getSite().getParcels().size()));
        // A square of 4 km with a hole of 2 km, and an island of 1 km in the hole.
        assertEquals(
                13e6,
                linked.site().parcels().stream()
                        .mapToDouble(parcel -> Shapes.areaM2(parcel.shape()))
                        .sum(),
                10);
    }

    @Test
    void aLinkStaysInsideItsFolder() throws IOException {
        Files.createDirectories(folder.resolve("map/parts"));
        Path outside = write("outside.kml", kml(placemark("T9", "<Point><coordinates>8,56</coordinates></Point>")));
        write("map/parts/a b.kml", kml(placemark("Site boundary", SQUARE) + link("../map.kml")));
        Imported read = Imported.of(write(
                "map/map.kml",
                kml(link("parts/a%20b.kml")
                        + link("parts/a b.kml")
                        + link("../outside.kml")
                        + link(outside.toString())
                        + link(outside.toUri().toString()))));

        assertEquals(
                List.of(0, 1),
                List.of(names(read).size(), read.park().getSite().getParcels().size()));
        Checks.assertContains(read.warnings(), "'../outside.kml'", "'file:", "not followed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'t_hh': 78, 't_model': 'M80', 't_ttlh': 118, 't_state': 'TX' | 78",
                "'height:hub': '262 ft', 'model': 'M80', 'power': 'generator' | 79.8576",
                "'Nabenhoehe': '103,9', 'Typenbezei': 'M80', 'EinheitBet': 'In Betrieb' | 103.9",
                "'Nabenhöhe der Windenergieanlage': 91, 'Typenbezeichnung': 'M80' | 91",
                "'ALTURA_BUJ': 80, 'MODELO': 'M80' | 80",
                "'hauteur_mo': '80 m', 'Modèle': 'M80' | 80",
                "'Hub height (ft)': 250, 'type': 'M80' | 76.2",
                "'t_hh': -9999, 't_model': 'M80' |"
            })
    void theFieldsOfRegistersAreKnown(String fields, Double hubM) {
        Imported read = Imported.of(points("turbines", fields));
        Turbine turbine = read.park().getTurbines().get(0);

        assertEquals(
                Arrays.asList(hubM, "M80", ""),
                Arrays.asList(turbine.getHubHeightM(), turbine.getType().getName(), read.warnings()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hauteur_ma", "tip_height", "rotor_diam", "Bauwerkstyp", "permit_status"})
    void aFieldThatIsNotUsedIsNamed(String title) {
        Imported read = Imported.of(points("turbines", "'" + title + "': 150"));

        Checks.assertContains(read.warnings(), "'" + title + "'");
        assertEquals(null, read.park().getTurbines().get(0).getHubHeightM());
    }

    @Test
    void aStatusDecidesWhichTurbinesStand() {
        Path file = points(
                "neighbours",
                "'name': 'A', 'status': 'operating'",
                "'name': 'B', 'status': 'Endgültig stillgelegt'",
                "'name': 'C', 'status': 'planned'",
                "'name': 'D', 'status': 'Vorübergehend stillgelegt'",
                "'name': 'E', 'decommissi': '2019-03-01'");
        Imported all = Imported.of(file);
        Imported picked = Imported.of(Map.of("import.where", "Status=operating, endgültig stillgelegt"), file);

        assertEquals(List.of("A", "C", "D"), names(all));
        Checks.assertContains(all.warnings(), "'Endgültig stillgelegt' are left out", "'planned'", "'decommissi'");
        assertEquals(List.of("A", "B"), names(picked));
        assertFalse(picked.warnings().contains("status"), picked.warnings());
        Checks.assertRefused(() -> Imported.of(Map.of("import.where", "status=built"), file), "'planned'");
    }

    @ParameterizedTest
    @CsvSource({
        "Exclusions, Parcel 12, forbidden",
        "Map, Exclusion boundary, forbidden",
        "Map, Non-buildable, forbidden",
        "Map, Ausschlussfläche, forbidden",
        "Map, Boundary less exclusions, boundary",
        "Constraints, Site boundary, boundary",
        "Map, farm_inlcusion_region, boundary"
    })
    void namesTellAllowedFromForbiddenGround(String layer, String name, String role) {
        Park park = Imported.of(write("a.kml", kml("<name>" + layer + "</name>" + placemark(name, SQUARE))))
                .park();

        assertEquals(role.equals("boundary"), park.getSite().getForbiddenZones().isEmpty());
        assertEquals(role.equals("forbidden"), park.getSite().getParcels().isEmpty());
    }

    /** GDAL wrote its layers in three systems. The first turbine and the road's start are at 8.15 E, 56.44 N. */
    @Test
    void aGeoPackageBringsItsLayersTogether() {
        Imported read = Imported.of(PACKAGE);
        ParkSnapshot park = Snapshots.of(read.park());
        Position first = new Position(447_591.9726, 6_255_376.1038);

        assertEquals(List.of("Łąka 1", "T2"), names(read));
        assertEquals(
                List.of("EPSG:25832", 91.5),
                List.of(read.park().getCrs(), park.turbines().get(0).hubHeightM()));
        ExportsTest.assertSamePlaces(
                List.of(first, first),
                List.of(
                        park.positions().get(0),
                        park.infrastructure().roads().get(0).line().vertices().get(0)));
        // Half a circle of 1 km, less a square of 100 m.
        assertEquals(1, park.site().parcels().size());
        Checks.assertRelative(
                Math.PI / 2 * 1e6 - 1e4,
                Shapes.areaM2(park.site().parcels().get(0).shape()),
                3e-4);
        Checks.assertContains(read.warnings(), "'Woods'", "'Met masts'");
    }

    @Test
    void aLayerOrARolePicksFromAGeoPackage() {
        Park woods = Imported.of(Optional.of(Role.FORBIDDEN), Map.of("import.layer", "woods"), PACKAGE)
                .park();

        assertEquals(
                List.of(1, 0),
                List.of(
                        woods.getSite().getForbiddenZones().size(),
                        woods.getTurbines().size()));
        assertEquals(List.of("Łąka 1", "T2"), names(Imported.of(Optional.of(Role.NEIGHBOURS), Map.of(), PACKAGE)));
        Checks.assertRefused(
                () -> Imported.of(Map.of("import.layer", "lakes"), PACKAGE), "no layer 'lakes'", "'Woods'");
    }

    /** One layer is a query without end, and the other has a computed column of a gigabyte. */
    @Test
    void noneOfAGeoPackagesOwnCodeRuns() throws IOException {
        Path file = Files.copy(TestFiles.sample("formats/queries.gpkg"), folder.resolve("a b%.gpkg"));
        Imported read = Imported.of(file);

        assertEquals(List.of("T1"), names(read));
        Checks.assertContains(read.warnings(), "'endless'", "query");
        assertEquals(List.of("a b%.gpkg"), List.of(folder.toFile().list()));
    }

    @Test
    void aDamagedGeoPackageGivesOnlyClearErrors() throws IOException {
        Damage.assertClearErrors(Files.readAllBytes(PACKAGE), folder.resolve("site.gpkg"), folder.resolve("site.gpkg"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.geojson", "a.kml", "a.shp"})
    void anExportComesBackUnchanged(String name) {
        Park park = TestParks.at(424_000, 6_150_000, 424_500, 6_150_010);
        park.setCrs("EPSG:32632");
        park.getTurbines().get(1).setHubHeightM(90.0);
        Polygon wood = TestParks.box(425_000, 6_150_000, 426_000, 6_151_000);
        wood.getHoles()
                .add(TestParks.box(425_200, 6_150_200, 425_700, 6_150_700).getOutline());
        TestParks.addZone(park, wood, 0);
        ParkExport.write(Snapshots.of(park), folder.resolve(name), TestParks.CATALOG, Workers.SINGLE);
        Imported back = Imported.of(folder);

        assertEquals(
                Arrays.asList(null, 90.0),
                back.park().getTurbines().stream().map(Turbine::getHubHeightM).toList());
        assertEquals(
                750_000,
                Shapes.areaM2(Snapshots.of(back.park())
                        .site()
                        .forbiddenZones()
                        .get(0)
                        .area()
                        .shape()),
                1);
        assertEquals("", back.warnings());
    }

    /** The boundary's first vertex, the first receptor and the picture's corner are GDAL's, in the project's UTM zone. */
    @Test
    void theMapsOfHawaiiComeTogetherAsSaved() {
        Path project = TestFiles.shared("reference/projects/hawaii");
        Imported read = Imported.of(
                Map.of("import.cell", "50"),
                Stream.of(
                                "Buildable area",
                                "GIS data",
                                "Receptors",
                                "Turbines/My wind farm.shp",
                                "Turbines/Kohala neighbouring wind farm.shp")
                        .map(project::resolve)
                        .toArray(Path[]::new));
        ParkSnapshot park = Snapshots.of(read.park());

        assertEquals(
                List.of("EPSG:32605", 14, 26, 1, 18, 1, 1),
                List.of(
                        read.park().getCrs(),
                        park.ownTurbines().size(),
                        park.turbines().size(),
                        park.site().parcels().size(),
                        park.site().forbiddenZones().size(),
                        park.infrastructure().roads().size(),
                        read.park().getSite().getPictures().size()));
        assertTrue(park.site().terrain().elevation().isPresent()
                && park.site().terrain().roughness().isPresent());
        ExportsTest.assertSamePlaces(
                TestParks.positions(200_020.985, 2_243_296.304, 199_400.276, 2_241_817.904, 194_765.832, 2_244_358.273),
                List.of(
                        ((ShapeData.Outline) park.site().parcels().get(0).shape())
                                .rings()
                                .get(0)
                                .get(0),
                        ((ShapeData.Disc) park.site()
                                        .forbiddenZones()
                                        .get(3)
                                        .area()
                                        .shape())
                                .centre(),
                        Snapshots.position(read.park().getSite().getPictures().get(0))));
    }

    @Test
    void ofSeveralLeasesOneCanBePicked() {
        Path leases = TestFiles.shared("reference/projects/offshore/gis/proposed_lease_areas_singlepart.shp");
        Imported all = Imported.of(leases.getParent());
        ParkSnapshot one = Snapshots.of(
                Imported.of(Map.of("import.where", "name=target"), leases).park());

        assertEquals(9, all.park().getSite().getParcels().size());
        Checks.assertContains(all.warnings(), "'target'", "import.where");
        // The area is ogrinfo's.
        assertEquals(
                144_876_680,
                one.site().parcels().stream()
                        .mapToDouble(parcel -> Shapes.areaM2(parcel.shape()))
                        .sum(),
                1);
    }

    private static List<String> names(Imported read) {
        return read.park().getTurbines().stream().map(Turbine::getName).toList();
    }

    private static Path fault(String name) {
        return TestFiles.shared("faults/gis/" + name);
    }

    private static String kml(String content) {
        return "<kml><Document>" + content + "</Document></kml>";
    }

    private static String placemark(String name, String geometry) {
        return "<Placemark><name>" + name + "</name>" + geometry + "</Placemark>";
    }

    private static String link(String address) {
        return "<NetworkLink><Link><href>" + address + "</href></Link></NetworkLink>";
    }

    private Path points(String name, String... fields) {
        return write(
                name + ".geojson",
                IntStream.range(0, fields.length)
                        .mapToObj(i -> "{'type': 'Feature', 'properties': {" + fields[i]
                                + "}, 'geometry': {'type': 'Point', 'coordinates': [8.1" + i + ", 56]}}")
                        .collect(Collectors.joining(",", "{'type': 'FeatureCollection', 'features': [", "]}"))
                        .replace('\'', '"'));
    }

    private Path write(String name, String text) {
        return TestFiles.write(folder.resolve(name), text);
    }
}
