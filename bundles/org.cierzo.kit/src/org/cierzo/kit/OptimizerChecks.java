package org.cierzo.kit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Keys;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.io.files.Folders;
import org.cierzo.model.Parcel;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.run.LayoutRun;
import org.cierzo.study.run.RunControl;
import org.cierzo.study.run.RunResult;

/** What must hold for every optimiser. Cierzo keeps the rules and the budget itself, so these are about gaining and repeating. */
record OptimizerChecks(Trial trial) {
    private static final int EVALUATIONS = 2000;

    Map<String, Runnable> all() {
        Map<String, Runnable> checks = new LinkedHashMap<>();
        for (String form : List.of("free", "cells", "array")) {
            checks.put("it betters a row along the wind in an L-shaped site (" + form + ")", () -> gains(form));
        }
        checks.put("a seed repeats on any number of threads", this::repeats);
        checks.put(
                "it ends on the smallest budgets",
                () -> Stream.of(Budget.ofEvaluations(1), Budget.ofEvaluations(2), Budget.ofSeconds(0.2))
                        .forEach(budget -> search("free", budget, 2)));
        return checks;
    }

    private void gains(String form) {
        RunResult result = search(form, Budget.ofEvaluations(EVALUATIONS), 2);
        Trial.require(result.after().feasible(), "its result breaks a rule");
        Trial.require(
                result.record().bestScore() > result.record().startScore(), "it finds nothing better than its start");
    }

    private void repeats() {
        Budget budget = Budget.ofEvaluations(EVALUATIONS);
        List<Position> alone = search("free", budget, 1).after().park().positions();
        List<Position> shared = search("free", budget, 3).after().park().positions();
        Trial.require(alone.equals(shared), "one seed gives two layouts; draw all random numbers from search.seed()");
    }

    private RunResult search(String form, Budget budget, int threads) {
        Park park = trial.with("layout.form", form)
                .with("layout.pitch", "100")
                .with(Keys.DIRECTIONS, "centres")
                .park(Lists.generate(6, i -> new Position(100 + 300 * i, 100)));
        Parcel parcel = ParkFactory.eINSTANCE.createParcel();
        parcel.setShape(Parks.polygon(Trial.places(0, 0, 2000, 0, 2000, 800, 800, 800, 800, 2000, 0, 2000)));
        park.getSite().getParcels().add(parcel);
        Parks.assignIds(park);
        RunFolder folder = new RunFolder(Folders.temporary());
        try {
            RunRequest request = new RunRequest(Objective.AEP, budget, 7);
            LayoutRun run = new LayoutRun(park, id -> folder, request, trial.catalog(), new Workers(threads));
            return run.run(new RunControl(), progress -> {});
        } finally {
            folder.delete();
        }
    }
}
