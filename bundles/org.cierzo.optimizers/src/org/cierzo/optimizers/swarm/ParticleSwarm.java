package org.cierzo.optimizers.swarm;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.search.Optimizer;
import org.cierzo.core.search.Search;
import org.cierzo.core.search.SearchProblem;
import org.cierzo.optimizers.population.Genes;
import org.cierzo.optimizers.population.Member;
import org.cierzo.optimizers.population.Nursery;
import org.cierzo.optimizers.population.Stagnation;

/** Particle swarm optimisation as in Romero (2023). Particles fly freely, and are repaired only to be valued. */
public final class ParticleSwarm implements Optimizer {
    private final Settings settings;
    private final double inertia;
    private final double ownPull;
    private final double socialPull;
    private final double topSpeed;
    private final double permutation;

    public ParticleSwarm(Settings settings) {
        this.settings = settings;
        inertia = settings.number("pso.inertia");
        ownPull = settings.number("pso.cognitive");
        socialPull = settings.number("pso.social");
        topSpeed = settings.number("pso.speed");
        permutation = settings.number("pso.permutation");
    }

    @Override
    public void search(SearchProblem problem, Search search) {
        Nursery nursery = new Nursery(problem, search);
        for (boolean first = true; !search.isOver(); first = false) {
            List<Member> present =
                    nursery.found(settings.whole("pso.population"), first && settings.flag("pso.own-layout"));
            List<Particle> swarm = Lists.map(present, member -> new Particle(nursery.genes, member));
            Stagnation stagnation = Stagnation.beforeRestart(settings.whole("pso.restart"));
            while (true) {
                nursery.endGeneration(present, Map.of());
                Member leader = swarm.stream()
                        .map(particle -> particle.best)
                        .min(Member.BEST_FIRST)
                        .orElseThrow();
                if (search.isOver() || stagnation.hasSetIn(leader.value())) {
                    break;
                }
                present = nursery.raise(Lists.map(
                        swarm,
                        particle -> new Nursery.Recipe(particle.best.genes(), random -> particle.fly(leader, random))));
                for (int i = 0; i < swarm.size(); i++) {
                    swarm.get(i).remember(present.get(i));
                }
            }
        }
    }

    private final class Particle {
        private final Genes genes;
        private final double[] position;
        private final double[] velocity;
        private Member best;

        Particle(Genes genes, Member start) {
            this.genes = genes;
            position = start.genes().clone();
            velocity = new double[position.length];
            best = start;
        }

        double[] fly(Member leader, RandomGenerator random) {
            for (int i = 0; i < position.length; i++) {
                double limit = topSpeed * genes.range(i);
                double pull = ownPull * random.nextDouble() * (best.genes()[i] - position[i])
                        + socialPull * random.nextDouble() * (leader.genes()[i] - position[i]);
                velocity[i] = Math.max(-limit, Math.min(limit, inertia * velocity[i] + pull));
                position[i] = genes.clipped(i, position[i] + velocity[i]);
            }
            // Only the places of items can stand in for each other.
            if (genes.width > 1 && random.nextDouble() < permutation) {
                swap(random.nextInt(genes.count), random.nextInt(genes.count));
            }
            return position.clone();
        }

        void remember(Member valued) {
            best = valued.value() > best.value() ? valued : best;
        }

        private void swap(int slot, int other) {
            for (double[] values : List.of(position, velocity)) {
                double[] before = values.clone();
                System.arraycopy(before, slot * genes.width, values, other * genes.width, genes.width);
                System.arraycopy(before, other * genes.width, values, slot * genes.width, genes.width);
            }
        }
    }
}
