package org.cierzo.ui.pages;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.registry.Option;
import org.cierzo.core.registry.Overrides;
import org.cierzo.model.Park;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.fields.OptionFields;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A heading, and a form for some of a park's settings. */
final class SettingsSection {
    private SettingsSection() {}

    static Composite section(Composite parent, String title) {
        Composite section = Layouts.column(parent);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(section);
        Layouts.heading(section, title);
        return section;
    }

    /** Two columns of sections. */
    static Composite columns(Composite page) {
        Composite columns = Layouts.wide(new Composite(page, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(24, 14)
                .applyTo(columns);
        return columns;
    }

    /** Adds a form that follows the park. The options are asked for after each edit. */
    static void addForm(Composite section, ParkDocument document, Supplier<List<Option>> options) {
        FieldForm<Park> form = new FieldForm<>(section, Committer.of(document));
        Layouts.wide(form.control());
        Runnable refresh = () -> form.show(
                OptionFields.of(options.get(), Parks::settings, (park, given) -> set(document, park, given)),
                List.of(document.park()));
        UiThread.follow(section, document, refresh, Topic.MODEL);
    }

    /** The park's own options whose keys start so. */
    static Supplier<List<Option>> startingWith(ParkDocument document, String prefix) {
        return () -> document.catalog().parkOptions(document.snapshot().settings()).stream()
                .filter(option -> option.id().startsWith(prefix))
                .toList();
    }

    static void set(ParkDocument document, Park park, Map<String, String> given) {
        Parks.setSettings(park, Overrides.merge(document.catalog(), Parks.settings(park), given));
    }
}
