package org.cierzo.ui.results.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cierzo.core.InputException;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.model.Park;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.ReportFiles;
import org.cierzo.report.results.RunsReport;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.RunRecord;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.records.Runs;
import org.cierzo.ui.document.Busy;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.edit.FoundLayout;
import org.cierzo.ui.files.Dialogs;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;

/** What can be done with the chosen runs. */
public record RunActions(ParkDocument document, ParkRuns runs) {

    /** By their names in a menu. */
    Map<String, Runnable> offered() {
        Map<String, Runnable> offered = new LinkedHashMap<>();
        List<Runs.Entry> chosen = runs.chosen();
        boolean whole = !chosen.isEmpty()
                && chosen.stream().allMatch(entry -> entry.record().isPresent());
        if (chosen.size() == 1 && whole) {
            offered.put(
                    "Apply to the Park",
                    () -> FoundLayout.apply(
                            document,
                            Snapshots.of(load(chosen.get(0).folder().bestPark())),
                            request(chosen.get(0)).objective()));
        }
        if (whole) {
            offered.put(
                    "Run Again",
                    () -> chosen.forEach(entry ->
                            document.optimisation().enqueue(load(entry.folder().startPark()), request(entry))));
            offered.put("Continue from the Result", () -> chosen.forEach(this::proceed));
        }
        runs.comparison()
                .ifPresent(comparison -> offered.put(
                        "Report…",
                        () -> saveReport(document, () -> new RunsReport(comparison, runs.evaluator()).report())));
        offered.putAll(labelling(chosen));
        if (!chosen.isEmpty()) {
            offered.put("Delete…", this::delete);
        }
        return guarded(offered, runs::reload);
    }

    /** For a single run. */
    static Map<String, Runnable> labelling(List<Runs.Entry> chosen) {
        Map<String, Runnable> offered = new LinkedHashMap<>();
        if (chosen.size() == 1) {
            Runs.Entry entry = chosen.get(0);
            RunFolder.Label label = entry.label();
            offered.put(
                    "Rename…",
                    () -> ask("Rename Run", "Name", label.name())
                            .ifPresent(name -> entry.folder().setLabel(new RunFolder.Label(name, label.note()))));
            offered.put(
                    "Note…",
                    () -> ask("Note", "Note", label.note())
                            .ifPresent(note -> entry.folder().setLabel(new RunFolder.Label(label.name(), note))));
        }
        return offered;
    }

    /** Each action shows why it was refused. */
    static Map<String, Runnable> guarded(Map<String, Runnable> offered, Runnable afterwards) {
        offered.replaceAll((name, action) -> () -> {
            Dialogs.attempt(name.replace("…", ""), action);
            afterwards.run();
        });
        return offered;
    }

    void delete() {
        List<Runs.Entry> chosen = runs.chosen();
        if (document.optimisation().isRunning()
                && chosen.stream()
                        .flatMap(entry -> entry.record().stream())
                        .anyMatch(record -> record.status() == RunRecord.Status.RUNNING)) {
            throw new InputException("stop the search before you delete an unfinished run");
        }
        delete(chosen, () -> runs.choose(List.of()));
        runs.reload();
    }

    /** Asks first. */
    static void delete(List<Runs.Entry> chosen, Runnable release) {
        String what = chosen.size() == 1 ? "the run " + chosen.get(0).label().name() : Text.count(chosen.size(), "run");
        if (!chosen.isEmpty()
                && Dialogs.ask(
                                "Delete Runs",
                                "Delete " + what + " from the disk? This cannot be undone.",
                                "Cancel",
                                "Delete")
                        == 1) {
            release.run();
            Busy.call(() -> {
                chosen.forEach(entry -> entry.folder().delete());
                return chosen;
            });
        }
    }

    /** The same seed would only draw the same layouts again. */
    private void proceed(Runs.Entry entry) {
        RunRequest before = request(entry);
        long seed = runs.entries().stream()
                        .flatMap(other -> other.record().stream())
                        .mapToLong(RunRecord::seed)
                        .max()
                        .orElseThrow()
                + 1;
        document.optimisation()
                .enqueue(load(entry.folder().bestPark()), new RunRequest(before.objective(), before.budget(), seed));
    }

    private static RunRequest request(Runs.Entry entry) {
        return entry.record().orElseThrow().request();
    }

    private static Park load(Path file) {
        return Busy.cancellable(() -> ParkFiles.load(file));
    }

    private static Optional<String> ask(String title, String label, String present) {
        InputDialog dialog = new InputDialog(Dialogs.shell(), title, label, present, null);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
    }

    /** The report is made on another thread. */
    public static void saveReport(ParkDocument document, Supplier<Report> report) {
        Dialogs.save(
                        "Save Report",
                        SafeFiles.stem(Path.of(document.storage().suggestedFileName())),
                        ReportFiles.ENDINGS,
                        file -> ReportFiles.save(report.get(), file))
                .ifPresent(file -> document.view().say("Saved " + file));
    }
}
