package org.cierzo.ui.results.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.study.batch.Study;
import org.cierzo.study.batch.StudyFile;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.files.Perspectives;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.Layouts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;

/** Writes a study's file, and opens it. */
public final class StudyWizard extends Wizard {

    private static final int LIST_HEIGHT_PX = 70;

    private final Catalog catalog = Catalog.installed();
    private final RunPlan plan = new RunPlan();
    private final List<Path> parks = new ArrayList<>(
            Documents.activePark().flatMap(document -> document.storage().file()).stream()
                    .toList());
    private final List<String> wakeModels = new ArrayList<>();
    private final List<String> optimizers = new ArrayList<>();
    private FieldForm<RunPlan> form;
    private String settings = "";

    private StudyWizard() {
        setWindowTitle("New Study");
        addPage(
                "What to compare",
                "The parks are read from their files. With no box of a kind ticked, each park keeps its own choice.",
                this::buildLists);
        addPage("How to run", "Every combination is run with each seed, on one thread.", this::buildPlan);
    }

    public static void open() {
        new WizardDialog(Dialogs.shell(), new StudyWizard()).open();
    }

    @Override
    public boolean performFinish() {
        Committer.flush();
        List<Path> saved = new ArrayList<>();
        Dialogs.attempt("New Study", () -> {
            if (parks.isEmpty()) {
                throw new InputException("add a park first");
            }
            Map<String, List<String>> varied = settings();
            if (!form.hasError()) {
                Consumer<Path> write = file -> StudyFile.write(study(file, varied), file);
                Dialogs.save("Save Study", SafeFiles.stem(parks.get(0)), List.of(Study.EXTENSION), write)
                        .ifPresent(saved::add);
            }
        });
        saved.forEach(file -> Display.getCurrent().asyncExec(() -> {
            Dialogs.attempt("New Study", () -> StudySession.ONLY.open(file));
            Perspectives.showView(Perspectives.RESULTS, ResultsPerspective.VIEW + "study");
        }));
        return !saved.isEmpty();
    }

    private Study study(Path file, Map<String, List<String>> varied) {
        List<Path> listed = parks.stream().map(park -> relative(park, file)).toList();
        String name = SafeFiles.stem(file);
        return new Study(name, listed, wakeModels, optimizers, varied, plan.seeds(), plan.objective(), plan.budget());
    }

    private void addPage(String title, String description, Consumer<Composite> build) {
        addPage(new WizardPage(title, title, null) {
            @Override
            public void createControl(Composite parent) {
                setDescription(description);
                Composite page = Layouts.page(parent);
                build.accept(page);
                setControl(page);
            }
        });
    }

    private void buildLists(Composite page) {
        Layouts.heading(page, "Parks");
        var list = new org.eclipse.swt.widgets.List(page, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(100, LIST_HEIGHT_PX)
                .applyTo(list);
        Runnable refresh =
                () -> list.setItems(parks.stream().map(Path::toString).toArray(String[]::new));
        Composite bar = Layouts.bar(page);
        Layouts.button(bar, "Add…", () -> {
            Dialogs.filesToOpen("Add Parks", List.of(ParkFiles.EXTENSION.substring(1))).stream()
                    .filter(file -> !parks.contains(file))
                    .forEach(parks::add);
            refresh.run();
        });
        Layouts.button(bar, "Remove", () -> {
            parks.removeAll(Stream.of(list.getSelection()).map(Path::of).toList());
            refresh.run();
        });
        refresh.run();
        addBoxes(page, "Wake models", ExtensionPoint.WAKE_MODELS, wakeModels);
        addBoxes(page, "Optimisers", ExtensionPoint.OPTIMIZERS, optimizers);
    }

    private void addBoxes(Composite page, String title, ExtensionPoint<?> point, List<String> ticked) {
        Layouts.heading(page, title);
        Composite boxes = Layouts.grid(page, 5);
        for (Contribution<?> plugin : catalog.all(point)) {
            Button box = new Button(boxes, SWT.CHECK);
            box.setText(plugin.id());
            box.setToolTipText(plugin.name());
            box.addListener(SWT.Selection, event -> {
                if (!ticked.remove(plugin.id())) {
                    ticked.add(plugin.id());
                }
            });
        }
    }

    private void buildPlan(Composite page) {
        form = new FieldForm<>(page, Committer.AT_ONCE);
        Layouts.wide(form.control());
        form.show(RunPlan.fields(), List.of(plan));
        Layouts.heading(page, "Settings");
        Layouts.label(page, "One on each line, with semicolons between its values, as in: ga.population = 20; 50");
        var text = Layouts.filling(new org.eclipse.swt.widgets.Text(page, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL));
        text.addModifyListener(event -> settings = text.getText());
    }

    private Map<String, List<String>> settings() {
        Map<String, List<String>> varied = new LinkedHashMap<>();
        settings.lines().filter(line -> !line.isBlank()).forEach(line -> {
            String[] parts = line.split("=", 2);
            if (parts.length < 2) {
                throw new InputException("a setting needs a key, an equals sign and its values, not '" + line + "'");
            }
            List<String> values =
                    Stream.of(parts[1].split(";")).map(String::strip).toList();
            values.forEach(value -> StudyFile.checkSetting(parts[0].strip(), value, catalog));
            varied.put(parts[0].strip(), values);
        });
        return varied;
    }

    /** On Windows, no relative path leads to another drive. */
    private static Path relative(Path park, Path study) {
        return park.getRoot().equals(study.getRoot()) ? study.getParent().relativize(park) : park;
    }
}
