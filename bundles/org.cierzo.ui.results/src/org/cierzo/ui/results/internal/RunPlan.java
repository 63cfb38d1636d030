package org.cierzo.ui.results.internal;

import java.util.List;
import java.util.stream.LongStream;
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
        return List.of(
                Field.choice(
                        "Budget in",
                        List.of(SECONDS, EVALUATIONS),
                        unit -> unit,
                        plan -> plan.timed ? SECONDS : EVALUATIONS,
                        (plan, unit) -> plan.timed = unit.equals(SECONDS)),
                Field.number(
                        "Budget",
                        "",
                        new Field.Range(0.1, MOST, 1),
                        plan -> plan.timed ? plan.seconds : plan.evaluations,
                        RunPlan::setAmount),
                Field.number(
                        "First seed",
                        "",
                        new Field.Range(0, MOST, 0),
                        plan -> plan.firstSeed,
                        (plan, seed) -> plan.firstSeed = Math.rint(seed)),
                Field.number(
                        "Number of seeds",
                        "",
                        new Field.Range(1, 1000, 0),
                        plan -> plan.seeds,
                        (plan, count) -> plan.seeds = Math.rint(count)),
                Field.choice(
                        "Objective",
                        List.of(Objective.values()),
                        Objective::title,
                        plan -> plan.objective,
                        (plan, next) -> plan.objective = next));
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
        return seeds().stream()
                .map(seed -> new RunRequest(objective, budget(), seed))
                .toList();
    }

    private void setAmount(double amount) {
        if (timed) {
            seconds = amount;
        } else {
            evaluations = Math.ceil(amount);
        }
    }
}
