package org.cierzo.hybrid;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.model.PlantTurbine;

/** The power of the turbines as a share of their rating. */
public record PowerIndex(double ratedKw, DoubleUnaryOperator atSpeed) {
    /** A table has this many values for each m/s. */
    public static final int STEPS_PER_MS = 10;

    /** The study's fit to an unnamed machine. */
    public static final PowerIndex POLYNOMIAL = new PowerIndex(
            1100,
            v -> v > 3 && v < 25
                    ? (((((-0.0039 * v + 0.2708) * v - 6.7404) * v + 68.076) * v - 162.62) * v + 146.18) / 1100
                    : 0);

    static PowerIndex of(PlantTurbine turbine) {
        if (turbine == null) {
            return POLYNOMIAL;
        }
        double[] shares = Lists.doubles(turbine.getPowersKw(), kw -> kw / turbine.getRatedKw());
        if (shares.length < 2 || !DoubleStream.of(shares).allMatch(share -> share >= 0 && share <= 2)) {
            throw new InputException("the turbine needs a rating, and powers from zero to about that");
        }
        return new PowerIndex(turbine.getRatedKw(), speedMs -> {
            int step = (int) (speedMs * STEPS_PER_MS);
            return step >= shares.length - 1
                    ? 0
                    : shares[step] + (speedMs * STEPS_PER_MS - step) * (shares[step + 1] - shares[step]);
        });
    }
}
