package org.cierzo.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.Problem;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.design.tests.model.House;
import org.cierzo.design.tests.model.Village;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.files.Folders;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.model.Park;
import org.cierzo.study.records.RunFolder;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParkExtensionsTest {
    private static final String NAMESPACE = "urn:example:village";

    @TempDir
    Path folder;

    private final Park park = TestParks.at(0, 0, 1000, 0);
    private final House house = Villages.addHouse(park, 0, 2000, 1.5);
    private final Village village = (Village) house.eContainer();

    private String saved(Park saved) {
        ParkFiles.save(saved, folder.resolve("farm.park"));
        return TestFiles.read(folder.resolve("farm.park"));
    }

    private Park loaded(String text) {
        return ParkFiles.load(TestFiles.write(folder.resolve("farm.park"), text));
    }

    private static List<String> causes(Park checked, Problem.Kind kind) {
        return ParkValidator.problems(Snapshots.of(checked), TestParks.CATALOG).stream()
                .filter(problem -> problem.kind() == kind)
                .map(Problem::cause)
                .toList();
    }

    @Test
    void anExtensionMakesFormatTwoAndComesBack() {
        village.setHall(house);
        String text = saved(park);

        Checks.assertContains(text, "formatVersion=\"2\"", "xsi:type=\"village:Village\" version=\"2\"");
        assertEquals(
                List.of(new Villages.Dwelling(new Position(0, 2000), 1.5)),
                Snapshots.of(loaded(text))
                        .extension(Villages.Dwellings.class)
                        .orElseThrow()
                        .all());
        assertEquals(text, saved(loaded(text)));
    }

    @Test
    void withoutItsLastElementTheParkIsAsBefore() {
        village.getHouses().clear();

        assertEquals(saved(TestParks.at(0, 0, 1000, 0)), saved(park));
        assertEquals(Snapshots.of(TestParks.at(0, 0, 1000, 0)), Snapshots.of(park));
    }

    @Test
    void anOlderVersionIsMigratedBeforeItIsScreened() {
        String text = saved(park);
        String old = text.replace(" version=\"2\"", " version=\"1\"").replace("limit=", "most=");

        assertEquals(text, saved(loaded(old)));
        Checks.assertRefused(
                () -> loaded(old.replace("most=\"1.5", "most=\"loud")), "older version: limit must be a number");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Village\" version=\"2 | Village\" version=\"3 | newer plug-in",
                "Village\" version=\"2\" | Village\" | and a version",
                "village:Village | village:House | kind of extension",
                "village:Village | cierzo:MissingExtension | a plug-in's extension",
                "limit= | most= | a house has no attribute 'most'",
                "hall=\"house-1 | hall=\"turbine-1 | no house with the id 'turbine-1'",
                "id=\"house-1 | id=\"turbine-1 | used twice",
                "xmlns:village= | xmlns:other=\"urn:other\" xmlns:village= | the namespace urn:other"
            })
    void damageIsRefusedWithItsLine(String sound, String damaged, String cause) {
        village.setHall(house);
        String text = saved(park).replace(sound, damaged);

        Checks.assertRefused(() -> loaded(text), "farm.park, line ", cause);
    }

    @Test
    void aFieldOutOfItsRangeIsAFault() {
        house.setName("Mill");
        house.setLimit(101);

        assertEquals(
                List.of("In the house 'Mill', Limit must be a number from 0 to 100 (per km²), not 101.0"),
                causes(park, Problem.Kind.FAULT));
    }

    @Test
    void withoutItsBundleAllIsKeptThroughEditsCopiesAndRuns() throws IOException {
        float[] readings = new float[200_000];
        Random random = new Random(1);
        IntStream.range(0, readings.length).forEach(i -> readings[i] = random.nextFloat());
        village.setReadings(Parks.numbers(readings));
        house.setName("Año <1> & \"two\"\nlines");
        house.setId("parcel-1");
        house.setGarden(Parks.circle(new Position(0, 2000), 30));

        Park without = EcoreUtil.copy(loaded(saved(park).replace(NAMESPACE, "urn:gone")));
        Checks.assertContains(causes(without, Problem.Kind.WARNING).get(0), "urn:gone", "rules are unchecked");
        assertEquals(
                "parcel-2",
                TestParks.addParcel(without, TestParks.box(0, 0, 1000, 500)).getId());
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere")).resolve("copy.park");
        ParkFiles.save(without, elsewhere);
        String once = TestFiles.read(elsewhere);
        ParkFiles.save(ParkFiles.load(elsewhere), elsewhere);
        assertEquals(once, TestFiles.read(elsewhere));
        Path run = TestParks.optimize(ParkFiles.load(elsewhere), elsewhere, 50, 1, 1)
                .folder()
                .path();
        // As from a cluster, which sends a record back without its data files.
        RunFolder received = new RunFolder(Files.createDirectory(folder.resolve("received")));
        received.receive(
                Stream.of("start.park", "best.park", "history.json.gz", "run.json")
                        .collect(Collectors.toMap(name -> name, name -> SafeFiles.read(run.resolve(name)))),
                ParkFiles.load(elsewhere));
        Path best = received.bestPark();
        Folders.delete(run);

        Folders.delete(folder.resolve("farm.data"));
        Folders.delete(elsewhere.resolveSibling("copy.data"));

        Park again = ParkFiles.load(TestFiles.write(best, TestFiles.read(best).replace("urn:gone", NAMESPACE)));
        village.setVersion(2);
        assertTrue(EcoreUtil.equals(village, again.getExtensions().get(0)));
        Folders.delete(best.resolveSibling("best.data"));
        Checks.assertContains(causes(ParkFiles.load(best), Problem.Kind.FAULT).get(0), ".floats is missing");
    }
}
