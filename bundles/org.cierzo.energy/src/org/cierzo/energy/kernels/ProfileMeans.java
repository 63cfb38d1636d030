package org.cierzo.energy.kernels;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.cierzo.core.wake.WakeProfile;

/**
 * The mean over a rotor disc of a smooth profile that ends at a radius, within 3e-5 of its depth. It is tabulated
 * against the rotor's radius and its distance from the axis, both over the sum of the two radii.
 */
public final class ProfileMeans {
    private static final int STEPS = 256;
    private static final int STRIDE = STEPS + 2;
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12, 0, 1);
    private static final Map<WakeProfile, ProfileMeans> KNOWN = new ConcurrentHashMap<>();

    private final float[] means = new float[STRIDE * STRIDE];

    private ProfileMeans(WakeProfile profile) {
        for (int size = 0; size < STEPS; size++) {
            for (int offset = 0; offset < STEPS; offset++) {
                double wakeRadius = STEPS - size;
                means[size * STRIDE + offset] = (float) integrate(profile, size / wakeRadius, offset / wakeRadius);
            }
        }
    }

    public static ProfileMeans of(WakeProfile profile) {
        return KNOWN.computeIfAbsent(profile, ProfileMeans::new);
    }

    public double mean(double wakeRadiusM, double rotorRadiusM, double apartM) {
        double steps = STEPS / (wakeRadiusM + rotorRadiusM);
        double offset = apartM * steps;
        if (!(offset < STEPS)) {
            return 0;
        }
        double size = rotorRadiusM * steps;
        int at = (int) size * STRIDE + (int) offset;
        double further = offset - (int) offset;
        double smaller = means[at] + further * (means[at + 1] - means[at]);
        double larger = means[at + STRIDE] + further * (means[at + STRIDE + 1] - means[at + STRIDE]);
        return smaller + (size - (int) size) * (larger - smaller);
    }

    /** The profile is a stack of even discs. Those that take in the whole rotor add up to its value at the far rim. */
    private static double integrate(WakeProfile profile, double rotor, double apart) {
        double nearRim = Math.min(1, Math.abs(apart - rotor));
        double farRim = Math.min(1, apart + rotor);
        double inside = apart < rotor ? discs(profile, 0, nearRim, rotor, apart) : 0;
        return inside + discs(profile, nearRim, farRim, rotor, apart) + profile.at(farRim);
    }

    private static double discs(WakeProfile profile, double from, double to, double rotor, double apart) {
        double sum = 0;
        for (int i = 0; i < RULE.getNumberOfPoints() && to > from; i++) {
            double radius = from + (to - from) * RULE.getPoint(i);
            double step = 1e-4 * Math.min(radius, 1 - radius);
            double fall = (profile.at(radius - step) - profile.at(radius + step)) / (2 * step);
            sum += RULE.getWeight(i) * fall * DiscMeans.overlap(radius, rotor, apart);
        }
        return sum * (to - from);
    }
}
