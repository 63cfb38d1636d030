package org.cierzo.design.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.Problem;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.support.Workers;
import org.cierzo.design.Appraisal;
import org.cierzo.design.Evaluator;
import org.cierzo.design.Objective;
import org.cierzo.design.Works;
import org.cierzo.network.NetworkDesign;
import org.cierzo.network.RoadRules;

/** Scores whole designs in full. Several threads may share it. */
record Judge(Works works, Objective objective, Catalog catalog, double lossFactor) {
    /** A park with its cables and tracks. */
    record Built(ParkSnapshot park, Appraisal appraisal, double score) {
        /** What rules it out, if anything. */
        Optional<String> flaw() {
            return Stream.concat(
                            appraisal.problems().stream().filter(Problem::isError),
                            appraisal.roads().stream().flatMap(roads -> roads.problems().stream()))
                    .map(Problem::cause)
                    .findFirst()
                    .or(
                            () -> appraisal.cashFlow().isPresent()
                                    ? Optional.empty()
                                    : Optional.of(
                                            appraisal.problems().stream()
                                                    .filter(problem -> problem.kind() == Problem.Kind.WARNING)
                                                    .map(Problem::cause)
                                                    .findFirst()
                                                    .orElse(
                                                            "A search for value needs a price for every turbine's type; give each one, or set cost.turbine-per-kw")));
        }

        double validScore() {
            return flaw().isEmpty()
                            && (appraisal.roads().isPresent()
                                    || RoadRules.mainRoads(park).isEmpty())
                    ? score
                    : Double.NEGATIVE_INFINITY;
        }
    }

    /** @throws org.cierzo.core.InputException if no network keeps the rules */
    Built build(ParkSnapshot layout, boolean ownMethod, Workers workers) {
        return appraise(ownMethod ? works.roughly(layout, lossFactor) : works.quickly(layout, lossFactor), workers);
    }

    /** The full search, unless what is known already is better. */
    ParkSnapshot finish(Built known, NetworkDesign design, Workers workers) {
        Built full = appraise(works.fully(known.park(), design), workers);
        return (known.validScore() > full.validScore() ? known : full).park();
    }

    private Built appraise(ParkSnapshot park, Workers workers) {
        Appraisal appraisal = new Evaluator(catalog, workers).appraise(park);
        return new Built(
                park, appraisal, appraisal.cashFlow().map(objective::score).orElse(Double.NEGATIVE_INFINITY));
    }
}
