package org.cierzo.ui.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.app.parks.ResizeCells;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.TerrainData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;
import org.cierzo.model.Site;
import org.cierzo.report.chart.WindReport;
import org.cierzo.ui.files.Imports;
import org.cierzo.ui.operations.Operations;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.Menus;
import org.cierzo.ui.widgets.Notice;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The editor's page for the air, the shear and the terrain. */
public final class SitePage implements EditorPage {
    /** Roughness lengths in metres, after the table of Romero (2023) and, for the sea, the European Wind Atlas. */
    private static final List<Map.Entry<String, String>> GROUNDS = List.of(
            Map.entry("Open sea", "0.0002"),
            Map.entry("Coast", "0.001"),
            Map.entry("Farmland under snow", "0.002"),
            Map.entry("Grass", "0.005"),
            Map.entry("A few trees in winter", "0.01"),
            Map.entry("Farmland with houses", "0.03"),
            Map.entry("A few trees in summer", "0.05"),
            Map.entry("Many hedges", "0.08"),
            Map.entry("Many trees and small buildings", "0.2"),
            Map.entry("Woods and outskirts", "0.4"),
            Map.entry("Village", "0.5"),
            Map.entry("Forest or town", "1"),
            Map.entry("High-rise city", "1.5"));

    private ParkDocument document;

    @Override
    public void create(Composite parent, ParkDocument document) {
        this.document = document;
        Composite columns = SettingsSection.columns(Layouts.scrolledPage(parent));
        SettingsSection.addGroups(columns, document, "site");

        Composite terrain = SettingsSection.section(columns, "Terrain");
        addGrid(terrain, "Elevation", TerrainData::elevation, site -> site.setElevation(null));
        Composite bar = addGrid(terrain, "Roughness", TerrainData::roughness, site -> site.setRoughness(null));
        Composite cells = Layouts.bar(terrain);
        Notice notice = new Notice(terrain);
        Layouts.button(cells, "Coarsen the cells", () -> notice.attempt(() -> resize(ResizeCells.Change.COARSEN)));
        Layouts.button(cells, "Refine them", () -> notice.attempt(() -> resize(ResizeCells.Change.REFINE)));

        Menus.button(
                bar,
                "Usual roughness",
                SitePage::grounds,
                lengthM -> document.edit(
                        "Set Roughness", park -> SettingsSection.set(document, park, Map.of(Keys.ROUGHNESS, lengthM))));
    }

    private void resize(ResizeCells.Change change) {
        document.options(ResizeCells.ID).put("cells", Text.id(change));
        Operations.perform(document, ResizeCells.ID);
    }

    private Composite addGrid(
            Composite parent, String quantity, Function<TerrainData, Optional<GridData>> read, Consumer<Site> remove) {
        Label summary = Layouts.paragraph(parent);
        Composite bar = Layouts.bar(parent);
        Layouts.button(bar, "Import…", () -> Imports.choose(document, Text.constant(Role.class, quantity)));
        Button removal = Layouts.button(
                bar, "Remove", () -> document.edit("Remove " + quantity, park -> remove.accept(park.getSite())));
        LatestTask<String> describing =
                UiThread.latestValue(summary, "Describing the terrain", text -> Layouts.setText(summary, text));

        Runnable refresh = () -> {
            Optional<GridData> grid = read.apply(document.snapshot().site().terrain());
            removal.setEnabled(
                    grid.isPresent() || !document.snapshot().dataFlaws().isEmpty());
            describing.submit(task -> grid.map(present -> WindReport.describe(quantity, present))
                    .orElse("The park has no " + Text.lower(quantity) + " grid."));
        };
        UiThread.follow(summary, document, refresh, Topic.MODEL);
        return bar;
    }

    private static Map<String, String> grounds() {
        Map<String, String> grounds = new LinkedHashMap<>();
        GROUNDS.forEach(ground -> grounds.put(ground.getKey() + ": " + ground.getValue() + " m", ground.getValue()));
        return grounds;
    }
}
