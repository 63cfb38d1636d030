package org.cierzo.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Option;
import org.cierzo.core.registry.Overrides;
import org.cierzo.core.support.Parks;
import org.cierzo.model.Park;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.document.Topic;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.fields.OptionFields;
import org.cierzo.ui.widgets.Layouts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The editor's page for the wake model, the optimiser and the other settings. It is made from the declared options. */
public final class ModelsPage {
    private final ParkDocument document;

    private final List<Runnable> refreshers = new ArrayList<>();

    public ModelsPage(Composite parent, ParkDocument document) {
        this.document = document;
        Composite page = Layouts.scrolledPage(parent);
        Composite columns = Layouts.wide(new Composite(page, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(24, 14)
                .applyTo(columns);
        Catalog catalog = document.catalog();
        addChoice(columns, "Wake model", ExtensionPoint.WAKE_MODELS, Keys.WAKE_MODEL, Catalog::wakeModelId);
        addChoice(columns, "Optimiser", ExtensionPoint.OPTIMIZERS, Keys.OPTIMIZER, Catalog::optimizerId);
        addOptions(columns, "Site and layout", catalog.parkOptions());
        addOptions(
                columns,
                "Costs",
                catalog.all(ExtensionPoint.COST_EVALUATORS).stream()
                        .flatMap(evaluator -> evaluator.options().stream())
                        .toList());
        document.listen(page, () -> refreshers.forEach(Runnable::run), Topic.MODEL);
        refreshers.forEach(Runnable::run);
    }

    private <T> void addChoice(
            Composite parent,
            String title,
            ExtensionPoint<T> point,
            String key,
            Function<Map<String, String>, String> chosenId) {
        Composite section = section(parent, title);
        FieldForm<Park> picker = form(section);
        Label description = Layouts.paragraph(section);
        FieldForm<Park> options = form(section);
        List<Contribution<T>> all = document.catalog().all(point);
        refreshers.add(() -> {
            String id = chosenId.apply(document.snapshot().settings());
            Optional<Contribution<T>> chosen = all.stream()
                    .filter(contribution -> contribution.id().equals(id))
                    .findFirst();
            picker.show(
                    List.of(Field.<Park, Contribution<T>>choice(
                            "Use",
                            all,
                            Contribution::name,
                            park -> chosen.orElse(null),
                            (park, next) -> choose(park, key, id, next.id()))),
                    List.of(document.park()));
            Layouts.setText(
                    description,
                    chosen.map(Contribution::description)
                            .orElse("The park names '" + id + "', which is not installed. Its settings are kept."));
            options.show(fields(chosen.map(Contribution::options).orElse(List.of())), List.of(document.park()));
        });
    }

    private void addOptions(Composite parent, String title, List<Option> options) {
        FieldForm<Park> form = form(section(parent, title));
        refreshers.add(() -> form.show(fields(options), List.of(document.park())));
    }

    /** Naming the default first makes the switch drop the values that were meant for it. */
    private void choose(Park park, String key, String presentId, String nextId) {
        if (!nextId.equals(presentId)) {
            Map<String, String> stored = Parks.settings(park);
            stored.put(key, presentId);
            Parks.setSettings(park, Overrides.merge(document.catalog(), stored, Map.of(key, nextId)));
        }
    }

    private List<Field<Park>> fields(List<Option> options) {
        return OptionFields.of(
                options,
                Parks::settings,
                (park, given) ->
                        Parks.setSettings(park, Overrides.merge(document.catalog(), Parks.settings(park), given)));
    }

    private FieldForm<Park> form(Composite section) {
        FieldForm<Park> form = new FieldForm<>(section, Committer.of(document));
        Layouts.wide(form.control());
        return form;
    }

    private static Composite section(Composite parent, String title) {
        Composite section = Layouts.column(parent);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(section);
        Layouts.heading(section, title);
        return section;
    }
}
