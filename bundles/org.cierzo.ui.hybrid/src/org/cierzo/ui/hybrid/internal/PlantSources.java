package org.cierzo.ui.hybrid.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cierzo.core.Settings;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.text.Text;
import org.cierzo.hybrid.PlantSettings;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.HourlyYear;
import org.cierzo.model.Plant;
import org.cierzo.model.PlantTurbine;
import org.cierzo.study.run.PlantTurbines;
import org.cierzo.ui.document.Busy;
import org.cierzo.ui.document.PlantDocument;
import org.cierzo.ui.edit.Examples;
import org.cierzo.ui.files.Dialogs;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;

/** Where a plant's demand, wind and turbine come from, and the menus that change that. */
record PlantSources(PlantDocument document) {
    private static final List<String> TABLES = List.of("csv", "txt", "dat", "xlsx");

    private interface Reader {
        void read(Plant plant, Path file, Settings settings, Consumer<String> notes);
    }

    String demand() {
        return source(document.plant().getDemand());
    }

    String wind() {
        return source(document.plant().getWind());
    }

    String turbine() {
        PlantTurbine turbine = document.plant().getTurbine();
        return turbine == null
                ? "The study's polynomial, 1,100 kW"
                : turbine.getSource() + ", " + Text.fixed(turbine.getRatedKw(), 0) + " kW";
    }

    Map<String, Runnable> demandOffers() {
        return offers(PlantFiles::importDemand, plant -> plant.setDemand(null));
    }

    Map<String, Runnable> windOffers() {
        return offers(PlantFiles::importWind, plant -> plant.setWind(null));
    }

    Map<String, Runnable> turbineOffers() {
        Catalog catalog = document.catalog();
        Map<String, Runnable> offers = new LinkedHashMap<>();
        offers.put(
                "A Whole Park…",
                () -> choose(
                        List.of(ParkFiles.EXTENSION.substring(1)),
                        (plant, file, settings, notes) ->
                                notes.accept(PlantTurbines.usePark(plant, file, catalog, Workers.allCores()))));
        offers.put("The Study's Polynomial", () -> change(plant -> plant.setTurbine(null)));
        Examples.turbineTypes()
                .forEach((label, type) -> offers.put(
                        label, () -> change(plant -> PlantTurbines.useType(plant, Parks.label(type), catalog))));
        return offers;
    }

    private Map<String, Runnable> offers(Reader reader, Consumer<Plant> generated) {
        Map<String, Runnable> offers = new LinkedHashMap<>();
        offers.put("Import a Table…", () -> choose(TABLES, reader));
        offers.put("Generate from the Profile", () -> change(generated));
        return offers;
    }

    private void choose(List<String> endings, Reader reader) {
        Dialogs.filesToOpen("Import", endings).stream().findFirst().ifPresent(file -> {
            List<String> notes = new ArrayList<>();
            change(plant -> reader.read(
                    plant,
                    file,
                    PlantFiles.readingSettings(
                            document.catalog(), Map.of(), PlantSettings.checked(document.catalog(), plant)),
                    notes::add));
            if (!notes.isEmpty()) {
                MessageDialog.openInformation(
                        Dialogs.shell(), "Imported", LegacyActionTools.escapeMnemonics(String.join("\n\n", notes)));
            }
        });
    }

    /** The work is done on a copy, away from the UI thread. */
    private void change(Consumer<Plant> work) {
        Plant copy = EcoreUtil.copy(document.plant());
        Busy.cancellable(() -> {
            work.accept(copy);
            return copy;
        });
        document.replace("Change Source", copy);
    }

    private static String source(HourlyYear year) {
        return year == null ? "Generated from the profile below" : "Measured: " + year.getSource();
    }
}
