package org.cierzo.cli.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.cierzo.app.plants.SimulatePlant;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Text;
import org.cierzo.hybrid.Design;
import org.cierzo.hybrid.DesignVariable;
import org.cierzo.hybrid.PlantSettings;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.Plant;
import org.cierzo.model.PlantDesign;
import org.cierzo.report.plant.PlantReport;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The plant that a command works on, and which of its designs. */
final class PlantArgument {
    @Parameters(paramLabel = "PLANT", description = "A .plant file. It is not changed.")
    private Path file;

    @Option(
            names = "--design",
            paramLabel = "NAME",
            description = "One of its designs (default: the first). --set wind_kw=N and the like change it.")
    private String name;

    Path file() {
        return file;
    }

    /** With this call's settings laid over its own. */
    Plant load(CierzoCommand cierzo) {
        Plant plant = PlantFiles.load(file);
        Map<String, String> settings = cierzo.settings();
        settings.keySet().removeIf(key -> DesignVariable.of(key).isPresent());
        PlantSettings.set(cierzo.catalog(), plant, settings);
        return plant;
    }

    PlantReport simulate(CierzoCommand cierzo) {
        Plant plant = load(cierzo);
        return ParkArgument.perform(
                cierzo,
                new SimulatePlant(),
                new SimulatePlant.Request(plant, design(plant, cierzo), Optional.empty()),
                file);
    }

    private Design design(Plant plant, CierzoCommand cierzo) {
        String names = Lists.join(plant.getDesigns(), PlantDesign::getName, ", ");
        String lack = name == null ? "it has no design" : "it has no design '" + name + "'; there are: " + names;
        PlantDesign chosen = Lists.find(
                        plant.getDesigns(), design -> name == null || name.equalsIgnoreCase(design.getName()))
                .orElseThrow(() -> new InputException(file, lack));
        cierzo.settings()
                .forEach((key, value) -> DesignVariable.of(key).ifPresent(variable -> {
                    String cause = key + " must be a number, not '" + value + "'";
                    variable.set(chosen, Text.parse(value).orElseThrow(() -> new InputException(cause)));
                }));
        return ParkArgument.naming(file, () -> Design.of(chosen));
    }
}
