package org.cierzo.wakes.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector loop of {@link LinearGaussian}; a class of its own, so that it loads only where the API exists. */
final class GaussianVectors {

    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    private GaussianVectors() {}

    static void sections(
            double[] firstWidthM,
            double[] loadM2,
            double growth,
            double[] downwindM,
            int count,
            double[] centre,
            double[] widthM) {
        int lanes = loadM2.length;
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        for (int lane = 0; lane < lanes; lane += SPECIES.length()) {
            DoubleVector first = DoubleVector.fromArray(SPECIES, firstWidthM, lane);
            DoubleVector load = DoubleVector.fromArray(SPECIES, loadM2, lane);
            for (int row = 0; row < count; row++) {
                DoubleVector sigma = first.add(growth * downwindM[row]);
                sigma.intoArray(widthM, row * lanes + lane);
                one.sub(one.sub(load.div(sigma.mul(sigma))).max(0.0).sqrt()).intoArray(centre, row * lanes + lane);
            }
        }
    }
}
