package org.cierzo.optimizers.reef;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.search.Optimizer;
import org.cierzo.core.search.Search;
import org.cierzo.core.search.SearchProblem;
import org.cierzo.core.text.Text;
import org.cierzo.optimizers.population.Member;
import org.cierzo.optimizers.population.Nursery;
import org.cierzo.optimizers.population.Stagnation;

/** Coral reefs optimisation (Salcedo-Sanz et al.), plain or with substrate layers, as in Romero (2023). */
public final class CoralReefs implements Optimizer {
    private final Settings settings;
    private final List<Substrate> substrates;

    public CoralReefs(Settings settings) {
        this.settings = settings;
        String ids = settings.values().getOrDefault("cro.substrates", Text.id(Substrate.ONE_POINT));
        substrates = Stream.of(ids.split("[, ]+"))
                .filter(id -> !id.isEmpty())
                .map(Substrate::named)
                .distinct()
                .toList();
    }

    @Override
    public void search(SearchProblem problem, Search search) {
        Nursery nursery = new Nursery(problem, search);
        Layers layers = new Layers(
                Lists.filter(substrates, substrate -> problem.placement().isPresent() || !substrate.movesItems()));
        int slots = settings.whole("cro.slots");
        for (boolean first = true; !search.isOver(); first = false) {
            int occupied = Math.max(1, (int) Math.round(settings.number("cro.occupied") * slots));
            List<Member> founders = nursery.found(occupied, first && settings.flag("cro.own-layout"));
            Reef reef = new Reef(slots, settings.whole("cro.attempts"), nursery.random, founders);
            Stagnation stagnation = Stagnation.beforeRestart(settings.whole("cro.restart"));
            List<Member> corals = reef.bestFirst();
            nursery.endGeneration(corals, layers.figures());
            while (!search.isOver() && !stagnation.hasSetIn(corals.get(0).value())) {
                spawn(reef, corals, layers, nursery, problem, search);
                bud(reef, nursery);
                reef.depredate(settings.number("cro.depredated"), settings.number("cro.death"));
                corals = reef.bestFirst();
                nursery.endGeneration(corals, layers.figures());
            }
        }
    }

    /** Each coral makes one larva: on a substrate, or else by brooding. */
    private void spawn(
            Reef reef, List<Member> corals, Layers layers, Nursery nursery, SearchProblem problem, Search search) {
        double broadcast = settings.number("cro.broadcast");
        List<Optional<Substrate>> drawn = Lists.map(
                corals,
                coral -> nursery.random.nextDouble() < broadcast
                        ? Optional.of(layers.draw(nursery.random))
                        : Optional.empty());
        // What is left of a budget after the larvae themselves is shared among those that try moves.
        long triesEach = Math.max(0, search.remainingEvaluations().orElse(Long.MAX_VALUE) / corals.size() - 1);
        Spawning spawning = new Spawning(
                nursery.genes,
                corals,
                problem.placement(),
                search.progress(),
                triesEach,
                new LongAdder(),
                search::isOver);
        List<Member> larvae = nursery.raise(Lists.generate(corals.size(), i -> {
            double[] coral = corals.get(i).genes();
            return new Nursery.Recipe(
                    coral,
                    random -> drawn.get(i)
                            .map(substrate -> substrate.larva(spawning, coral, random))
                            .orElseGet(() -> nursery.genes.mutant(coral, 1, random)));
        }));
        search.count(spawning.tried().sum());
        for (int i = 0; i < larvae.size(); i++) {
            Member larva = larvae.get(i);
            boolean settled = reef.settle(larva);
            drawn.get(i).ifPresent(substrate -> layers.record(substrate, larva, settled));
        }
        layers.endGeneration(corals.get(0).value());
    }

    private void bud(Reef reef, Nursery nursery) {
        List<Member> corals = reef.bestFirst();
        nursery.raise(corals.stream()
                        .limit(Math.round(settings.number("cro.budding") * corals.size()))
                        .map(coral -> new Nursery.Recipe(
                                coral.genes(), random -> nursery.genes.mutant(coral.genes(), 1, random)))
                        .toList())
                .forEach(reef::settle);
    }
}
