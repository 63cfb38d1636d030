package org.cierzo.ui.results.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Storage;
import org.cierzo.app.parks.Optimise;
import org.cierzo.app.tasks.Outcome;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Option;
import org.cierzo.core.registry.Overrides;
import org.cierzo.core.search.Optimizer;
import org.cierzo.design.evaluation.DesignKeys;
import org.cierzo.model.Park;
import org.cierzo.study.records.CommandLine;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.fields.OptionFields;
import org.cierzo.ui.files.Perspectives;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.Memory;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Sets up runs from the declared options, without changing the park. It remembers its entries for each park. */
public final class RunDialog extends Dialog {

    private static final int WIDTH_PX = 860;
    private static final int OPTIONS_HEIGHT_PX = 270;

    private final ParkDocument document;
    private final Catalog catalog;
    private final RunPlan plan = new RunPlan();

    /** What differs from the park's own settings. */
    private final Map<String, String> overrides = new TreeMap<>();

    private FieldForm<RunPlan> general;
    private FieldForm<RunPlan> options;
    private Label description;
    private org.eclipse.swt.widgets.Text command;

    public RunDialog(ParkDocument document) {
        super(Dialogs.shell());
        this.document = document;
        catalog = document.catalog();
        recall();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("New Run");
        Composite area = (Composite) super.createDialogArea(parent);
        Committer committer = (label, change) -> {
            change.run();
            // The control that is committing may be among those that are made anew.
            area.getDisplay().asyncExec(this::refresh);
        };
        general = new FieldForm<RunPlan>(area, committer).inColumns(2);
        Layouts.wide(general.control());
        description = Layouts.paragraph(area);
        Composite page = Layouts.scrolledPage(area);
        Layouts.filling(page.getParent(), WIDTH_PX, OPTIONS_HEIGHT_PX);
        options = new FieldForm<RunPlan>(page, committer).inColumns(2);
        Layouts.wide(options.control());
        boolean saved = !document.isDirty() && document.storage().file().isPresent();
        Layouts.label(area, "The same on the command line" + (saved ? ":" : ", once the park is saved:"));
        command = new org.eclipse.swt.widgets.Text(area, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        Layouts.wide(command, WIDTH_PX, 3 * command.getLineHeight());
        refresh();
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(IDialogConstants.OK_ID).setText("Run");
    }

    @Override
    protected void okPressed() {
        Committer.flush();
        Runnable check = () -> catalog.optimizer(settings()).create(settings());
        if (general.hasError() || options.hasError() || !Dialogs.attempt("New Run", check)) {
            return;
        }
        remember();
        super.okPressed();
        Perspectives.show(Perspectives.RESULTS);
        DocumentRuns.of(document).choose(List.of());
        Park park = document.copy();
        Parks.setSettings(park, settings());
        Path file = document.storage().placeForRuns();
        plan.requests()
                .forEach(each -> document.searches().enqueue(new Optimise.Request(EcoreUtil.copy(park), file, each)));
    }

    private void refresh() {
        if (command.isDisposed()) {
            return;
        }
        List<Field<RunPlan>> fields = new ArrayList<>(RunPlan.fields());
        fields.add(0, choice("Optimiser", ExtensionPoint.OPTIMIZERS, Keys.OPTIMIZER, Catalog::optimizerId));
        fields.add(1, choice("Wake model", ExtensionPoint.WAKE_MODELS, Keys.WAKE_MODEL, Catalog::wakeModelId));
        general.show(fields, List.of(plan));
        Optional<Contribution<Optimizer>> optimizer = find(ExtensionPoint.OPTIMIZERS, Catalog.optimizerId(settings()));
        Layouts.setText(description, optimizer.map(Contribution::description).orElse(""));
        List<Option> declared = Stream.concat(
                        optimizer.stream(), find(ExtensionPoint.WAKE_MODELS, Catalog.wakeModelId(settings())).stream())
                .flatMap(plugin -> plugin.options().stream())
                .filter(option -> plan.objective().isRobust() || !option.id().equals(DesignKeys.MODELS))
                .toList();
        options.show(OptionFields.of(declared, any -> settings(), (any, given) -> set(given)), List.of(plan));
        Storage<Park> storage = document.storage();
        String file = storage.file().map(Path::toString).orElse(storage.suggestedFileName());
        command.setText(Lists.join(plan.requests(), request -> CommandLine.optimize(file, overrides, request), "\n"));
    }

    private <T> Field<RunPlan> choice(
            String label, ExtensionPoint<T> point, String key, Function<Map<String, String>, String> idOf) {
        return Field.<RunPlan, Contribution<T>>choice(
                label,
                catalog.all(point),
                Contribution::name,
                any -> find(point, idOf.apply(settings())).orElse(null),
                (any, next) -> {
                    find(point, idOf.apply(settings()))
                            .filter(present -> present != next)
                            .ifPresent(present -> present.options().forEach(option -> overrides.remove(option.id())));
                    overrides.remove(key);
                    if (!next.id().equals(idOf.apply(document.snapshot().settings()))) {
                        overrides.put(key, next.id());
                    }
                });
    }

    private <T> Optional<Contribution<T>> find(ExtensionPoint<T> point, String id) {
        return Lists.find(catalog.all(point), each -> each.id().equals(id));
    }

    private void set(Map<String, String> given) {
        Map<String, String> next = new TreeMap<>(overrides);
        next.putAll(given);
        next.entrySet()
                .removeIf(entry -> entry.getValue().isEmpty()
                        && !document.snapshot().settings().containsKey(entry.getKey()));
        Overrides.merge(catalog, document.snapshot().settings(), next);
        overrides.clear();
        overrides.putAll(next);
    }

    private Map<String, String> settings() {
        return Overrides.merge(catalog, document.snapshot().settings(), overrides);
    }

    private void remember() {
        Memory.put(
                memoryKey("plan"),
                Lists.map(RunPlan.fields(), field -> field.read().apply(plan)));
        Memory.put(
                memoryKey("settings"),
                Lists.map(overrides.entrySet(), entry -> entry.getKey() + "=" + entry.getValue()));
    }

    /** What no longer holds, as after a plug-in has gone, is forgotten. */
    private void recall() {
        List<String> entries = Memory.get(memoryKey("plan"));
        Outcome.of(() -> {
            IntStream.range(0, Math.min(entries.size(), RunPlan.fields().size()))
                    .forEach(i -> RunPlan.fields().get(i).write().accept(plan, entries.get(i)));
            set(Memory.get(memoryKey("settings")).stream()
                    .map(line -> line.split("=", 2))
                    .filter(pair -> pair.length == 2)
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (a, b) -> b)));
            return plan;
        });
    }

    private String memoryKey(String part) {
        return "run." + part + "." + document.storage().placeForRuns();
    }
}
