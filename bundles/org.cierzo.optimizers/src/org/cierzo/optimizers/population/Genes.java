package org.cierzo.optimizers.population;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.cierzo.core.park.Position;
import org.cierzo.core.search.Fleet;
import org.cierzo.core.search.ItemGround;
import org.cierzo.core.search.SearchProblem;

/**
 * A candidate as a row of genes: its items, or its single variables if it places none. The operators leave
 * their arguments alone unless they say otherwise, and their results may need repair.
 */
public final class Genes {
    /** On free positions, so many mutations are short steps, without which a layout could never settle. */
    private static final double STEP_SHARE = 0.7;

    private static final double EDGE_SHARE_OF_JUMPS = 0.3;
    private static final double KIND_SHARE = 0.3;

    /** Step lengths are log-uniform over this ratio. */
    private static final double LOG_STEP_RANGE = StrictMath.log(300);

    private static final double LONGEST_STEP_SHARE = 0.2;

    /** The number of variables in a gene. */
    public final int width;

    public final int count;

    private final List<SearchProblem.Variable> variables;
    private final Optional<ItemGround> placement;
    private final int kinds;
    private final OptionalDouble cellM;

    Genes(SearchProblem problem) {
        variables = problem.variables();
        placement = Optional.<ItemGround>empty().or(problem::placement).or(problem::fleet);
        kinds = problem.fleet().map(Fleet::kinds).orElse(0);
        cellM = placement.map(ItemGround::cellM).orElse(OptionalDouble.empty());
        width = kinds > 0 ? 3 : placement.isPresent() ? 2 : 1;
        count = variables.size() / width;
    }

    public double range(int variable) {
        return variables.get(variable).upper() - variables.get(variable).lower();
    }

    public double clipped(int variable, double value) {
        return Math.max(
                variables.get(variable).lower(),
                Math.min(variables.get(variable).upper(), value));
    }

    /** One kind, one cell, or else a short step. */
    public double shift(int variable, RandomGenerator random) {
        return variable % width == 2 ? 1 : cellM.isPresent() ? cellM.getAsDouble() : stepLength(variable, random);
    }

    public void copy(double[] from, double[] to, int gene) {
        System.arraycopy(from, gene * width, to, gene * width, width);
    }

    /** Changes the candidate: the gene goes to anywhere. */
    public void redraw(double[] candidate, int gene, RandomGenerator random) {
        if (placement.isEmpty()) {
            candidate[gene] = variables.get(gene).lower() + random.nextDouble() * range(gene);
            return;
        }
        boolean toEdge = cellM.isEmpty() && random.nextDouble() < EDGE_SHARE_OF_JUMPS;
        Position place = toEdge
                ? placement.get().randomEdgePoint(random)
                : placement.get().randomPoint(random);
        candidate[width * gene] = place.x();
        candidate[width * gene + 1] = place.y();
    }

    /** Changes the candidate: the gene goes to a random cell or, off cells, more often takes a step. */
    public void mutate(double[] candidate, int gene, RandomGenerator random) {
        if (kinds > 0 && (candidate[width * gene + 2] == 0 || random.nextDouble() < KIND_SHARE)) {
            changeKind(candidate, gene, random);
            return;
        }
        if (cellM.isPresent() || random.nextDouble() >= STEP_SHARE) {
            redraw(candidate, gene, random);
            return;
        }
        double length = stepLength(gene * width, random);
        for (int variable = gene * width; variable < gene * width + Math.min(2, width); variable++) {
            candidate[variable] += length * random.nextGaussian();
        }
    }

    /** With so many genes, drawn at random, mutated. */
    public double[] mutant(double[] parent, int mutations, RandomGenerator random) {
        double[] child = parent.clone();
        for (int i = 0; i < mutations; i++) {
            mutate(child, random.nextInt(count), random);
        }
        return child;
    }

    /** The first parent, with the second's genes from one index up to another. */
    public double[] spliced(double[] first, double[] second, int from, int to) {
        double[] child = first.clone();
        System.arraycopy(second, from * width, child, from * width, (to - from) * width);
        return child;
    }

    /** A place between two genes; with just one, before it. */
    public int cut(RandomGenerator random) {
        return count > 1 ? random.nextInt(1, count) : 0;
    }

    /** An item that is left out comes in at a random place, as a copy of another's kind if that has one. */
    private void changeKind(double[] candidate, int gene, RandomGenerator random) {
        double other = candidate[width * random.nextInt(count) + 2];
        if (candidate[width * gene + 2] == 0) {
            redraw(candidate, gene, random);
        }
        candidate[width * gene + 2] = random.nextBoolean() ? other : random.nextInt(kinds + 1);
    }

    private double stepLength(int variable, RandomGenerator random) {
        double longest = placement.isPresent()
                ? 3 * LONGEST_STEP_SHARE * placement.get().pitchM()
                : LONGEST_STEP_SHARE * range(variable);
        return longest * StrictMath.exp(-LOG_STEP_RANGE * random.nextDouble());
    }
}
