package org.cierzo.optimizers.annealing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.search.Fleet;
import org.cierzo.core.search.Search;
import org.cierzo.core.search.SearchProblem;
import org.cierzo.optimizers.population.Member;

/**
 * Annealing where the search also chooses the count and the kinds. Under a cap, no single change leads from many small items
 * to a few large ones, so it begins with a short cooling of each kind.
 */
final class FleetAnnealing {
    /** Shares of the budget: short coolings, a slow one, restarts with the kinds fixed, and a polish. The rest goes on full scores. */
    private static final double SCOUTING_UNTIL = 0.1;

    private static final double MELT_UNTIL = 0.72;
    private static final double RESTARTS_UNTIL = 0.82;
    private static final double POLISH_UNTIL = 0.94;

    private static final double POLISHING_HEAT = 0.3;
    private static final int SCOUTS_PER_BATCH = 4;
    private static final int SCOUT_TEMPERATURES = 10;
    private static final int SCOUT_TRIES_PER_ITEM = 100;
    private static final int TRIES_PER_ITEM_BETWEEN_SCORES = 1000;

    /** The temperatures are shares of the spread of one item's worth. */
    record Tuning(int chains, int poolSize, Schedule shares, double jumpShare) {}

    private final SearchProblem problem;
    private final Fleet fleet;
    private final Search search;
    private final Tuning tuning;
    private final SplittableRandom random;

    /** The best by its estimate. */
    private Member leader;

    FleetAnnealing(SearchProblem problem, Search search, Tuning tuning) {
        this.problem = problem;
        this.search = search;
        this.tuning = tuning;
        fleet = problem.fleet().orElseThrow();
        random = new SplittableRandom(search.seed());
        leader = new Member(problem.start(), fleet.newChanger(problem.start()).estimate());
    }

    void run() {
        List<Member> scouted = scout(schedule());
        Schedule schedule = schedule();
        cool(schedule, MELT_UNTIL);
        FrozenFleet frozen = new FrozenFleet(problem, leader.genes());
        if (tuning.poolSize() > 0 && frozen.items() > 0 && !search.isOver()) {
            Pool pool = new Pool(tuning.poolSize(), frozen.pitchM());
            pool.offer(new Pool.Entry(frozen.start(), leader.value(), Optional.empty()));
            Stage restarts = new Stage(search, RESTARTS_UNTIL);
            Restart.Setup setup = new Restart.Setup(
                    frozen, frozen, Lattices.over(frozen, frozen), pool, schedule, tuning.jumpShare(), restarts);
            Restarts.run(setup, search, random, frozen::thawed);
            Pool.Entry best = pool.entries().get(0);
            offer(new Member(frozen.thawed(best.candidate()), best.estimate()));
        }
        cool(new Schedule(schedule.between(POLISHING_HEAT), schedule.cold()), POLISH_UNTIL);
        new HillClimb(fleet, search, tuning.jumpShare(), random).run(leader, scouted, schedule.cold());
    }

    /** For the leader's own items. */
    private Schedule schedule() {
        FrozenFleet frozen = new FrozenFleet(problem, leader.genes());
        double spread = frozen.items() == 0
                ? 1e-3 * Math.abs(leader.value()) + 1e-9
                : Annealing.spreadOfWorth(frozen, frozen.newMover(frozen.start()), search, random);
        return new Schedule(tuning.shares().hot() * spread, tuning.shares().cold() * spread);
    }

    /** Returns the best that it has found, best first. */
    private List<Member> scout(Schedule schedule) {
        Stage stage = new Stage(search, SCOUTING_UNTIL);
        List<Member> found = new ArrayList<>();
        for (int first = 0;
                !stage.isOver() && stage.triesLeft() > SCOUTS_PER_BATCH * SCOUT_TEMPERATURES;
                first += SCOUTS_PER_BATCH) {
            // A slow landscape must still leave each kind its turn.
            long triesEach = Math.min((long) SCOUT_TRIES_PER_ITEM * fleet.items(), (long)
                    (SCOUTING_UNTIL * stage.triesLeft() / (fleet.kinds() + SCOUTS_PER_BATCH)));
            List<SplittableRandom> randoms =
                    Stream.generate(random::split).limit(SCOUTS_PER_BATCH).toList();
            Member[] made = new Member[SCOUTS_PER_BATCH];
            long[] spent = new long[SCOUTS_PER_BATCH];
            int offset = first;
            search.inParallel(SCOUTS_PER_BATCH, i -> {
                FleetChain chain = new FleetChain(
                        fleet, scoutStart(offset + i, randoms.get(i)), randoms.get(i), tuning.jumpShare());
                for (int step = 0; step < SCOUT_TEMPERATURES; step++) {
                    double progress = Math.min(1.3 * step / SCOUT_TEMPERATURES, 0.93);
                    long tries = Math.max(1, triesEach / SCOUT_TEMPERATURES);
                    spent[i] += chain.walk(
                            tries, schedule.temperature(progress), schedule.stepScale(progress), stage::isOver);
                }
                made[i] = new Member(chain.candidate(), chain.estimate());
            });
            search.count(LongStream.of(spent).sum());
            Stream.of(made)
                    .filter(member -> found.stream()
                            .noneMatch(known -> Math.abs(known.value() - member.value()) < 1e-3 * schedule.cold()))
                    .forEach(found::add);
            found.sort(Member.BEST_FIRST);
            found.subList(Math.min(found.size(), 2 * SCOUTS_PER_BATCH), found.size())
                    .clear();
            found.stream().findFirst().ifPresent(this::offer);
        }
        return found;
    }

    /** First as many items of each kind as the rules allow, in an order that soon spans the kinds; then random fleets. */
    private double[] scoutStart(int number, RandomGenerator own) {
        double[] drawn = problem.random(own);
        if (number >= fleet.kinds()) {
            return drawn;
        }
        Comparator<Integer> spreadOut = Comparator.comparingInt(index -> Integer.reverse(index) >>> 1);
        int kind =
                Lists.sorted(Lists.generate(fleet.kinds(), i -> i), spreadOut).get(number) + 1;
        double[] full = drawn.clone();
        IntStream.range(0, fleet.items()).forEach(item -> full[3 * item + 2] = kind);
        return problem.repair(full, own).orElse(drawn);
    }

    private void cool(Schedule schedule, double until) {
        if (!search.isOver()) {
            long standing = Math.max(1, new FrozenFleet(problem, leader.genes()).items());
            FleetChain best = new Population<>(
                            IntStream.range(0, tuning.chains())
                                    .mapToObj(i ->
                                            new FleetChain(fleet, leader.genes(), random.split(), tuning.jumpShare()))
                                    .toList(),
                            random)
                    .cool(schedule, new Stage(search, until), search, TRIES_PER_ITEM_BETWEEN_SCORES * standing);
            offer(new Member(best.candidate(), best.estimate()));
        }
    }

    private void offer(Member member) {
        leader = member.value() > leader.value() ? member : leader;
    }
}
