package org.cierzo.ui.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.registry.Effect;
import org.cierzo.core.registry.Option;
import org.cierzo.core.registry.OptionGroup;
import org.cierzo.core.registry.Overrides;
import org.cierzo.core.text.Text;
import org.cierzo.model.Park;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.fields.OptionFields;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A heading, and a form for some of a park's settings. */
public final class SettingsSection {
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

    /** Adds a form for each group of options that names the section; those of searches last. A family gets a button that adds a member. */
    public static void addGroups(Composite parent, ParkDocument document, String sectionId) {
        List<OptionGroup> groups = new ArrayList<>(document.catalog().groupsOfSection(sectionId));
        groups.sort(Comparator.comparing(group ->
                group.options().stream().allMatch(option -> option.affects().equals(Set.of(Effect.SEARCH)))));
        for (OptionGroup group : groups) {
            Composite section = section(parent, group.name());
            addForm(section, document, () -> group.options(document.snapshot().settings()));
            group.options().stream()
                    .filter(Option::isFamily)
                    .map(family -> family.id().replace(".*", ""))
                    .forEach(family -> Layouts.button(
                            Layouts.bar(section), "Add " + family + "…", () -> addMember(document, family)));
        }
    }

    static void set(ParkDocument document, Park park, Map<String, String> given) {
        Parks.setSettings(park, Overrides.merge(document.catalog(), Parks.settings(park), given));
    }

    private static void addMember(ParkDocument document, String family) {
        String label = "Add " + Text.capitalised(family);
        IInputValidator validator =
                name -> name.strip().matches("[\\p{L}\\p{N}][^=]*") ? null : "Start with a letter, and leave out =";
        Dialogs.askText(label, "Its name. To remove it later, empty its value.", "", validator)
                .ifPresent(name -> {
                    String key = family + "." + Text.lower(name.strip());
                    Map<String, String> member =
                            Map.of(key, document.snapshot().settings().getOrDefault(key, "0"));
                    Dialogs.attempt(label, () -> document.edit(label, park -> set(document, park, member)));
                });
    }
}
