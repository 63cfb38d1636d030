package org.cierzo.study.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.design.evaluation.BalanceOfPlant;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.study.records.Generation;
import org.eclipse.core.runtime.IProgressMonitor;

/** The best layouts of a run that are real alternatives to each other. */
public final class BestLayouts {

    private static final int COUNT = 9;

    private BestLayouts() {}

    /** Up to nine, scored in full, best first. Any two differ in their count, or have a turbine more than a rotor diameter from all of the other's. */
    public static List<Evaluation> of(
            OpenedRun run, List<Generation> generations, Evaluator evaluator, IProgressMonitor monitor) {
        double apartM = run.park().typesInUse().stream()
                .mapToDouble(type -> type.rotorDiameterM())
                .max()
                .orElseThrow();
        Objective objective = run.record().request().objective();
        UnaryOperator<ParkSnapshot> complete = objective.isMoney() ? completion(run, evaluator) : layout -> layout;
        List<Evaluation> best = new ArrayList<>(List.of(run.best()));
        List<Generation.Member> members = generations.stream()
                .flatMap(generation -> generation.members().stream())
                .sorted(Comparator.comparingDouble(member -> -member.value()))
                .toList();
        for (int i = 0; i < members.size() && best.size() < COUNT; i++) {
            List<Position> layout = members.get(i).positions();
            if (best.stream().allMatch(kept -> differ(layout, kept.park().positions(), apartM))) {
                best.add(evaluator.evaluate(complete.apply(members.get(i).in(run.park())), monitor));
            }
        }
        return Lists.sorted(best, Comparator.comparingDouble(layout -> -objective.score(layout)));
    }

    /** Lays cables and tracks quickly. */
    private static UnaryOperator<ParkSnapshot> completion(OpenedRun run, Evaluator evaluator) {
        BalanceOfPlant balanceOfPlant = new BalanceOfPlant(run.park(), evaluator.catalog());
        double lossFactor = run.best()
                .network()
                .flatMap(NetworkReview::bill)
                .map(bill -> bill.loading().ofTurbine())
                .orElse(1.0);
        return layout -> balanceOfPlant.quickly(layout, lossFactor);
    }

    private static boolean differ(List<Position> layout, List<Position> other, double apartM) {
        return layout.size() != other.size()
                || layout.stream()
                        .anyMatch(turbine -> other.stream().allMatch(place -> place.distanceM(turbine) > apartM));
    }
}
