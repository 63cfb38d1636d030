package org.cierzo.ui.hybrid.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cierzo.app.documents.PlantDocument;
import org.cierzo.app.operations.Edit;
import org.cierzo.app.plants.ImportIntoPlant;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.text.Text;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.HourlyYear;
import org.cierzo.model.Plant;
import org.cierzo.model.PlantTurbine;
import org.cierzo.ui.edit.Examples;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.TaskDialog;

/** Where a plant's demand, wind and turbine come from, and the menus that change that. */
record PlantSources(PlantDocument document) {
    private static final String LABEL = "Change Source";
    private static final List<String> TABLES = List.of("csv", "txt", "dat", "xlsx");

    String demand() {
        return source(document.model().getDemand());
    }

    String wind() {
        return source(document.model().getWind());
    }

    String turbine() {
        PlantTurbine turbine = document.model().getTurbine();
        return turbine == null
                ? "The study's polynomial, 1,100 kW"
                : turbine.getSource() + ", " + Text.fixed(turbine.getRatedKw(), 0) + " kW";
    }

    Map<String, Runnable> demandOffers() {
        return offers(ImportIntoPlant.Source.DEMAND, plant -> plant.setDemand(null));
    }

    Map<String, Runnable> windOffers() {
        return offers(ImportIntoPlant.Source.WIND, plant -> plant.setWind(null));
    }

    Map<String, Runnable> turbineOffers() {
        Map<String, Runnable> offers = new LinkedHashMap<>();
        offers.put(
                "A Whole Park…", () -> choose(List.of(ParkFiles.EXTENSION.substring(1)), ImportIntoPlant.Source.PARK));
        offers.put("The Study's Polynomial", () -> document.edit(LABEL, plant -> plant.setTurbine(null)));
        Examples.turbineTypes()
                .forEach(
                        (label, type) -> offers.put(label, () -> take(ImportIntoPlant.Source.TYPE, Parks.label(type))));
        return offers;
    }

    private Map<String, Runnable> offers(ImportIntoPlant.Source source, Consumer<Plant> generated) {
        Map<String, Runnable> offers = new LinkedHashMap<>();
        offers.put("Import a Table…", () -> choose(TABLES, source));
        offers.put("Generate from the Profile", () -> document.edit(LABEL, generated));
        return offers;
    }

    private void choose(List<String> endings, ImportIntoPlant.Source source) {
        Dialogs.filesToOpen("Import", endings).stream().findFirst().ifPresent(file -> take(source, file.toString()));
    }

    private void take(ImportIntoPlant.Source source, String name) {
        ImportIntoPlant.Request request = new ImportIntoPlant.Request(document.copy(), Map.of(source, name), Map.of());
        ImportIntoPlant.Result result = TaskDialog.perform(new ImportIntoPlant(), request);
        if (Dialogs.apply(document, Edit.replacing(LABEL, request.plant(), result.plant()))
                && !result.notes().isEmpty()) {
            Dialogs.inform("Imported", String.join("\n\n", result.notes()));
        }
    }

    private static String source(HourlyYear year) {
        return year == null ? "Generated from the profile below" : "Measured: " + year.getSource();
    }
}
