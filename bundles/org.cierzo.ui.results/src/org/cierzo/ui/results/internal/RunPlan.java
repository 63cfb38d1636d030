package org.cierzo.ui.results.internal;

import java.util.List;
import java.util.stream.LongStream;
import org.cierzo.core.collect.Lists;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.RunRequest;
import org.cierzo.ui.fields.Field;

/** The objective, budget and seeds that a form asks for. */
final class RunPlan {

    private static final String SECONDS = "seconds";
    private static final String EVALUATIONS = "evaluations";
    private static final double MOST = 1e15;

    private Objective objective = Objective.AEP;
    private boolean timed = true;
    private double seconds = Budget.DEFAULT.seconds();
    private double evaluations = 1_000_000;
    private double firstSeed = RunRequest.DEFAULT_SEED;
    private double seeds = 1;

    static List<Field<RunPlan>> fields() {
        Field.Range amount = new Field.Range(0.1, MOST, 1);
        Field.Range seed = new Field.Range(0, MOST, 0);
        Field.Range count = new Field.Range(1, 1000, 0);
        List<String> units = List.of(SECONDS, EVALUATIONS);
        List<Objective> all = List.of(Objective.values());
        return List.of(
                Field.choice(
                        "Budget in", units, unit -> unit, plan -> plan.timed ? SECONDS : EVALUATIONS, RunPlan::setUnit),
                Field.number(
                        "Budget", "", amount, plan -> plan.timed ? plan.seconds : plan.evaluations, RunPlan::setAmount),
                Field.number(
                        "First seed", "", seed, plan -> plan.firstSeed, (plan, n) -> plan.firstSeed = Math.rint(n)),
                Field.number("Number of seeds", "", count, plan -> plan.seeds, (plan, n) -> plan.seeds = Math.rint(n)),
                Field.choice(
                        "Objective", all, Objective::title, RunPlan::objective, (plan, next) -> plan.objective = next));
    }

    private void setUnit(String unit) {
        timed = unit.equals(SECONDS);
    }

    Objective objective() {
        return objective;
    }

    Budget budget() {
        return timed ? Budget.ofSeconds(seconds) : Budget.ofEvaluations((long) evaluations);
    }

    List<Long> seeds() {
        return LongStream.range(0, (long) seeds)
                .map(i -> i + (long) firstSeed)
                .boxed()
                .toList();
    }

    List<RunRequest> requests() {
        return Lists.map(seeds(), seed -> new RunRequest(objective, budget(), seed));
    }

    private void setAmount(double amount) {
        if (timed) {
            seconds = amount;
        } else {
            evaluations = Math.ceil(amount);
        }
    }
}
