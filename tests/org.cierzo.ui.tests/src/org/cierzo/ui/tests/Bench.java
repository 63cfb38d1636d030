package org.cierzo.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Park;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.internal.WorkbenchApplication;
import org.cierzo.ui.map.internal.viewer.MapViewer;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs the one real workbench of a test process, and fails any test during which it logs an error. */
final class Bench implements BeforeAllCallback, AfterEachCallback {
    private static final int PATIENCE_S = 40;

    /** The workbench logs exceptions from its event loop and carries on, so the log has to be watched. */
    private static final List<String> LOGGED_ERRORS = new CopyOnWriteArrayList<>();

    private static Thread uiThread;

    @Override
    public void beforeAll(ExtensionContext context) {
        Assumptions.assumeTrue(System.getenv("DISPLAY") != null, "the mouse is driven by xdotool, which needs X11");
        context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).getOrComputeIfAbsent(Bench.class, key -> start());
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (context.getExecutionException().isPresent()) {
            Hands.run("mouseup", 1, "key", "Escape", "sleep", 1, "key", "Escape");
        }
        assertNoErrors();
    }

    static <T> T get(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, PlatformUI.getWorkbench().getDisplay()::asyncExec)
                .orTimeout(PATIENCE_S, TimeUnit.SECONDS)
                .join();
    }

    static void run(Runnable work) {
        get(() -> {
            work.run();
            return true;
        });
    }

    /** Waits until a question, asked on the UI thread, has the expected answer. */
    static <T> void await(T expected, Supplier<T> question) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_S / 4);
        while (!Objects.equals(expected, get(question)) && System.nanoTime() < end) {
            pause(10);
        }
        assertEquals(expected, get(question));
    }

    static void pause(int milliseconds) {
        try {
            Thread.sleep(milliseconds);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Opens a park from a file, as the only one, and waits for its results. */
    static ParkDocument open(Park park, Path file) {
        ParkFiles.save(park, file);
        closeAll();
        ParkDocument document = (ParkDocument) get(() -> Documents.load(file));
        settle();
        return document;
    }

    static void closeAll() {
        await(true, () -> Documents.page().closeAllEditors(false));
    }

    /** For the UI thread. */
    static MapViewer map() {
        return (MapViewer) Documents.page().getActiveEditor().getAdapter(GraphicalViewer.class);
    }

    static void settle() {

        await(false, () -> map().document().results().isBusy() || map().isShading());
    }

    private static ExtensionContext.Store.CloseableResource start() {
        Platform.addLogListener((status, plugin) -> {
            if (status.matches(IStatus.ERROR)) {
                LOGGED_ERRORS.add(status.getMessage() + " " + status.getException());
            }
        });
        // Without a window manager, no window would get the keyboard.
        Process windowManager = Hands.launch(List.of("openbox"));
        uiThread = new Thread(() -> WorkbenchApplication.run(Optional.empty()), "workbench");
        uiThread.setDaemon(true);
        uiThread.start();
        Hands.run("search", "--sync", "--onlyvisible", "--name", "Cierzo");
        run(Hands::watch);
        await(true, () -> !Documents.all().isEmpty() || Display.getCurrent().getShells().length > 1);
        return () -> {
            run(() -> {
                if (Documents.page().getDirtyEditors().length > 0) {
                    Documents.page().closeAllEditors(false);
                }
            });
            PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
            uiThread.join(TimeUnit.SECONDS.toMillis(PATIENCE_S));
            windowManager.destroy();
            windowManager.waitFor();
            assertFalse(uiThread.isAlive(), "the workbench has not closed");
            assertNoErrors();
        };
    }

    private static void assertNoErrors() {
        List<String> errors = List.copyOf(LOGGED_ERRORS);
        LOGGED_ERRORS.clear();
        assertEquals(List.of(), errors);
    }
}
