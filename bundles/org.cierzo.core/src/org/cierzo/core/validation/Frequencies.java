package org.cierzo.core.validation;

import java.util.OptionalDouble;
import org.cierzo.core.text.Text;

/** What to make of frequencies that do not quite sum to the whole. */
public final class Frequencies {

    /** Published roses are rounded, and their published energies use them as they are. */
    private static final double AS_GIVEN = 0.001 + 1e-12;

    private static final double RESCALED = 0.05 + 1e-12;

    private Frequencies() {}

    /** Returns the factor to apply to fractions with this sum: 1, a rescaling, or none if it is too far off. */
    public static OptionalDouble factor(double sum) {
        double miss = Math.abs(sum - 1);
        if (miss <= AS_GIVEN) {
            return OptionalDouble.of(1);
        }
        return miss <= RESCALED ? OptionalDouble.of(1 / sum) : OptionalDouble.empty();
    }

    /** What frequencies with this sum are shares of: 1, or 100. */
    public static double whole(double sum) {
        return sum > 10 ? 100 : 1;
    }

    /** Words a sum that is not used as given; the whole is 1 or 100. */
    public static String describe(double sum, double whole) {
        String outcome = factor(sum / whole).isPresent() ? "and are rescaled to " : "which is more than 5 % from ";
        return "frequencies sum to " + Text.rounded(sum, 6) + ", " + outcome + Text.plain(whole);
    }
}
