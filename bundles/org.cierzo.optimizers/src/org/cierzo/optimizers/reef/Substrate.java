package org.cierzo.optimizers.reef;

import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.park.Position;
import org.cierzo.core.search.Mover;
import org.cierzo.core.search.Placement;
import org.cierzo.core.text.Text;
import org.cierzo.optimizers.annealing.Chain;
import org.cierzo.optimizers.population.Genes;

/** The ways in which a coral makes a larva. The last two are made for layouts, and value single moves. */
enum Substrate {
    /** That of the plain method. */
    ONE_POINT,
    HARMONY,
    DIFFERENTIAL,
    TWO_POINT,
    MULTI_POINT,
    GAUSSIAN,
    /** Takes the item that adds least, of a few, to the best of some places anywhere. */
    WORST,
    /** Lets items take whichever steps and jumps gain. */
    POLISH;

    private static final double DIFFERENCE_WEIGHT = 0.7;
    private static final double DIFFERENCE_CHANCE = 0.8;

    /** The Gaussian's width, as a share of a variable's range, at the start and at the end of a run. */
    private static final double FIRST_SIGMA = 0.2;

    private static final double LAST_SIGMA = 0.02;
    private static final int SUSPECTS = 8;
    private static final int REFUGES = 40;
    private static final int POLISHING_TRIES_PER_ITEM = 12;
    private static final double POLISHING_JUMPS = 0.2;

    final String weightKey = "weight." + Text.id(this);
    final String winsKey = "wins." + Text.id(this);

    static Substrate named(String id) {
        return Stream.of(values())
                .filter(substrate -> Text.id(substrate).equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no substrate '" + id + "'; there are: "
                        + Stream.of(values()).map(Text::id).collect(Collectors.joining(", "))));
    }

    boolean movesItems() {
        return this == WORST || this == POLISH;
    }

    double[] larva(Spawning reef, double[] coral, RandomGenerator random) {
        Genes genes = reef.genes();
        return switch (this) {
            case ONE_POINT -> genes.spliced(coral, reef.anyCoral(random), genes.cut(random), genes.count);
            case TWO_POINT -> {
                int[] cuts = {random.nextInt(genes.count + 1), random.nextInt(genes.count + 1)};
                yield genes.spliced(
                        coral, reef.anyCoral(random), Math.min(cuts[0], cuts[1]), Math.max(cuts[0], cuts[1]));
            }
            case MULTI_POINT -> mixed(genes, coral, reef.anyCoral(random), 0.5, random);
            case HARMONY -> harmony(reef, random);
            case DIFFERENTIAL -> differential(reef, coral, random);
            case GAUSSIAN -> gaussian(reef, coral, random);
            case WORST -> withWorstMoved(reef, coral, random);
            case POLISH -> polished(reef, coral, random);
        };
    }

    /** Each gene comes from the donor by a chance, and at least one does. */
    private static double[] mixed(Genes genes, double[] coral, double[] donor, double chance, RandomGenerator random) {
        double[] larva = coral.clone();
        int certain = random.nextInt(genes.count);
        for (int gene = 0; gene < genes.count; gene++) {
            if (gene == certain || random.nextDouble() < chance) {
                genes.copy(donor, larva, gene);
            }
        }
        return larva;
    }

    private static double[] harmony(Spawning reef, RandomGenerator random) {
        Genes genes = reef.genes();
        double[] larva = new double[genes.count * genes.width];
        for (int gene = 0; gene < genes.count; gene++) {
            if (random.nextInt(genes.count) == 0) {
                genes.redraw(larva, gene, random);
            } else {
                genes.copy(reef.anyCoral(random), larva, gene);
            }
            for (int i = random.nextInt(genes.count) == 0 ? 0 : genes.width; i < genes.width; i++) {
                larva[gene * genes.width + i] += (random.nextInt(3) - 1) * genes.shift(gene * genes.width + i, random);
            }
        }
        return larva;
    }

    private static double[] differential(Spawning reef, double[] coral, RandomGenerator random) {
        double[] donor = reef.anyCoral(random).clone();
        double[] plus = reef.anyCoral(random);
        double[] minus = reef.anyCoral(random);
        for (int i = 0; i < donor.length; i++) {
            donor[i] += DIFFERENCE_WEIGHT * (plus[i] - minus[i]);
        }
        return mixed(reef.genes(), coral, donor, DIFFERENCE_CHANCE, random);
    }

    private static double[] gaussian(Spawning reef, double[] coral, RandomGenerator random) {
        Genes genes = reef.genes();
        double sigma = FIRST_SIGMA + (LAST_SIGMA - FIRST_SIGMA) * reef.progress();
        double[] larva = coral.clone();
        int certain = random.nextInt(genes.count);
        for (int gene = 0; gene < genes.count; gene++) {
            for (int i = gene == certain || random.nextInt(genes.count) == 0 ? 0 : genes.width; i < genes.width; i++) {
                larva[gene * genes.width + i] += sigma * genes.range(gene * genes.width + i) * random.nextGaussian();
            }
        }
        return larva;
    }

    private static double[] withWorstMoved(Spawning reef, double[] coral, RandomGenerator random) {
        if (reef.triesEach() < SUSPECTS + REFUGES) {
            return reef.genes().mutant(coral, 1, random);
        }
        Placement placement = reef.placement().orElseThrow();
        Mover mover = placement.newMover(coral);
        int worst = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int suspect = 0; suspect < SUSPECTS; suspect++) {
            int item = random.nextInt(placement.items());
            Position home = mover.lift(item);
            double worth = mover.worthAt(home);
            mover.drop(home);
            worst = worth < least ? item : worst;
            least = Math.min(least, worth);
        }
        // It moves even at a loss, since the reef keeps the parent.
        Position refuge = mover.lift(worst);
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < REFUGES; i++) {
            Position place = i % 3 == 0 ? placement.randomEdgePoint(random) : placement.randomPoint(random);
            double worth = mover.worthAt(place);
            refuge = worth > most ? place : refuge;
            most = Math.max(most, worth);
        }
        mover.drop(refuge);
        reef.tried().add(SUSPECTS + REFUGES);
        return mover.candidate();
    }

    private static double[] polished(Spawning reef, double[] coral, RandomGenerator random) {
        Placement placement = reef.placement().orElseThrow();
        Chain chain = new Chain(placement, placement.newMover(coral), random, POLISHING_JUMPS);
        long tries = Math.min(reef.triesEach(), (long) POLISHING_TRIES_PER_ITEM * placement.items());
        reef.tried().add(chain.walk(tries, 0, 1, reef.stop()));
        return chain.candidate();
    }
}
