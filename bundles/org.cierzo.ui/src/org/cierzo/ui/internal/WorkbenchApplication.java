package org.cierzo.ui.internal;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.core.platform.Home;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.PlantFiles;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.kit.UserPlugins;
import org.cierzo.ui.edit.Examples;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench, with the park that the command line names. */
public final class WorkbenchApplication implements IApplication {
    private static final int FAILURE = 1;
    private static final int BAD_INPUT = 2;
    private static final String WITHOUT_DISPLAY = "; 'cierzo --help' lists the commands, which do not";

    /** GTK's usual controls are made for fingers; these leave the map its room on a small screen. */
    private static final String COMPACT_GTK = """
        entry, button, spinbutton { min-height: 0; }
        entry { padding: 3px 6px; }
        button { padding: 3px 8px; }
        combobox button { padding: 3px 4px; }
        toolbar button { padding: 3px; }
        treeview header button { padding: 1px 6px; }
        """;

    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        Optional<Path> file = Arrays.stream(arguments).findFirst().map(Path::of);
        try {
            file.ifPresent(file.filter(PlantFiles::isPlant).isPresent() ? PlantFiles::load : ParkFiles::load);
            run(file);
            return EXIT_OK;
        } catch (InputException e) {
            return fail(e.getMessage(), BAD_INPUT);
        } catch (UnsatisfiedLinkError e) {
            return fail(
                    "the workbench needs GTK 3 on Linux (Debian and Ubuntu: apt-get install libgtk-3-0), and the archive for this processor"
                            + WITHOUT_DISPLAY,
                    FAILURE);
        } catch (SWTError e) {
            return fail("the workbench needs a display, and cannot open one" + WITHOUT_DISPLAY, FAILURE);
        }
    }

    /** Returns when the window has been closed. */
    public static void run(Optional<Path> file) {
        prepareWorkspace();
        UserPlugins.load();
        Examples.load();
        Display.setAppName("Cierzo");
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(display, new CierzoAdvisor(file));
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        // A signal ends the process as a crash would, and unsaved work is offered at the next start.
    }

    /** The platform keeps its log there. The arrangement of views is not kept, so several workbenches can share it. */
    private static void prepareWorkspace() {
        System.setProperty("clearPersistedState", "true");
        System.setProperty("persistState", "false");
        if (System.getenv("DBUS_SESSION_BUS_ADDRESS") == null) {
            // Without a desktop session, SWT would complain of that on every start.
            System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        }
        Path folder = Home.folder().resolve("workbench");
        try {
            Files.createDirectories(folder);
            System.setProperty(
                    "org.eclipse.swt.internal.gtk.cssFile",
                    Files.writeString(folder.resolve("gtk.css"), COMPACT_GTK).toString());
            if (!Platform.getInstanceLocation().isSet()) {
                // The platform wants the path as it is, and not escaped as in a URI.
                Platform.getInstanceLocation().set(new URL("file", null, folder + File.separator), false);
            }
        } catch (IOException e) {
            throw new InputException(
                    folder, "cannot be written: " + SafeFiles.cause(e) + "; set CIERZO_HOME to a folder that can");
        }
    }

    private static int fail(String cause, int status) {
        System.err.println("cierzo: " + cause);
        return status;
    }
}
