package org.cierzo.ui.results.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cierzo.app.documents.Document;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.PlantDocument;
import org.cierzo.app.parks.Optimise;
import org.cierzo.app.runs.CompareRuns;
import org.cierzo.core.InputException;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.model.Park;
import org.cierzo.model.Plant;
import org.cierzo.report.plant.SizedRuns;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.RunRecord;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.records.Runs;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.operations.Operations;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.TaskDialog;

/** What can be done with the chosen runs. */
record RunActions(Document<?> document, DocumentRuns runs) {
    /** By their names in a menu. Each shows why it was refused. */
    Map<String, Runnable> offered() {
        Map<String, Runnable> offered = new LinkedHashMap<>();
        List<Runs.Entry> chosen = runs.chosen();
        CompareRuns.Result comparison = runs.comparison();
        if (document instanceof ParkDocument park
                && !chosen.isEmpty()
                && chosen.stream().allMatch(entry -> entry.record().isPresent())) {
            if (chosen.size() == 1) {
                Supplier<ParkSnapshot> best =
                        () -> Snapshots.of(load(chosen.get(0).folder().bestPark()));
                Objective objective = request(chosen.get(0)).objective();
                offered.put("Apply to the Park", () -> Operations.applyLayout(park, best.get(), objective));
            }
            offered.put(
                    "Run Again",
                    () -> chosen.forEach(entry -> enqueue(park, entry.folder().startPark(), request(entry))));
            offered.put("Continue from the Result", () -> chosen.forEach(entry -> proceed(park, entry)));
        }
        if (document instanceof PlantDocument plant && comparison.sizings().isPresent()) {
            SizedRuns.Sized first = comparison.sizings().get().runs().get(0);
            Consumer<Plant> add = model -> first.simulation().design().addTo(model, first.name());
            offered.put("Add the Design to the Plant", () -> plant.edit("Add Design", add));
        }
        if (comparison.layouts().isPresent() || comparison.sizings().isPresent()) {
            offered.put(
                    "Report…", () -> Dialogs.saveReport(document, task -> new CompareRuns().report(comparison, task)));
        }
        if (chosen.size() == 1) {
            RunFolder folder = chosen.get(0).folder();
            RunFolder.Label label = chosen.get(0).label();
            offered.put(
                    "Rename…",
                    () -> Dialogs.askText("Rename Run", "Name", label.name(), null)
                            .ifPresent(name -> folder.setLabel(new RunFolder.Label(name, label.note()))));
            offered.put(
                    "Note…",
                    () -> Dialogs.askText("Note", "Note", label.note(), null)
                            .ifPresent(note -> folder.setLabel(new RunFolder.Label(label.name(), note))));
        }
        if (!chosen.isEmpty()) {
            offered.put("Delete…", this::delete);
        }
        offered.replaceAll((name, action) -> () -> {
            Dialogs.attempt(name.replace("…", ""), action);
            runs.reload();
        });
        return offered;
    }

    /** Asks first. */
    void delete() {
        List<Runs.Entry> chosen = runs.chosen();
        if (document.searches().isRunning()
                && chosen.stream()
                        .flatMap(entry -> entry.record().stream())
                        .anyMatch(record -> record.status() == RunRecord.Status.RUNNING)) {
            throw new InputException("stop the search before you delete an unfinished run");
        }
        String what = chosen.size() == 1 ? "the run " + chosen.get(0).label().name() : Text.count(chosen.size(), "run");
        String question = "Delete " + what + " from the disk? This cannot be undone.";
        if (!chosen.isEmpty() && Dialogs.ask("Delete Runs", question, "Cancel", "Delete") == 1) {
            runs.choose(List.of());
            TaskDialog.toTheEnd("Delete Runs", () -> {
                chosen.forEach(entry -> entry.folder().delete());
                return chosen;
            });
        }
        runs.reload();
    }

    /** The same seed would only draw the same layouts again. */
    private void proceed(ParkDocument park, Runs.Entry entry) {
        RunRequest before = request(entry);
        long seed = runs.entries().stream()
                .flatMap(other -> other.record().stream())
                .mapToLong(RunRecord::seed)
                .max()
                .orElseThrow();
        enqueue(park, entry.folder().bestPark(), new RunRequest(before.objective(), before.budget(), seed + 1));
    }

    private static void enqueue(ParkDocument park, Path start, RunRequest request) {
        park.searches().enqueue(new Optimise.Request(load(start), park.storage().placeForRuns(), request));
    }

    private static RunRequest request(Runs.Entry entry) {
        return entry.record().orElseThrow().request();
    }

    private static Park load(Path file) {
        return (Park) Documents.read(file);
    }
}
