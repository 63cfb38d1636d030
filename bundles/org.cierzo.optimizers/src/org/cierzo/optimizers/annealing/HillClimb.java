package org.cierzo.optimizers.annealing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cierzo.core.search.Fleet;
import org.cierzo.core.search.Search;
import org.cierzo.optimizers.population.Member;

/** Climbs on full scores, among the changes that an estimate is too coarse to rule out. The longer it lasts, the more those are. */
final class HillClimb {
    /** What a full score costs, in tried changes for each item that is not left out. */
    private static final int TRIES_PER_ITEM_OF_SCORE = 25;

    private static final int TRIES_PER_CENTRE = 20;
    private static final int MOST_CENTRES = 6;

    /** The margin grows by this after each change that is not worth a score. */
    private static final double WIDENING = 1.01;

    private record Scored(Member member, double score) {}

    private final Fleet fleet;
    private final Search search;
    private final double jumpShare;
    private final RandomGenerator random;

    /** Best first. */
    private final List<Scored> centres = new ArrayList<>();

    /** Estimates, coarsely, so that the same items in another order count as seen. */
    private final Set<Long> seen = new HashSet<>();

    HillClimb(Fleet fleet, Search search, double jumpShare, RandomGenerator random) {
        this.fleet = fleet;
        this.search = search;
        this.jumpShare = jumpShare;
        this.random = random;
    }

    void run(Member leader, List<Member> rivals, double firstMargin) {
        score(leader);
        rivals.stream()
                .filter(rival -> rival.value() > leader.value() - 10 * firstMargin)
                .takeWhile(any -> !search.isOver())
                .forEach(this::score);
        double margin = firstMargin;
        while (!search.isOver()) {
            int centre = random.nextBoolean() ? 0 : random.nextInt(centres.size());
            FleetChain chain =
                    new FleetChain(fleet, centres.get(centre).member().genes(), random, jumpShare);
            for (int i = 0; i < TRIES_PER_CENTRE && !search.isOver(); i++) {
                Member next = chain.neighbour();
                search.count(1);
                margin = next.value() > centres.get(0).member().value() - margin && score(next)
                        ? Math.max(firstMargin, margin / 2)
                        : Math.min(1e300, margin * WIDENING);
            }
        }
    }

    /** Returns false if it has been scored before. */
    private boolean score(Member member) {
        if (!seen.add(Double.doubleToLongBits(member.value()) >> 20)) {
            return false;
        }
        centres.add(new Scored(member, search.score(List.of(member.genes()))[0]));
        centres.sort(Comparator.comparingDouble(scored -> -scored.score()));
        centres.subList(Math.min(centres.size(), MOST_CENTRES), centres.size()).clear();
        long standing = IntStream.range(0, fleet.items())
                .filter(item -> member.genes()[3 * item + 2] > 0)
                .count();
        search.count(Math.min(
                TRIES_PER_ITEM_OF_SCORE * standing,
                search.remainingEvaluations().orElse(Long.MAX_VALUE)));
        return true;
    }
}
