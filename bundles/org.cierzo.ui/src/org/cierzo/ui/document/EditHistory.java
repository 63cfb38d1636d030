package org.cierzo.ui.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.cierzo.core.edit.Parks;
import org.cierzo.model.Park;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;

/** Records changes to a park, whatever code makes them, so that they can be undone and redone. */
final class EditHistory {
    private static final int MOST_STEPS = 1000;

    /** The change leads from the park's present state to the one on the other side of the step. */
    private record Step(String label, ChangeDescription change) {}

    private final Park park;
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();

    /** Stands for the state before the oldest step that is kept. */
    private Object origin = new Object();

    private Object saved = origin;

    EditHistory(Park park) {
        this.park = park;
        // A change description takes any object without a home as its own child, and would take the park.
        new ResourceImpl().getContents().add(park);
    }

    /** Returns how to take the change back. If it throws, the park is as it was. */
    ChangeDescription record(Consumer<Park> change) {
        ChangeRecorder recorder = new ChangeRecorder(park);
        try {
            change.accept(park);
            Parks.assignIds(park);
            return recorder.endRecording();
        } catch (RuntimeException e) {
            recorder.endRecording().apply();
            throw e;
        } finally {
            recorder.dispose();
        }
    }

    /** A change that changes nothing is no step. */
    void perform(String label, Consumer<Park> change) {
        ChangeDescription reversal = record(change);
        if (!reversal.getObjectChanges().isEmpty()) {
            done.push(new Step(label, reversal));
            undone.clear();
            if (done.size() > MOST_STEPS) {
                origin = done.removeLast();
            }
        }
    }

    void undo() {
        cross(done, undone);
    }

    void redo() {
        cross(undone, done);
    }

    Optional<String> undoLabel() {
        return Optional.ofNullable(done.peek()).map(Step::label);
    }

    Optional<String> redoLabel() {
        return Optional.ofNullable(undone.peek()).map(Step::label);
    }

    void markSaved() {
        saved = state();
    }

    void markUnsaved() {
        saved = new Object();
    }

    boolean isDirty() {
        return saved != state();
    }

    private Object state() {
        return done.isEmpty() ? origin : done.peek();
    }

    private static void cross(Deque<Step> from, Deque<Step> to) {
        if (!from.isEmpty()) {
            from.peek().change().applyAndReverse();
            to.push(from.pop());
        }
    }
}
