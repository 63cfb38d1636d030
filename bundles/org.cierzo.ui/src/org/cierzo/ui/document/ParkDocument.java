package org.cierzo.ui.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.model.Element;
import org.cierzo.model.Park;
import org.cierzo.report.map.MapStyle;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Widget;

/** An open park: its one undo stack, its one selection, and what is known about it. For the UI thread alone. */
public final class ParkDocument {
    private final Park park;

    private final EditHistory history;
    private final List<Consumer<Topic>> listeners = new CopyOnWriteArrayList<>();
    private final ViewState view = new ViewState(this::fire);
    private final ParkStorage storage;
    private final LiveResults results;
    private final Optimisation optimisation;
    private final Cabling cabling = new Cabling(this);
    private final Map<Class<?>, Object> attachments = new HashMap<>();
    private ParkSnapshot snapshot;
    private ChangeDescription previewReversal;
    private List<Element> selection = List.of();

    /** Without a file, the first save asks for one. */
    public ParkDocument(Park park, Optional<ParkStorage.Version> file) {
        this.park = park;
        history = new EditHistory(park);
        snapshot = Snapshots.of(park);
        if (snapshot.wind().orElse(null) instanceof WindData.Resource) {
            view.restyle(style -> style.with(MapStyle.Shading.WIND_SPEED));
        }
        storage = new ParkStorage(this, file);
        results = new LiveResults(this);
        optimisation = new Optimisation(this);
    }

    /** For reading; changes go through {@link #edit}. */
    public Park park() {
        return park;
    }

    /** The park as the map shows it, with any preview. */
    public ParkSnapshot snapshot() {
        return snapshot;
    }

    /** A copy without any preview, for another thread. */
    public Park copy() {
        endPreview();
        return EcoreUtil.copy(park);
    }

    public Catalog catalog() {
        return Catalog.installed();
    }

    /** Call it when a plug-in has come or gone. */
    public void pluginsChanged() {
        results.refresh();
        fire(Topic.MODEL);
    }

    public ViewState view() {
        return view;
    }

    public ParkStorage storage() {
        return storage;
    }

    public LiveResults results() {
        return results;
    }

    public Cabling cabling() {
        return cabling;
    }

    public Optimisation optimisation() {
        return optimisation;
    }

    /** State that another bundle keeps for this park. It is made on first use. */
    public <T> T attachment(Class<T> type, Function<ParkDocument, T> make) {
        return type.cast(attachments.computeIfAbsent(type, any -> make.apply(this)));
    }

    /** Makes one undoable step. If the change throws, nothing has happened. */
    public void edit(String label, Consumer<Park> change) {
        changeModel(() -> history.perform(label, change));
    }

    /** Makes one undoable step that returns the elements to select. */
    public void editAndSelect(String label, Function<Park, ? extends Collection<? extends Element>> change) {
        List<Element> made = new ArrayList<>();
        edit(label, edited -> made.addAll(change.apply(edited)));
        select(made);
    }

    /** Shows a change in place of the last preview. The next edit, undo or {@link #endPreview} takes it back. */
    public void preview(Consumer<Park> change) {
        revertPreview();
        try {
            previewReversal = history.record(change);
        } finally {
            changed(Topic.PREVIEW);
        }
    }

    public void endPreview() {
        if (isPreviewing()) {
            revertPreview();
            changed(Topic.PREVIEW);
        }
    }

    public boolean isPreviewing() {
        return previewReversal != null;
    }

    public void undo() {
        changeModel(history::undo);
    }

    public void redo() {
        changeModel(history::redo);
    }

    public Optional<String> undoLabel() {
        return history.undoLabel();
    }

    public Optional<String> redoLabel() {
        return history.redoLabel();
    }

    public boolean isDirty() {
        return history.isDirty();
    }

    public List<Element> selection() {
        return selection;
    }

    public <T> List<T> selected(Class<T> type) {
        return selection.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Elements that are not in the park are left out. */
    public void select(Collection<? extends Element> elements) {
        List<Element> present = elements.stream()
                .filter(element -> EcoreUtil.isAncestor(park, element))
                .<Element>map(element -> element)
                .distinct()
                .toList();
        if (!present.equals(selection)) {
            selection = present;
            fire(Topic.SELECTION);
        }
    }

    /** Returns how to stop listening. */
    public Runnable listen(Consumer<Topic> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Listens for as long as a widget lives. */
    public void listen(Widget owner, Runnable listener, Topic... topics) {
        Runnable stop = listen(topic -> {
            if (Arrays.asList(topics).contains(topic) && !owner.isDisposed()) {
                listener.run();
            }
        });
        owner.addDisposeListener(event -> stop.run());
    }

    /** Ends all background work, and drops the copy that was kept against a crash. */
    public void close() {
        listeners.clear();
        optimisation.clearQueue();
        optimisation.stop();
        cabling.close();
        results.close();
        storage.close();
    }

    /** As {@link #copy}, but the gesture goes on. */
    Park copyBehindPreview() {
        if (!isPreviewing()) {
            return copy();
        }
        previewReversal.applyAndReverse();
        Park copy = EcoreUtil.copy(park);
        previewReversal.applyAndReverse();
        return copy;
    }

    EditHistory history() {
        return history;
    }

    void fire(Topic topic) {
        listeners.forEach(listener -> listener.accept(topic));
    }

    private void changeModel(Runnable change) {
        revertPreview();
        try {
            change.run();
        } finally {
            snapshot = Snapshots.of(park);
            select(selection);
            fire(Topic.MODEL);
        }
    }

    private void revertPreview() {
        if (isPreviewing()) {
            previewReversal.apply();
            previewReversal = null;
        }
    }

    private void changed(Topic topic) {
        snapshot = Snapshots.of(park);
        fire(topic);
    }
}
