package org.cierzo.core.search;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * What is searched. A candidate has one value for each variable; it is valid if it keeps every rule. All methods may
 * be called from several threads, and none keeps or changes its argument.
 *
 * @noimplement
 */
public interface SearchProblem {

    /** The range of one variable. Values within range may still break a rule. */
    record Variable(double lower, double upper) {}

    List<Variable> variables();

    /** A valid candidate, as near to the user's design as the rules allow. It has been scored already. */
    double[] start();

    /** A valid candidate drawn at random. */
    double[] random(RandomGenerator random);

    /** A valid candidate near the given one, if one can be found. */
    Optional<double[]> repair(double[] candidate, RandomGenerator random);

    /** Present if the candidate is a list of points, x then y, and the effect of moving one is cheap to estimate. */
    Optional<Placement> placement();

    /** Present instead, if the search also chooses how many items there are and of what kinds. */
    default Optional<Fleet> fleet() {
        return Optional.empty();
    }
}
