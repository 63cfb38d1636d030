package org.cierzo.ui.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Overrides;
import org.cierzo.model.Park;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The editor's page for the wake model, the optimiser and their rules. It is made from the declared options. */
public final class ModelsPage implements EditorPage {
    private ParkDocument document;

    @Override
    public void create(Composite parent, ParkDocument document) {
        this.document = document;
        Composite columns = SettingsSection.columns(Layouts.scrolledPage(parent));
        Composite left = Layouts.column(columns);
        Composite right = Layouts.column(columns);
        Stream.of(left, right).forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);
        addChoice(left, "Wake model", ExtensionPoint.WAKE_MODELS, Keys.WAKE_MODEL, Catalog::wakeModelId);

        SettingsSection.addGroups(right, document, "layout");

        addChoice(right, "Optimiser", ExtensionPoint.OPTIMIZERS, Keys.OPTIMIZER, Catalog::optimizerId);
    }

    private <T> void addChoice(
            Composite parent,
            String title,
            ExtensionPoint<T> point,
            String key,
            Function<Map<String, String>, String> chosenId) {
        Composite section = SettingsSection.section(parent, title);
        FieldForm<Park> picker = new FieldForm<>(section, Committer.of(document));
        Layouts.wide(picker.control());
        Label description = Layouts.paragraph(section);

        Supplier<String> id = () -> chosenId.apply(document.snapshot().settings());
        Supplier<Optional<Contribution<T>>> chosen = () -> Lists.find(
                document.catalog().all(point), contribution -> contribution.id().equals(id.get()));
        Runnable refresh = () -> {
            List<Contribution<T>> all = document.catalog().all(point);
            BiConsumer<Park, Contribution<T>> write = (park, next) -> choose(park, key, id.get(), next.id());
            Field<Park> use = Field.choice(
                    "Use", all, Contribution::name, park -> chosen.get().orElse(null), write);
            picker.show(List.of(use), List.of(document.park()));
            String missing = "The park names '" + id.get() + "', which is not installed. Its settings are kept.";
            Layouts.setText(
                    description, chosen.get().map(Contribution::description).orElse(missing));
        };
        UiThread.follow(section, document, refresh, Topic.MODEL);
        SettingsSection.addForm(
                section, document, () -> chosen.get().map(Contribution::options).orElse(List.of()));
    }

    /** Naming the default first makes the switch drop the values that were meant for it. */
    private void choose(Park park, String key, String presentId, String nextId) {
        if (!nextId.equals(presentId)) {
            Map<String, String> stored = Parks.settings(park);
            stored.put(key, presentId);
            Parks.setSettings(park, Overrides.merge(document.catalog(), stored, Map.of(key, nextId)));
        }
    }
}
