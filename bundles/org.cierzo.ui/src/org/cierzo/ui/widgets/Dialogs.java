package org.cierzo.ui.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.app.documents.Document;
import org.cierzo.app.operations.Edit;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.InputException;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.ReportFiles;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** The questions and complaints of commands. */
public final class Dialogs {
    private static final String LAST_FOLDER = "folder";

    private Dialogs() {}

    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    /** Runs work, and shows the cause if it is refused. Returns whether it went through. */
    public static boolean attempt(String title, Runnable work) {
        try {
            work.run();
            return true;
        } catch (OperationCanceledException byTheUser) {
            return false;
        } catch (InputException | ContributionException e) {
            MessageDialog.openError(shell(), title, LegacyActionTools.escapeMnemonics(Notice.worded(e.getMessage())));
            return false;
        }
    }

    /** Returns the index of the button that was pressed, or -1. The first is the default. */
    public static int ask(String title, String question, String... buttons) {
        String text = LegacyActionTools.escapeMnemonics(question);
        return new MessageDialog(shell(), title, null, text, MessageDialog.QUESTION, 0, buttons).open();
    }

    /** Applies an operation's result, and asks first if its inputs have changed. Returns whether it did. */
    public static <M extends EObject> boolean apply(Document<M> document, Edit<M> edit) {
        String risk = ", so it may break a rule or no longer be a gain.";
        return document.apply(edit, caveat -> ask(edit.label(), caveat + risk, "Apply", "Cancel") == 0);
    }

    /** The endings have no dot. */
    public static List<Path> filesToOpen(String title, List<String> endings) {
        FileDialog dialog = dialog(title, SWT.OPEN | SWT.MULTI);
        dialog.setFilterExtensions(new String[] {
            endings.stream()
                    .flatMap(ending -> Stream.of(ending, ending.toUpperCase(Locale.ROOT)))
                    .collect(Collectors.joining(";*.", "*.", "")),
            "*"
        });
        dialog.setFilterNames(new String[] {"Files that Cierzo reads", "All files"});
        return open(dialog).stream()
                .flatMap(first -> Arrays.stream(dialog.getFileNames()).map(first::resolveSibling))
                .toList();
    }

    /** A name with none of the endings gets that of the chosen filter. */
    public static Optional<Path> fileToSave(String title, String name, List<String> endings) {
        FileDialog dialog = dialog(title, SWT.SAVE);
        dialog.setFilterExtensions(endings.stream().map(ending -> "*." + ending).toArray(String[]::new));
        dialog.setFileName(name);
        return open(dialog)
                .map(file -> endings.stream()
                                .anyMatch(ending -> Text.lower(file.toString()).endsWith("." + ending))
                        ? file
                        : Path.of(file + "." + endings.get(Math.max(0, dialog.getFilterIndex()))))
                .filter(file -> Files.notExists(file)
                        || ask(title, file + " exists already. Replace it?", "Replace", "Cancel") == 0);
    }

    /** Asks for a file, and has it written on another thread. Returns it if that went through. */
    public static Optional<Path> save(String title, String name, List<String> endings, Consumer<Path> write) {
        return fileToSave(title, name, endings)
                .filter(file -> attempt(
                        title,
                        () -> TaskDialog.toTheEnd(title, () -> {
                            write.accept(file);
                            return file;
                        })));
    }

    /** Asks for a file, and has the report made and written by a task that can be cancelled. */
    public static Optional<Path> saveReport(String name, Function<Task, Report> report) {
        String title = "Save Report";
        return fileToSave(title, name, ReportFiles.ENDINGS)
                .filter(file -> attempt(title, () -> {
                    byte[] content = TaskDialog.cancellable(title, task -> ReportFiles.bytes(report.apply(task), file));
                    SafeFiles.write(file, content);
                }));
    }

    /** The same under a document's name, which is told of the file. */
    public static void saveReport(Document<?> document, Function<Task, Report> report) {
        saveReport(document.storage().stem(), report).ifPresent(file -> document.say("Saved " + file));
    }

    public static void inform(String title, String text) {
        MessageDialog.openInformation(shell(), title, LegacyActionTools.escapeMnemonics(text));
    }

    /** Empty if the user cancels. The validator may be null. */
    public static Optional<String> askText(String title, String label, String initial, IInputValidator validator) {
        InputDialog dialog = new InputDialog(shell(), title, label, initial, validator);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
    }

    private static FileDialog dialog(String title, int style) {
        FileDialog dialog = new FileDialog(shell(), style);
        dialog.setText(title);
        dialog.setFilterPath(Memory.get(LAST_FOLDER).stream().findFirst().orElse(System.getProperty("user.dir")));
        return dialog;
    }

    private static Optional<Path> open(FileDialog dialog) {
        Optional<Path> file = Optional.ofNullable(dialog.open()).map(Path::of);
        file.ifPresent(
                chosen -> Memory.put(LAST_FOLDER, List.of(chosen.getParent().toString())));
        return file;
    }
}
