package org.cierzo.app.documents;

import java.util.Optional;
import java.util.concurrent.Executor;
import org.cierzo.app.operations.OperationQueue;
import org.cierzo.app.plants.SimulatePlant;
import org.cierzo.app.plants.SizePlant;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.app.tasks.Outcome;
import org.cierzo.hybrid.Design;
import org.cierzo.hybrid.Simulator;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.Plant;
import org.cierzo.report.plant.PlantReport;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.run.SizingRun;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** An open hybrid plant: the simulation of its first design, and the search for a cheaper one. */
public final class PlantDocument extends Document<Plant> {
    private static final Storage.Format<Plant> FORMAT =
            new Storage.Format<>(PlantFiles.EXTENSION, PlantFiles::load, PlantFiles::save, Plant::getName);

    private final LatestTask<PlantReport> simulating = new LatestTask<>("Simulating", executor(), this::simulated);
    private final OperationQueue<SizePlant.Request, SizingRun.Result> sizing = queue(
            new SizePlant(),
            (request, found) -> edit("Size", plant -> found.design().addTo(plant, SizingRun.FOUND)));
    private double seconds = Budget.DEFAULT.seconds();
    private long seed = RunRequest.DEFAULT_SEED;
    private Outcome<PlantReport> results = Outcome.none();
    /** The plant without its designs, from which the years of the results were made. */
    private Plant simulatedSite;

    PlantDocument(Plant plant, Optional<Storage.Version> file, Executor executor) {
        super(plant, FORMAT, file, executor);
        complete(plant);
        refresh();
    }

    public Outcome<PlantReport> results() {
        return results;
    }

    public boolean isBusy() {
        return simulating.isBusy();
    }

    /** Of the next search. */
    public double seconds() {
        return seconds;
    }

    public void setSeconds(double next) {
        seconds = next;
    }

    public long seed() {
        return seed;
    }

    public void setSeed(long next) {
        seed = next;
    }

    /** What a search finds becomes a design, in one undoable step. */
    @Override
    public OperationQueue<SizePlant.Request, SizingRun.Result> searches() {
        return sizing;
    }

    @Override
    public void search() {
        sizing.enqueue(new SizePlant.Request(copy(), storage().placeForRuns(), Budget.ofSeconds(seconds), seed));
    }

    @Override
    public void refresh() {
        changed(Topic.MODEL);
    }

    @Override
    public void close() {
        simulating.cancel();
        super.close();
    }

    @Override
    void complete(Plant edited) {
        if (edited.getDesigns().isEmpty()) {
            Design.of().addTo(edited, "Design");
        }
    }

    /** The years are kept while only designs change. */
    @Override
    void changed(Topic topic) {
        Plant plant = EcoreUtil.copy(model());
        Plant site = EcoreUtil.copy(plant);
        site.getDesigns().clear();
        Optional<Simulator> known = results.value()
                .map(PlantReport::simulator)
                .filter(any -> !isBusy() && EcoreUtil.equals(site, simulatedSite));
        simulatedSite = site;
        simulating.submit(
                task -> new SimulatePlant().run(new SimulatePlant.Request(plant, Design.first(plant), known), task));
        fire(topic);
    }

    private void simulated(Outcome<PlantReport> next) {
        results = next;
        fire(Topic.RESULTS);
    }
}
