package org.cierzo.hybrid.tests;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.Settings;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.registry.Catalog;
import org.cierzo.hybrid.Design;
import org.cierzo.hybrid.PlantSettings;
import org.cierzo.hybrid.Simulator;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.Plant;
import org.cierzo.testing.TestFiles;

/** Plants for the tests of this bundle. */
final class TestPlants {
    private TestPlants() {}

    /** The example, with settings as KEY=VALUE. */
    static Plant piedraBuena(String... settings) {
        Plant plant = PlantFiles.load(TestFiles.examplePlant());
        PlantSettings.set(
                Catalog.installed(),
                plant,
                Stream.of(settings)
                        .map(pair -> pair.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
        return plant;
    }

    static Settings settings(String... settings) {
        return PlantSettings.checked(Catalog.installed(), piedraBuena(settings));
    }

    static Simulator simulator(Plant plant) {
        return new Simulator(plant, Catalog.installed(), Workers.allCores());
    }

    static Design design(String name) {
        return piedraBuena().getDesigns().stream()
                .filter(design -> design.getName().equals(name))
                .map(Design::of)
                .findFirst()
                .orElseThrow();
    }
}
