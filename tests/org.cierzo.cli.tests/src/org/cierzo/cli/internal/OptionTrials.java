package org.cierzo.cli.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Overrides;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.BalanceOfPlant;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.design.evaluation.Sensitivity;
import org.cierzo.design.evaluation.Uncertainty;
import org.cierzo.hybrid.Design;
import org.cierzo.hybrid.PlantSettings;
import org.cierzo.hybrid.SimulationResult;
import org.cierzo.hybrid.Simulator;
import org.cierzo.io.ParkExport;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.ParkImport;
import org.cierzo.io.PlantFiles;
import org.cierzo.io.files.ImportKeys;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Plant;
import org.cierzo.network.cables.search.NetworkDesign;
import org.cierzo.network.electrical.Electrics;
import org.cierzo.network.electrical.Loading;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.run.LayoutRun;
import org.cierzo.study.run.RunControl;
import org.cierzo.study.run.SizingRun;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestGrids;
import org.cierzo.testing.TestParks;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Small jobs whose results show whether an option has any effect. No result holds the settings themselves. */
final class OptionTrials {
    static final Object REFUSED = new Object();

    private static final Catalog CATALOG = TestParks.CATALOG;

    private final Path folder;
    private final Park park;
    private final ParkSnapshot built;
    private final Map<List<?>, Object> known = new HashMap<>();

    OptionTrials(Path folder) {
        this.folder = folder;
        park = TestParks.set(
                TestParks.at(TestParks.scattered(9, 450, 1)),
                "site.directions=centres cost.turbine-per-kw=1500 cost.operation=20000");
        TestParks.with(
                park,
                TestGrids.asc(folder.resolve("hill.asc"), (x, y) -> 100 + 60 * Math.sin(x / 400) * Math.cos(y / 500)));
        TestParks.addParcel(park, TestParks.box(0, 0, 1300, 1300));
        TestParks.addRoad(park, 0, 0, 0, 0, 1300);
        TestParks.addRoad(park, 0, 1300, 0, 1300, 1300);
        TestParks.addLine(park, null, 0, 2000, 2000, 2000);
        park.getSubstations().add(Parks.place(ParkFactory.eINSTANCE.createSubstation(), new Position(100, 1250)));
        park.getTurbineTypes().get(0).setHighestHubM(90.0);
        park.setCrs("EPSG:32632");
        Parks.assignIds(park);
        built = laid(Snapshots.of(park));
    }

    /** @param trial a name, and after colons any files that it reads or writes, or a search's budget */
    Object result(String trial, Map<String, String> settings) {
        String[] words = trial.split(":");
        return known.computeIfAbsent(List.of(trial, settings), any -> switch (words[0]) {
            case "evaluate" -> evaluation(given(built, settings));
            case "flat" -> evaluation(given(flat(), settings));

            case "lay" ->
                NetworkDesign.ofRounds(CATALOG, 1, 1, () -> false)
                        .search(given(Snapshots.of(park), settings), Optional.of(Loading.even(0.3)));
            case "tracks" ->
                laid(given(Snapshots.of(park), settings)).infrastructure().tracks();
            case "search" -> search(settings, Objective.AEP, words.length > 1 ? Long.parseLong(words[1]) : 300);

            case "robust" -> search(settings, Objective.MEAN, 20);
            case "design" -> search(settings, Objective.NPV, 60);
            case "simulate" -> simulation(plant(words, settings));
            case "size" -> sizing(plant(words, settings));
            case "import" -> imported(words, Optional.empty(), settings);
            case "forbid" -> imported(words, Optional.of(Role.FORBIDDEN), settings);
            case "export" -> exported(given(built, settings), folder.resolve(words[1]));
            default -> throw new IllegalArgumentException(trial);
        });
    }

    /** What a comparison ranks by: the net energy without the network, or the value with it. */
    Object score(Map<String, String> settings, boolean withValue) {
        return known.computeIfAbsent(List.of(withValue, settings), any -> {
            Evaluation evaluation = evaluate(given(withValue ? built : Snapshots.of(park), settings));
            return withValue
                    ? List.of(
                            evaluation.netAepMwh(),
                            evaluation.cashFlow().orElseThrow().npv())
                    : evaluation.netAepMwh();
        });
    }

