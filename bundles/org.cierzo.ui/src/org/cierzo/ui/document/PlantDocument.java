package org.cierzo.ui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.platform.Home;
import org.cierzo.core.registry.Catalog;
import org.cierzo.hybrid.Design;
import org.cierzo.hybrid.Simulator;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.Plant;
import org.cierzo.report.document.ReportFiles;
import org.cierzo.report.plant.PlantReport;
import org.cierzo.ui.widgets.Attempt;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** A hybrid plant that is being edited, with its undo stack and its results. For the UI thread alone. */
public final class PlantDocument {
    private static final int MOST_UNDONE = 200;

    /** The steps of typing one value are undone together. */
    private static final long TYPING_NANOS = 2_000_000_000L;

    private static final int PROTECT_WITHIN_MS = 1000;

    /** A plant is small, so each step keeps a whole copy. */
    private record Step(String label, Plant plant, long atNanos) {}

    private final Deque<Step> undone = new ArrayDeque<>();
    private final Deque<Step> done = new ArrayDeque<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final LatestJob<Attempt<PlantReport>> simulating = new LatestJob<>("Simulating", this::simulated);
    private final Map<Class<?>, Object> attachments = new HashMap<>();
    private final PlantSizing sizing = new PlantSizing(this);
    private final Display display = Display.getCurrent();
    private final RecoveryCopy recovery = new RecoveryCopy();
    private final Runnable protecting = this::protect;
    private boolean recoveryIsStale;
    private Plant plant;
    private Plant saved;
    private Optional<ParkStorage.Version> version;
    private Attempt<PlantReport> results = Attempt.none();

    /** The plant without its designs, from which the years of the results were made. */
    private Plant simulatedSite;

    public PlantDocument(Plant plant, Optional<ParkStorage.Version> version) {
        this.plant = plant;
        this.version = version;
        if (plant.getDesigns().isEmpty()) {
            Design.of().addTo(plant, "Design");
        }
        saved = EcoreUtil.copy(plant);
        simulate();
    }

    /** Undo replaces the object, so do not keep it. Its first design is the one that is shown. */
    public Plant plant() {
        return plant;
    }

    public Catalog catalog() {
        return Catalog.installed();
    }

    public PlantSizing sizing() {
        return sizing;
    }

    public Attempt<PlantReport> results() {
        return results;
    }

    public boolean isBusy() {
        return simulating.isBusy();
    }

    /** What another bundle keeps for this plant. */
    public <T> T attachment(Class<T> type, Function<PlantDocument, T> make) {
        return type.cast(attachments.computeIfAbsent(type, any -> make.apply(this)));
    }

    /** Calls the listener now, and after each change for as long as the widget lives. */
    public void follow(Widget owner, Runnable listener) {
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
        listen(listener);
        listener.run();
    }

    /** Returns what ends the listening. */
    public Runnable listen(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** One undoable step. A change that throws leaves the plant as it was. */
    public void edit(String label, Runnable change) {
        Plant before = EcoreUtil.copy(plant);
        try {
            change.run();
        } catch (RuntimeException e) {
            plant = before;
            throw e;
        }
        if (!EcoreUtil.equals(plant, before)) {
            boolean typing = undone.isEmpty()
                    && !done.isEmpty()
                    && done.peek().label().equals(label)
                    && label.startsWith("Set ")
                    && System.nanoTime() - done.peek().atNanos() < TYPING_NANOS;
            done.push(new Step(label, typing ? done.pop().plant() : before, System.nanoTime()));
            if (done.size() > MOST_UNDONE) {
                done.removeLast();
            }
            undone.clear();
            edited();
        }
    }

    public void replace(String label, Plant next) {
        edit(label, () -> plant = next);
    }

    public Optional<String> undoLabel() {
        return Optional.ofNullable(done.peek()).map(Step::label);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(undone.peek()).map(Step::label);
    }

    public void undo() {
        step(done, undone);
    }

    public void redo() {
        step(undone, done);
    }

    public boolean isDirty() {
        return !EcoreUtil.equals(plant, saved);
    }

    public Optional<Path> file() {
        return version.map(ParkStorage.Version::file);
    }

    public String title() {
        return file().map(path -> path.getFileName().toString()).orElse(Objects.toString(plant.getName(), "Untitled"));
    }

    public String suggestedFileName() {
        return file().isPresent() ? title() : ReportFiles.stem(title()) + PlantFiles.EXTENSION;
    }

    /** Runs are recorded beside this. */
    public Path placeForRuns() {
        return file().orElse(Home.folder().resolve("runs").resolve(suggestedFileName()));
    }

    /** True if saving would overwrite what another program has written. */
    public boolean wouldOverwrite() {
        return version.filter(
                        known -> Files.exists(known.file()) && !known.equals(ParkStorage.Version.of(known.file())))
                .isPresent();
    }

    /** @throws org.cierzo.core.InputException if the file cannot be written */
    public void saveTo(Path file) {
        Plant copy = EcoreUtil.copy(plant);
        version = Optional.of(Busy.call(() -> {
            PlantFiles.save(copy, file);
            return ParkStorage.Version.of(file);
        }));
        saved = copy;
        protect();
        changed();
    }

    /** Brings the copy against a crash up to date. That happens by itself within a second of each edit. */
    public void protect() {
        recoveryIsStale = false;
        display.timerExec(-1, protecting);
        if (isDirty()) {
            recovery.keep(EcoreUtil.copy(plant), file());
        } else {
            recovery.drop();
        }
    }

    public void close() {
        listeners.clear();
        simulating.cancel();
        sizing.stop();
        display.timerExec(-1, protecting);
        // A sizing that ends after this must leave no copy.
        recoveryIsStale = true;
        recovery.close();
    }

    /** Tells the listeners. */
    public void changed() {
        listeners.forEach(Runnable::run);
    }

    private void step(Deque<Step> from, Deque<Step> to) {
        if (!from.isEmpty()) {
            Step step = from.pop();
            to.push(new Step(step.label(), plant, System.nanoTime() - TYPING_NANOS));
            plant = step.plant();
            edited();
        }
    }

    private void edited() {
        if (!recoveryIsStale) {
            recoveryIsStale = true;
            display.timerExec(PROTECT_WITHIN_MS, protecting);
        }
        simulate();
    }

    /** Making the years takes far longer than running a design through them, so they are kept while only designs change. */
    private void simulate() {
        Plant copy = EcoreUtil.copy(plant);
        Plant site = EcoreUtil.copy(plant);
        site.getDesigns().clear();
        Optional<Simulator> known = results.value()
                .map(PlantReport::simulator)
                .filter(any -> !isBusy() && EcoreUtil.equals(site, simulatedSite));
        simulatedSite = site;
        Catalog catalog = catalog();
        simulating.submit(
                monitor -> Attempt.of(() -> PlantReport.of(
                        copy,
                        known.orElseGet(() -> new Simulator(copy, catalog, Workers.allCores())),
                        Design.first(copy))),
                Attempt::failed);
        changed();
    }

    private void simulated(Attempt<PlantReport> next) {
        results = next;
        changed();
    }
}
