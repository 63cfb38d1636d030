package org.cierzo.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.CableData;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Infrastructure;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Conductor;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.TurbineType;
import org.cierzo.study.compare.OpenedRun;
import org.cierzo.study.compare.RunComparison;
import org.cierzo.study.records.RunFolder;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Here, since two cost evaluators of a plug-in are installed. */
class ComparedPricesTest {
    private final Evaluator evaluator = new Evaluator(TestParks.CATALOG, Workers.SINGLE);

    @TempDir
    Path folder;

    static Stream<Arguments> changes() {
        Map<String, Consumer<Park>> changes = new TreeMap<>();
        Stream.of(
                        "roads.price=7",
                        "cables.trench-price=7",
                        "electrical.mv-voltage=11",
                        "rent.east=9000",
                        "finance.without=foundations")
                .forEach(setting -> changes.put(setting, park -> TestParks.set(park, setting)));
        changes.put("turbine", park -> type(park).setPrice(3e6));
        changes.put("tower", park -> type(park).setTowerPricePerM(900));
        changes.put("curve", park -> TestParks.constantThrust(park, 0.5, 70));
        changes.put("haulage", park -> park.getRoads().get(0).setHaulage(5));
        changes.put("soil", park -> TestParks.addSoil(park, TestParks.box(0, -500, 3000, 500), 2, 3));
        changes.put("catalogue", park -> park.getMvConductors().add(conductor("Gold")));
        changes.put("currency", park -> {
            park.setCurrency("MXN");
            type(park).setPrice(4e7);
        });
        return changes.entrySet().stream().map(each -> Arguments.of(each.getKey(), each.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("changes")
    void anyOtherPriceIsNoticedAndReplaced(String name, Consumer<Park> change) {
        Park other = built();
        change.accept(other);
        RunComparison comparison = compare(built(), other);
        double npv = npv(comparison.first());

        assertNotEquals(npv, npv(comparison.runs().get(1)));
        assertFalse(comparison.isComparable());
        OpenedRun rescored = alike(comparison).runs().get(1);
        assertEquals(npv, npv(rescored));
        assertEquals(comparison.first().park().currency(), rescored.park().currency());
    }

    @Test
    void defaultsThatAreSpelledOutAndTheMethodOfCablingAreNoDifference() {
        Park other = TestParks.set(built(), "rent.east=0.0 cables.method=quick");
        TestParks.CATALOG.parkSettings(Map.of()).values().forEach((key, value) -> {
            if (key.contains("price")) {
                TestParks.set(other, key + "=" + value);
            }
        });

        assertEquals(List.of(), compare(built(), other).unlike());
    }

    @Test
    void aTypeThatTheFirstRunLacksKeepsItsPriceInTheSameCurrencyOnly() {
        Park other = built();
        type(other).setName("Rival");
        type(other).setRotorDiameterM(90);
        Park dearer = EcoreUtil.copy(other);
        type(dearer).setPrice(5e6);

        assertTrue(compare(built(), other).isComparable());
        RunComparison three = compare(built(), other, dearer);
        assertFalse(three.isComparable());
        assertEquals(npv(three.runs().get(1)), npv(alike(three).runs().get(2)));
        other.setCurrency("MXN");
        Checks.assertRefused(() -> alike(compare(built(), other)), "Rival", "MXN");
    }

    @Test
    void aChosenConductorThatTheFirstRunLacksIsRefused() {
        Park other = built();
        other.getMvConductors().add(conductor("Gold"));
        other.getCables().get(0).setConductor("Gold");

        Checks.assertRefused(() -> alike(compare(built(), other)), "conductor 'Gold'");
    }

    @Test
    void trueNorthInAnotherSystemIsAnotherWind() {
        Park first = TestParks.set(built(), "site.north=true");
        Park other = EcoreUtil.copy(first);
        first.setCrs("EPSG:25832");
        other.setCrs("EPSG:3035");
        RunComparison comparison = compare(first, other);

        assertEquals(List.of("winds"), comparison.unlike());
        assertEquals(npv(comparison.first()), npv(alike(comparison).runs().get(1)));
    }

    /** Two turbines with their cables and a track. */
    private static Park built() {
        Park park = TestParks.set(TestParks.at(1200, 0, 1800, 0), "site.directions=centres cost.foundation=100000");
        type(park).setPrice(2e6);
        park.getSubstations().add(Parks.place(ParkFactory.eINSTANCE.createSubstation(), new Position(600, 0)));
        TestParks.addRoad(park, 20_000, 2500, -500, 2500, 500);
        Parks.assignIds(park);
        InfrastructureData bare = Snapshots.of(park).infrastructure();
        List<String> ids = List.of(
                park.getTurbines().get(1).getId(),
                park.getTurbines().get(0).getId(),
                bare.substations().get(0).id());
        List<Position> places = TestParks.positions(2500, 0, 1800, 0, 1200, 0, 600, 0);
        Infrastructure.setNetwork(
                park,
                bare.withNetwork(
                        bare.substations(),
                        IntStream.range(0, 2)
                                .mapToObj(i -> new CableData(
                                        "cable-" + i,
                                        ids.get(i),
                                        ids.get(i + 1),
                                        places.subList(i + 1, i + 3),
                                        false,
                                        Optional.empty()))
                                .toList()));
        Infrastructure.setTracks(
                park,
                bare.withTracks(List.of(new InfrastructureData.Track(
                        new InfrastructureData.Line("track-1", "", places.subList(0, 3)), false))));
        return park;
    }

    private static TurbineType type(Park park) {
        return park.getTurbineTypes().get(0);
    }

    private static Conductor conductor(String name) {
        Conductor conductor = ParkFactory.eINSTANCE.createConductor();
        conductor.setName(name);
        conductor.setSectionMm2(100);
        conductor.setAmpacityA(500);
        conductor.setResistanceOhmPerKm(0.2);
        conductor.setPricePerM(999);
        return conductor;
    }

    private static double npv(OpenedRun run) {
        return run.best().cashFlow().orElseThrow().npv();
    }

    private RunComparison alike(RunComparison comparison) {
        return comparison.alike(evaluator, new NullProgressMonitor());
    }

    /** As if each park were the best of a run. */
    private RunComparison compare(Park... parks) {
        RunFolder run = TestParks.optimize(
                        TestParks.set(TestParks.example("iea37-16"), "search.optimizer=careless"),
                        folder.resolve("a.park"),
                        1,
                        1,
                        1)
                .folder();
        return RunComparison.of(
                Stream.of(parks)
                        .map(park -> {
                            ParkFiles.save(park, run.bestPark());
                            return OpenedRun.of(run, evaluator, new NullProgressMonitor());
                        })
                        .toList(),
                TestParks.CATALOG);
    }
}