    private static ParkSnapshot given(ParkSnapshot snapshot, Map<String, String> settings) {
        return snapshot.withSettings(Overrides.merge(CATALOG, snapshot.settings(), settings));
    }

    private static Evaluation evaluate(ParkSnapshot snapshot) {
        return new Evaluator(CATALOG, Workers.SINGLE).evaluate(snapshot, new NullProgressMonitor());
    }

    private static ParkSnapshot laid(ParkSnapshot layout) {
        return new BalanceOfPlant(layout, CATALOG).roughly(layout, 0.3);
    }

    /** Without terrain, and off the central meridian. */
    private ParkSnapshot flat() {
        Park flat = TestParks.example("horns-rev-1");
        flat.getTurbines().subList(4, 80).clear();
        return Snapshots.of(TestParks.set(flat, "cost.turbine-per-kw=1500"));
    }

    private static Object evaluation(ParkSnapshot snapshot) {
        Evaluation evaluation = evaluate(snapshot);
        return List.of(
                evaluation.netAepMwh(),
                evaluation.uncertainty().map(Uncertainty::p90Mwh),
                evaluation.score(),
                evaluation.costs(),
                Sensitivity.of(evaluation, CATALOG).swings(),
                new Electrics(snapshot, CATALOG).carbonDioxideT(1),
                evaluation.problems().stream().filter(Problem::isError).toList());
    }

    private Object search(Map<String, String> settings, Objective objective, long evaluations) {
        Park changed = EcoreUtil.copy(park);
        Parks.setSettings(changed, Overrides.merge(CATALOG, Parks.settings(park), settings));
        changed.getSite().setElevation(null);
        changed.getRoads().clear();
        changed.getTurbines().subList(5, 9).clear();
        RunRequest request = new RunRequest(objective, Budget.ofEvaluations(evaluations), 1);
        return outcome(new LayoutRun(changed, folder.resolve("farm.park"), request, CATALOG, Workers.SINGLE)
                .run(new RunControl(), progress -> {})
                .folder());
    }

    private static Object outcome(RunFolder run) {
        return List.of(
                run.read().bestScore(),
                run.history().stream()
                        .map(point -> List.of(point.evaluations(), point.best(), point.mean()))
                        .toList());
    }

    private static Plant plant(String[] words, Map<String, String> settings) {
        Plant plant = PlantFiles.load(words.length > 1 ? TestFiles.sample(words[1]) : TestFiles.examplePlant());
        plant.getSettings().clear();
        PlantSettings.set(CATALOG, plant, Map.of("size.years", "1"));
        PlantSettings.set(CATALOG, plant, settings);
        return plant;
    }

    /** It has every part, and too little of each to serve all demand. */
    private static Object simulation(Plant plant) {
        SimulationResult result = new Simulator(plant, CATALOG, Workers.SINGLE)
                .simulate(Design.of(0.1, 0.5, 0.2, 0.8, 0.5, 4100, 3000, 900, 500, 5000));
        return List.of(result.items(), result.co2T());
    }

    private Object sizing(Plant plant) {
        return new SizingRun(plant, folder.resolve("town.plant"), Budget.ofEvaluations(60), 1, CATALOG, Workers.SINGLE)
                .run(new RunControl(), progress -> {})
                .design();
    }

    /** Files are imported one after the other. Many options exist to settle a refusal. */
    private Object imported(String[] words, Optional<Role> role, Map<String, String> settings) {
        Park into = Parks.empty();
        try {
            for (String name : List.of(words).subList(1, words.length)) {
                Path file = name.startsWith("shared/")
                        ? TestFiles.shared(name.substring("shared/".length()))
                        : TestFiles.sample("options").resolve(name);
                Map<String, String> given = new HashMap<>(settings);
                given.keySet()
                        .removeIf(key -> key.equals(ImportKeys.UPDATE)
                                && into.getTurbines().isEmpty());
                ParkImport.read(List.of(file), role, given, CATALOG).mergeInto(into, false);
            }
        } catch (InputException refused) {
            return REFUSED;
        }
        return new String(ParkFiles.toBytes(into, folder.resolve("imported.park")), StandardCharsets.UTF_8);
    }

    private static Object exported(ParkSnapshot snapshot, Path file) {
        ParkExport.write(snapshot, file, CATALOG, Workers.SINGLE);
        return TestFiles.read(file);
    }
}
