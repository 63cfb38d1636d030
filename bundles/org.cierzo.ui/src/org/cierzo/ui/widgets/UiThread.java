package org.cierzo.ui.widgets;

import java.util.Arrays;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.cierzo.app.documents.Document;
import org.cierzo.app.documents.Topic;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.app.tasks.Outcome;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Joins widgets to documents and to background work. Call it on the UI thread. */
public final class UiThread {
    private UiThread() {}

    /** What arrives after the display has gone is dropped. */
    public static Executor executor() {
        Display display = Display.getCurrent();
        return work -> {
            try {
                display.asyncExec(work);
            } catch (SWTException disposed) {
                // The workbench has closed.
            }
        };
    }

    /** Listens for as long as a widget lives. */
    public static void listen(Widget owner, Document<?> document, Runnable listener, Topic... topics) {
        Runnable stop = document.listen(topic -> {
            if (Arrays.asList(topics).contains(topic) && !owner.isDisposed()) {
                listener.run();
            }
        });
        owner.addDisposeListener(event -> stop.run());
    }

    /** The same, and calls the listener now. */
    public static void follow(Widget owner, Document<?> document, Runnable listener, Topic... topics) {
        listen(owner, document, listener, topics);
        listener.run();
    }

    /** The same, but not during a gesture, whose every step would refresh a table. */
    public static void followSettled(Widget owner, Document<?> document, Runnable listener, Topic... topics) {
        Runnable settled = () -> {
            if (!document.isPreviewing()) {
                listener.run();
            }
        };
        listen(owner, document, settled, topics);
        listener.run();
    }

    /** Background work that ends with its widget. */
    public static <T> LatestTask<T> latest(Widget owner, String name, Consumer<Outcome<T>> receiver) {
        LatestTask<T> task = new LatestTask<>(name, executor(), receiver);
        owner.addDisposeListener(event -> task.cancel());
        return task;
    }

    /** The same, for a receiver that has no place to show a failure. */
    public static <T> LatestTask<T> latestValue(Widget owner, String name, Consumer<T> receiver) {
        return latest(owner, name, LatestTask.values(receiver));
    }
}
