package org.cierzo.optimizers.annealing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.search.Search;
import org.cierzo.core.search.SearchProblem;
import org.cierzo.optimizers.population.Member;
import org.cierzo.optimizers.population.Nursery;

/** Annealing for a problem that places no items, so that each move is valued as a whole candidate. */
final class VectorAnnealing {
    /** Such problems are small and rugged, so many chains serve them better than long ones. */
    private static final int LEAST_CHAINS = 32;

    private VectorAnnealing() {}

    /** The temperatures are shares of the spread of random candidates. */
    static void search(SearchProblem problem, Search search, int chains, double hot, double cold) {
        Nursery nursery = new Nursery(problem, search);
        List<Member> members = new ArrayList<>(nursery.found(Math.max(LEAST_CHAINS, chains), true));
        double mean = Lists.mean(members, Member::value);
        double spread = Math.sqrt(Lists.mean(members, member -> Math.pow(member.value() - mean, 2)));
        Schedule schedule = new Schedule(hot, cold);
        while (!search.isOver()) {
            double temperature = spread * schedule.temperature(search.progress());
            List<Member> tried = nursery.raise(members.stream()
                    .map(member -> new Nursery.Recipe(
                            member.genes(),
                            random -> nursery.genes.mutant(member.genes(), 1 + random.nextInt(2), random)))
                    .toList());
            for (int i = 0; i < tried.size(); i++) {
                if (tried.get(i).value() > members.get(i).value() - temperature * nursery.random.nextExponential()) {
                    members.set(i, tried.get(i));
                }
            }
            nursery.endGeneration(members, Map.of());
        }
    }
}
