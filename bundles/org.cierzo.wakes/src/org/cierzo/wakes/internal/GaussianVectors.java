package org.cierzo.wakes.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector loops of {@link LinearGaussian}; a class of its own, so that it loads only where the API exists. */
final class GaussianVectors {

    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    private GaussianVectors() {}

    /** {@link Bastankhah#firstWidth} in each lane. */
    static void expansionWidths(double[] thrust, double greatestThrust, double[] widths) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        for (int lane = 0; lane < widths.length; lane += SPECIES.length()) {
            DoubleVector root = one.sub(
                            DoubleVector.fromArray(SPECIES, thrust, lane).min(greatestThrust))
                    .sqrt();
            root.add(1.0).div(root.mul(2.0)).sqrt().mul(0.2).intoArray(widths, lane);
        }
    }

    static void sections(
            double[] firstWidthM,
            double[] loadM2,
            double[] growth,
            double[] downwindM,
            int count,
            double[] centre,
            double[] widthM) {
        int lanes = loadM2.length;
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        for (int lane = 0; lane < lanes; lane += SPECIES.length()) {
            DoubleVector first = DoubleVector.fromArray(SPECIES, firstWidthM, lane);
            DoubleVector load = DoubleVector.fromArray(SPECIES, loadM2, lane);
            DoubleVector slope = DoubleVector.fromArray(SPECIES, growth, lane);
            for (int row = 0; row < count; row++) {
                DoubleVector sigma = first.add(slope.mul(downwindM[row]));
                sigma.intoArray(widthM, row * lanes + lane);
                DoubleVector rest = one.sub(load.div(sigma.mul(sigma)));
                one.sub(rest.blend(0.0, rest.lt(0.0)).sqrt()).intoArray(centre, row * lanes + lane);
            }
        }
    }
}
