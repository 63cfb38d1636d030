package org.cierzo.hybrid.tests;

import static org.cierzo.testing.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.hybrid.Design;
import org.cierzo.hybrid.DesignVariable;
import org.cierzo.hybrid.PlantSettings;
import org.cierzo.hybrid.PowerIndex;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.Park;
import org.cierzo.model.Plant;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.Runs;
import org.cierzo.study.run.PlantTurbines;
import org.cierzo.study.run.RunControl;
import org.cierzo.study.run.SizingRun;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SizingTest {
    @TempDir
    private Path folder;

    @Test
    void theExampleGivesDesignB() {
        SizingRun.Result result = size(TestPlants.piedraBuena(), 5000, Workers.allCores());
        assertRelative(4668, result.design().get(DesignVariable.WIND_KW), 0.05);
        assertRelative(2502, result.design().get(DesignVariable.DIESEL_KW), 0.05);
        assertEquals(0, result.design().get(DesignVariable.BATTERY_KWH));
        assertRelative(29.65e6, -result.record().bestScore(), 0.05);
        assertEquals(
                result.design(), Design.first(PlantFiles.load(result.folder().bestPlant())));
        assertEquals(
                List.of("finished"),
                Runs.of(folder.resolve("town.plant")).stream()
                        .map(Runs.Entry::status)
                        .toList());
    }

    /** By hand: 1,000 kW without wind need just that diesel, for 600,000 + 5 × (72,000 + 8,760 × 267.5). */
    @ParameterizedTest
    @ValueSource(strings = {"ga-real", "ga", "pso", "cro", "cro-sl", "annealing"})
    void everyOptimiserSizesACalmTown(String optimizer) {
        Plant plant = PlantFiles.blank("Calm");
        plant.getWindMonths().forEach(month -> month.setNightMs(0));
        PlantSettings.set(
                Catalog.installed(),
                plant,
                Map.of(
                        Keys.OPTIMIZER,
                        optimizer,
                        "demand.daily-noise",
                        "0",
                        "demand.hourly-noise",
                        "0",
                        "size.years",
                        "1"));
        SizingRun.Result result = size(plant, 1500, Workers.allCores());
        assertRelative(12_676_500, -result.record().bestScore(), 1e-3);
        assertEquals(result.design(), size(plant, 1500, Workers.SINGLE).design());
    }

    @ParameterizedTest
    @ValueSource(strings = {"common", "binned", "noisy"})
    void wholeTurbinesAndTheLeastStorageHold(String objective) {
        Design design = size(
                        TestPlants.piedraBuena(
                                "wind.whole=true",
                                "size.storage-ratio=0.1",
                                "size.years=5",
                                "size.objective=" + objective),
                        1500,
                        Workers.allCores())
                .design();
        assertTrue(design.get(DesignVariable.WIND_KW) > 0);
        assertEquals(0, design.get(DesignVariable.WIND_KW) % 1100);
        assertTrue(design.get(DesignVariable.BATTERY_KWH) >= 0.1 * design.get(DesignVariable.WIND_KW));
    }

    /** The example's turbines are rated at 2 MW, and give 696 kW in a free wind of 8 m/s. */
    @Test
    void aParkFeedsAPlantWithItsWakes() {
        Path file = folder.resolve("farm.park");
        List<Double> powersKw = new ArrayList<>();
        for (Park park : List.of(TestParks.at(0, 0), TestParks.at(0, 0, 400, 0))) {
            ParkFiles.save(park, file);
            Plant plant = PlantFiles.blank("Town");
            PlantTurbines.usePark(plant, file, Catalog.installed(), Workers.allCores());
            assertEquals(2000.0 * park.getTurbines().size(), Design.first(plant).get(DesignVariable.WIND_KW));
            powersKw.add(plant.getTurbine().getPowersKw().get(8 * PowerIndex.STEPS_PER_MS));
        }
        assertEquals(696, powersKw.get(0), 0.01);
        assertTrue(powersKw.get(1) > 1.8 * 696 && powersKw.get(1) < 1.99 * 696, powersKw::toString);
    }

    private SizingRun.Result size(Plant plant, long evaluations, Workers workers) {
        return new SizingRun(
                        plant,
                        folder.resolve("town.plant"),
                        Budget.ofEvaluations(evaluations),
                        1,
                        Catalog.installed(),
                        workers)
                .run(new RunControl(), progress -> {});
    }
}
