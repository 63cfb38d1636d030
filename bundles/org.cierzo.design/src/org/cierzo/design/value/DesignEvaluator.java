package org.cierzo.design.value;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.Problem;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.design.evaluation.BalanceOfPlant;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.design.evaluation.FinancialResult;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.network.cables.search.NetworkDesign;
import org.cierzo.network.roads.RoadRules;

/** Scores whole designs in full. Several threads may share it. */
record DesignEvaluator(BalanceOfPlant balanceOfPlant, Objective objective, Catalog catalog, double lossFactor) {
    private static final String UNPRICED =
            "A search for value needs a price for every turbine's type; give each one, or set cost.turbine-per-kw";

    /** A park with its cables and tracks. */
    record Built(ParkSnapshot park, FinancialResult financialResult, double score) {
        /** What rules it out, if anything. */
        Optional<String> flaw() {
            List<Problem> problems = financialResult.problems();
            Stream<Problem> ofRoads = financialResult.roads().stream().flatMap(roads -> roads.problems().stream());
            Stream<Problem> flaws = Stream.concat(problems.stream().filter(Problem::isError), ofRoads);
            if (financialResult.cashFlow().isPresent()) {
                return flaws.findFirst().map(Problem::cause);
            }
            Stream<Problem> warnings = problems.stream().filter(problem -> problem.kind() == Problem.Kind.WARNING);
            return Stream.concat(flaws, warnings)
                    .findFirst()
                    .map(Problem::cause)
                    .or(() -> Optional.of(UNPRICED));
        }

        double validScore() {
            boolean reached = financialResult.roads().isPresent()
                    || RoadRules.mainRoads(park).isEmpty();
            return flaw().isEmpty() && reached ? score : Double.NEGATIVE_INFINITY;
        }
    }

    /** @throws org.cierzo.core.InputException if no network keeps the rules */
    Built build(ParkSnapshot layout, boolean ownMethod, Workers workers) {
        return appraise(
                ownMethod ? balanceOfPlant.roughly(layout, lossFactor) : balanceOfPlant.quickly(layout, lossFactor),
                workers);
    }

    /** The full search, unless what is known already is better. */
    ParkSnapshot finish(Built known, NetworkDesign design, Workers workers) {
        Built full = appraise(balanceOfPlant.fully(known.park(), design), workers);
        return (known.validScore() > full.validScore() ? known : full).park();
    }

    private Built appraise(ParkSnapshot park, Workers workers) {
        FinancialResult financialResult = new Evaluator(catalog, workers).appraise(park);
        double score = financialResult.cashFlow().map(objective::score).orElse(Double.NEGATIVE_INFINITY);
        return new Built(park, financialResult, score);
    }
}
