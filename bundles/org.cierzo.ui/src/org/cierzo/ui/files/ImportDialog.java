package org.cierzo.ui.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.operations.Edit;
import org.cierzo.app.parks.ImportFiles;
import org.cierzo.app.parks.ImportNotes;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.imports.Role;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Option;
import org.cierzo.core.text.Text;
import org.cierzo.io.ParkImport;
import org.cierzo.io.TablePreview;
import org.cierzo.io.files.ImportKeys;
import org.cierzo.ui.edit.Elements;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.fields.OptionFields;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.Notice;
import org.cierzo.ui.widgets.TaskDialog;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Asks what files hold, and imports them in one undoable step. It stays open while they are refused. */
final class ImportDialog extends Dialog {
    private static final int WIDTH_PX = 420;
    private static final int MOST_NAMED = 6;
    private static final String ANY = "whatever the files show";

    private final ParkDocument document;
    private final List<Path> files;
    private final Map<String, String> settings = new HashMap<>();
    private Optional<Role> role;
    private boolean replace;
    private FieldForm<ImportDialog> form;
    private Notice notice;
    private ImportPreview preview;
    private ImportNotes notes;

    ImportDialog(Shell parent, ParkDocument document, List<Path> files, Optional<Role> role) {
        super(parent);
        this.document = document;
        this.files = files;
        this.role = role;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Import");
        Composite sides = Layouts.filling(Layouts.grid((Composite) super.createDialogArea(parent), 2));
        Composite area = Layouts.filling(Layouts.column(sides));
        Label names = Layouts.paragraph(area);
        ((GridData) names.getLayoutData()).widthHint = WIDTH_PX;
        Stream<String> named =
                files.stream().limit(MOST_NAMED).map(file -> file.getFileName().toString());
        String more = files.size() > MOST_NAMED ? " and " + (files.size() - MOST_NAMED) + " more" : "";
        Layouts.setText(names, named.collect(Collectors.joining(", ", "", more)));
        form = new FieldForm<>(area, (label, change) -> {
            change.run();
            updatePreview();
        });
        Layouts.wide(form.control());
        form.show(fields(), List.of(this));
        if (files.size() == 1) {
            TaskDialog.toTheEnd("Import", () -> TablePreview.of(files.get(0)))
                    .ifPresent(table -> new ColumnChoices(area, table, titles -> {
                        set(TablePreview.TITLES, titles);
                        updatePreview();
                    }));
        }
        notice = new Notice(area);
        preview = new ImportPreview(sides);
        updatePreview();
        return sides.getParent();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    private void updatePreview() {
        preview.update(request(files.size() == 1));
    }

    private ImportFiles.Request request(boolean inspect) {
        return new ImportFiles.Request(document.copy(), files, role, Map.copyOf(settings), replace, inspect);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(IDialogConstants.OK_ID).setText("Import");
    }

    @Override
    protected void okPressed() {
        Committer.flush();
        if (form.hasError() || !notice.attempt(this::importFiles)) {
            getShell().setSize(getShell().computeSize(getShell().getSize().x, SWT.DEFAULT, true));
            return;
        }
        super.okPressed();
        if (!notes.notes().isEmpty()) {
            String text =
                    String.join(notes.notes().size() > MOST_NAMED ? "\n" : "\n\n", ImportPreview.remarks(notes, files));
            int kind = notes.warnings().isEmpty() ? MessageDialog.INFORMATION : MessageDialog.WARNING;
            MessageDialog.open(kind, Dialogs.shell(), "Imported", LegacyActionTools.escapeMnemonics(text), SWT.NONE);
        }
    }

    private void importFiles() {
        ImportFiles.Request request = request(false);
        ImportFiles.Result result = TaskDialog.perform(new ImportFiles(), request);
        Optional<Box> before = Elements.box(Parks.elements(document.park()));
        if (!Dialogs.apply(document, Edit.replacing("Import", request.park(), result.park()))) {
            throw new OperationCanceledException();
        }
        notes = result.notes();
        if (before.isEmpty() || !before.equals(Elements.box(Parks.elements(document.park())))) {
            document.view().map().fit();
        }
    }

    private List<Field<ImportDialog>> fields() {
        List<Optional<Role>> roles = new ArrayList<>(List.of(Optional.empty()));
        Stream.of(Role.values()).map(Optional::of).forEach(roles::add);
        List<Field<ImportDialog>> fields = new ArrayList<>();
        fields.add(Field.choice(
                "Read as", roles, each -> each.map(Text::id).orElse(ANY), any -> role, (any, next) -> role = next));
        fields.add(Field.<ImportDialog>flag("Replace", dialog -> replace, (dialog, on) -> replace = on)
                .withHelp("Replaces what the park has of the same kind, instead of adding to it."));
        fields.add(
                Field.<ImportDialog>flag(
                                "Update",
                                dialog -> settings.containsKey(ImportKeys.UPDATE),
                                (dialog, on) -> set(ImportKeys.UPDATE, on ? "true" : ""))
                        .withHelp(
                                "Moves the park's turbines to the places of their namesakes, and keeps their other properties."));
        fields.add(Field.<ImportDialog, String>choice(
                        "Turbine type",
                        Stream.concat(Stream.of(""), ParkImport.typeChoices(document.park()).stream())
                                .toList(),
                        name -> name.isEmpty() ? ANY : name,
                        dialog -> settings.getOrDefault(ImportKeys.TYPE, ""),
                        (dialog, name) -> set(ImportKeys.TYPE, name))
                .withHelp("The type of the imported turbines: one of the park's, or of the library."));
        Map<String, Option> options = new LinkedHashMap<>();
        document.catalog().all(ExtensionPoint.IMPORTERS).stream()
                .filter(importer -> files.stream()
                        .anyMatch(file -> importer.fileExtensions().stream()
                                .anyMatch(ending -> Text.lower(file.toString()).endsWith("." + ending))))
                .forEach(importer -> importer.options().forEach(option -> options.putIfAbsent(option.id(), option)));
        // These have controls of their own.
        options.keySet().removeAll(List.of(TablePreview.TITLES, ImportKeys.UPDATE, ImportKeys.TYPE));
        fields.addAll(OptionFields.of(List.copyOf(options.values()), dialog -> settings, (dialog, given) -> {
            settings.putAll(given);
            settings.values().removeIf(String::isEmpty);
        }));
        return fields;
    }

    private void set(String key, String value) {
        settings.put(key, value);
        settings.values().removeIf(String::isEmpty);
    }
}
