package org.cierzo.app.documents;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;

/** Records changes to a model, whatever code makes them, so that they can be undone and redone. */
final class EditHistory {
    private static final int MOST_STEPS = 1000;

    /** Its changes, taken in order, lead from the model's present state to the one on the other side of the step. */
    private record Step(String label, List<ChangeDescription> changes) {}

    private final EObject model;
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    /** Stands for the state before the oldest step that is kept. */
    private Object origin = new Object();

    private Object saved = origin;

    EditHistory(EObject model) {
        this.model = model;
        // A change description takes any object without a home as its own child, and would take the model.
        new ResourceImpl().getContents().add(model);
    }

    /** Returns how to take the change back. If it throws, the model is as it was. */
    ChangeDescription record(Runnable change) {
        ChangeRecorder recorder = new ChangeRecorder(model);
        try {
            change.run();
            return recorder.endRecording();
        } catch (RuntimeException e) {
            recorder.endRecording().apply();
            throw e;
        } finally {
            recorder.dispose();
        }
    }

    /**
     * A change that changes nothing is no step.
     *
     * @param joining whether to join the last step, if that has the same label and is neither saved nor followed by undone ones
     */
    void perform(String label, boolean joining, Runnable change) {
        ChangeDescription reversal = record(change);
        if (!reversal.getObjectChanges().isEmpty()) {
            List<ChangeDescription> changes = new ArrayList<>(List.of(reversal));
            if (joining && undone.isEmpty() && isDirty() && undoLabel().equals(Optional.of(label))) {
                changes.addAll(done.pop().changes());
            }
            done.push(new Step(label, changes));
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

    /** Stands for the model as it is now. */
    Object state() {
        return done.isEmpty() ? origin : done.peek();
    }

    /** Any object but a {@link #state} says that the file holds none of them. */
    void setSaved(Object state) {
        saved = state;
    }

    boolean isDirty() {
        return saved != state();
    }

    private static void cross(Deque<Step> from, Deque<Step> to) {
        if (!from.isEmpty()) {
            from.peek().changes().forEach(ChangeDescription::applyAndReverse);
            Collections.reverse(from.peek().changes());
            to.push(from.pop());
        }
    }
}
