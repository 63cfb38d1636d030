package org.cierzo.study.run;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.hybrid.Hours;
import org.cierzo.hybrid.PlantSettings;
import org.cierzo.hybrid.PowerIndex;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.TurbineLibrary;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Plant;
import org.cierzo.model.PlantTurbine;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Gives a plant a turbine of the library, or a whole park, as a table of power against the wind at the hub. */
public final class PlantTurbines {
    private static final int STEPS = 40 * PowerIndex.STEPS_PER_MS;
    private static final int DIRECTIONS = 360;

    private PlantTurbines() {}

    public static void useType(Plant plant, String name, Catalog catalog) {
        Park park = Parks.empty();
        park.getTurbineTypes().add(TurbineLibrary.find(name).type());
        park.getTurbines().add(ParkFactory.eINSTANCE.createTurbine());
        park.getTurbines().get(0).setType(park.getTurbineTypes().get(0));
        Parks.assignIds(park);
        plant.setTurbine(tabulate(
                park,
                Snapshots.of(park.getTurbineTypes().get(0)).markedName(),
                List.of(new WindData.Row(0, 1, List.of(1.0))),
                1,
                new Evaluator(catalog, Workers.SINGLE)));
    }

    /** Its wakes are averaged over the directions, each weighted by its energy. Returns a sentence on what else has changed. */
    public static String usePark(Plant plant, Path file, Catalog catalog, Workers workers) {
        Park park = ParkFiles.load(file);
        Evaluator evaluator = new Evaluator(catalog, workers);
        Evaluation whole;
        try {
            whole = evaluator.evaluate(Snapshots.of(park), new NullProgressMonitor());
        } catch (InputException e) {
            throw new InputException(file, e.getMessage());
        }
        if (!(whole.aepMwh() > 0)) {
            throw new InputException(file, "the park makes no energy");
        }
        double[] weights = new double[DIRECTIONS];
        Arrays.setAll(
                weights,
                degrees -> Collections.min(
                                whole.sectors(),
                                Comparator.comparingDouble(sector ->
                                        Math.abs(Math.IEEEremainder(sector.centreDeg() - degrees - 0.01, 360))))
                        .grossAepMwh());
        double sum = DoubleStream.of(weights).sum();
        // The wind is swapped for steady ones below, and the turbulence of a profile must outlast it.
        WindLevels.replace(park, null);
        Map<String, String> settings = Parks.settings(park);
        settings.keySet().removeAll(List.of(Keys.SHEAR, Keys.WIND_HEIGHT, Keys.DIRECTIONS, "site.wind-factor"));
        Parks.setSettings(park, settings);
        park.getCables().clear();
        park.getTracks().clear();
        Stream<String> marks = whole.park().typesInUse().stream().flatMap(type -> type.basis().mark().stream());
        String name = file.getFileName()
                + marks.findFirst().map(mark -> " (" + mark + ")").orElse("");
        List<WindData.Row> rows =
                Lists.generate(DIRECTIONS, degrees -> new WindData.Row(degrees, weights[degrees] / sum, List.of(1.0)));
        plant.setTurbine(tabulate(park, name, rows, whole.netAepMwh() / whole.aepMwh(), evaluator));
        PlantSettings.set(catalog, plant, Map.of("wind.efficiency", "1", "wind.whole", "true"));
        plant.getDesigns().forEach(design -> design.setWindKw(whole.ratedPowerKw()));
        return "Each design now has this farm of " + Text.fixed(whole.ratedPowerKw(), 0)
                + " kW, with its own wakes and losses in place of the plant efficiency";
    }

    private static PlantTurbine tabulate(
            Park park, String source, List<WindData.Row> directions, double keptShare, Evaluator evaluator) {
        PlantTurbine turbine = ParkFactory.eINSTANCE.createPlantTurbine();
        turbine.setSource(source);
        turbine.getPowersKw().add(0.0);
        for (int step = 1; step <= STEPS; step++) {
            park.setWind(Parks.table(new WindData.Table(List.of((double) step / PowerIndex.STEPS_PER_MS), directions)));
            Evaluation steady = evaluator.evaluate(Snapshots.of(park), new NullProgressMonitor());
            turbine.setRatedKw(steady.ratedPowerKw());
            turbine.getPowersKw().add(Text.significant(keptShare * 1000 * steady.aepMwh() / Hours.PER_YEAR, 8));
        }
        return turbine;
    }
}
