package org.cierzo.ui.internal.handlers;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cierzo.app.documents.Document;
import org.cierzo.app.plugins.CheckPlugin;
import org.cierzo.core.InputException;
import org.cierzo.kit.Scaffold;
import org.cierzo.kit.UserPlugins;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.handlers.UserAction;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.TaskDialog;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/** The handlers of the Plug-ins menu. What they change holds at once. */
public final class PluginHandlers {
    private static final int MOST_FAILURES_SHOWN = 8;

    private PluginHandlers() {}

    /** Asks for jars, and installs them. */
    public static final class Install {

        @Execute
        public void execute() {
            UserAction.run(() -> Dialogs.filesToOpen("Install Plug-in", List.of("jar"))
                    .forEach(jar -> change(
                            "Install Plug-in", () -> UserPlugins.install(jar).describe())));
        }
    }

    /** Removes one of the user's plug-ins. */
    public static final class Remove {

        @Execute
        public void execute() {
            UserAction.run(() -> choose("Remove Plug-in")
                    .ifPresent(name -> change("Remove Plug-in", () -> "Removed " + UserPlugins.remove(name))));
        }
    }

    /** Runs the conformance checks on one of the user's plug-ins. */
    public static final class Check {

        @Execute
        public void execute() {
            UserAction.run(
                    () -> choose("Check Plug-in").ifPresent(name -> Dialogs.inform("Check Plug-in", check(name))));
        }
    }

    /** Writes a Maven project into an empty folder. */
    public static final class NewProject {

        @Execute
        public void execute() {
            UserAction.run(() -> {
                DirectoryDialog dialog = new DirectoryDialog(Dialogs.shell());
                dialog.setText("Empty Folder for the Plug-in");
                Optional.ofNullable(dialog.open())
                        .map(Path::of)
                        .ifPresent(folder -> Dialogs.inform(
                                "New Plug-in Project",
                                "Run “mvn package” in " + folder + ", and then install "
                                        + TaskDialog.toTheEnd("New Plug-in Project", () -> Scaffold.write(folder))));
            });
        }
    }

    private static void change(String title, Supplier<String> work) {
        // They hold no plug-in yet, but have chosen theirs.
        if (Documents.all().stream().anyMatch(document -> document.searches().waiting() > 0)) {
            throw new InputException("searches are waiting in a queue; clear it, or wait until they have run");
        }
        String outcome;
        try {
            outcome = TaskDialog.toTheEnd(title, work);
        } finally {
            Documents.all().forEach(Document::refresh);
        }
        Dialogs.inform(title, outcome);
    }

    private static String check(String name) {
        List<CheckPlugin.Check> checks = TaskDialog.perform(new CheckPlugin(), new CheckPlugin.Request(name, Map.of()));
        return CheckPlugin.failed(checks).stream()
                .limit(MOST_FAILURES_SHOWN)
                .map(check -> "\n" + check.id() + ", " + check.describe())
                .collect(Collectors.joining("", name + ": " + CheckPlugin.summary(checks), ""));
    }

    private static Optional<String> choose(String title) {
        if (UserPlugins.names().isEmpty()) {
            throw new InputException("you have installed no plug-in");
        }
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(Dialogs.shell(), new LabelProvider());
        dialog.setTitle(title);
        dialog.setMessage("Your plug-ins:");
        dialog.setHelpAvailable(false);
        dialog.setElements(UserPlugins.names().toArray());
        return dialog.open() == Window.OK ? Optional.of((String) dialog.getFirstResult()) : Optional.empty();
    }
}
