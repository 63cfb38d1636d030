package org.cierzo.app.documents;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cierzo.app.operations.Edit;
import org.cierzo.app.operations.Operation;
import org.cierzo.app.operations.OperationQueue;
import org.cierzo.core.registry.Catalog;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.Park;
import org.cierzo.model.Plant;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** An open park or plant: its one undo stack, its file and its searches. It is for the executor's thread alone, and notifies on that. */
public abstract sealed class Document<M extends EObject> permits ParkDocument, PlantDocument {
    /** The steps of typing one value are undone together. */
    private static final long TYPING_NANOS = 2_000_000_000L;

    private final M model;
    private final Executor executor;
    private final EditHistory history;
    private final Storage<M> storage;
    private final List<Consumer<Topic>> listeners = new CopyOnWriteArrayList<>();
    private final List<OperationQueue<?, ?>> queues = new ArrayList<>();
    private final Map<Class<?>, Object> attachments = new HashMap<>();
    private ChangeDescription previewReversal;
    private long typedAtNanos = System.nanoTime() - TYPING_NANOS;
    private String message = "";

    Document(M model, Storage.Format<M> format, Optional<Storage.Version> file, Executor executor) {
        this.model = model;
        this.executor = executor;
        history = new EditHistory(model);
        storage = new Storage<>(this, format, file);
    }

    /** Reads a park or a plant, on any thread. */
    public static EObject read(Path file) {
        return PlantFiles.isPlant(file) ? PlantFiles.load(file) : ParkFiles.load(file);
    }

    /** Without a file, the first save asks for one. */
    public static Document<?> of(EObject model, Optional<Storage.Version> file, Executor executor) {
        return model instanceof Plant plant
                ? new PlantDocument(plant, file, executor)
                : new ParkDocument((Park) model, file, executor);
    }

    /** For reading; changes go through {@link #edit}. */
    public M model() {
        return model;
    }

    /** A copy without any preview, for another thread. */
    public M copy() {
        endPreview();
        return EcoreUtil.copy(model);
    }

    public Catalog catalog() {
        return Catalog.installed();
    }

    public Storage<M> storage() {
        return storage;
    }

    /** The searches for a park's layout, or for a plant's design. */
    public abstract OperationQueue<?, ?> searches();

    /** Adds one for the model as it is. */
    public abstract void search();

    /** Computes the live results anew, as when a plug-in has come or gone. */
    public abstract void refresh();

    /** State that another bundle keeps for this document. It is made on first use. */
    public <T> T attachment(Class<T> type, Supplier<T> make) {
        return type.cast(attachments.computeIfAbsent(type, any -> make.get()));
    }

    /** Makes one undoable step. If the change throws, nothing has happened. */
    public void edit(String label, Consumer<M> change) {
        changeModel(() -> history.perform(label, false, () -> change(change)));
    }

    /** As {@link #edit}, for a value that is taken while it is typed. */
    public void editTyped(String label, Consumer<M> change) {
        changeModel(
                () -> history.perform(label, System.nanoTime() - typedAtNanos < TYPING_NANOS, () -> change(change)));
        typedAtNanos = System.nanoTime();
    }

    /**
     * Applies the result of an operation, and returns whether it did.
     *
     * @param consent is asked, with the reason, if the result's inputs have changed meanwhile
     */
    public boolean apply(Edit<M> edit, Predicate<String> consent) {
        endPreview();
        boolean wanted = edit.caveat(model).map(consent::test).orElse(true);
        if (wanted) {
            edit(edit.label(), edit.change());
        }
        return wanted;
    }

    /** Takes over the content of another model of its kind, in one step. */
    public void replaceContent(String label, EObject other) {
        edit(label, edited -> Edit.replaceContent(edited, other));
    }

    /** Shows a change in place of the last preview. The next edit, undo or {@link #endPreview} takes it back. */
    public void preview(Consumer<M> change) {
        revertPreview();
        try {
            previewReversal = history.record(() -> change(change));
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

    /** A line for the status bar, such as how to use the present tool. */
    public String message() {
        return message;
    }

    public void say(String text) {
        message = text;
        fire(Topic.POINTER);
    }

    /** Returns how to stop listening. */
    public Runnable listen(Consumer<Topic> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public void fire(Topic topic) {
        listeners.forEach(listener -> listener.accept(topic));
    }

    /** Ends all background work, and drops the copy that was kept against a crash. */
    public void close() {
        listeners.clear();
        queues.forEach(OperationQueue::close);
        storage.close();
    }

    /** Mends what a change has left open, within its step. */
    abstract void complete(M edited);

    /** Brings what is derived from the model up to date, and tells the listeners. */
    abstract void changed(Topic topic);

    final <Q extends Record, R> OperationQueue<Q, R> queue(Operation<Q, R> operation, BiConsumer<Q, R> receiver) {
        OperationQueue<Q, R> queue = new OperationQueue<>(operation, executor, receiver, () -> fire(Topic.RUN));
        queues.add(queue);
        return queue;
    }

    /** As {@link #copy}, but the gesture goes on. */
    M copyBehindPreview() {
        if (!isPreviewing()) {
            return copy();
        }
        previewReversal.applyAndReverse();
        M copy = EcoreUtil.copy(model);
        previewReversal.applyAndReverse();
        return copy;
    }

    EditHistory history() {
        return history;
    }

    Executor executor() {
        return executor;
    }

    private void change(Consumer<M> change) {
        change.andThen(this::complete).accept(model);
    }

    private void changeModel(Runnable change) {
        revertPreview();
        try {
            change.run();
        } finally {
            changed(Topic.MODEL);
        }
    }

    private void revertPreview() {
        if (isPreviewing()) {
            previewReversal.apply();
            previewReversal = null;
        }
    }
}
