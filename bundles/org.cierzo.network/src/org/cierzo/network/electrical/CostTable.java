package org.cierzo.network.electrical;

import java.math.BigInteger;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.network.catalogue.Catalogue;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.catalogue.Sizing;

/**
 * What the parts of a network cost for each load, tabulated for a search. Amounts are in metres of a typical cable, so that
 * one search serves for length and for money. A load packs the count of its turbines with their power, and loads add up.
 */
public final class CostTable {
    private static final int COUNT_BITS = 24;

    /** If the ratings have no common step that is coarse enough for this, they are rounded up. */
    private static final int MOST_STEPS = 20_000;

    public final boolean priced;
    final double stepKw;

    private final double[] cablePerM;
    private final double[] linkPerM;
    private final double[] transformer;
    private final double trenchPerM;
    private final double perCable;
    private final double perBay;
    private final double moneyPerM;
    private final Catalogue.Fit cableFit;
    private final Catalogue.Fit linkFit;

    /**
     * @param ratingsKw all that a turbine may have
     * @param totalKw the most that the turbines have together
     * @param lossFactor absent to go by length
     * @param linksCount whether the length of HV links counts, when going by length
     */
    public CostTable(
            Electrics electrics, double[] ratingsKw, double totalKw, OptionalDouble lossFactor, boolean linksCount) {
        priced = lossFactor.isPresent();
        stepKw = step(ratingsKw, totalKw);
        double leastKw = DoubleStream.of(ratingsKw).min().orElse(0);
        int steps = leastKw > 0 ? (int) (totalKw / stepKw + totalKw / leastKw) + 2 : 1;
        double factor = lossFactor.orElse(0);
        Catalogue mv = electrics.catalogue(Level.MV);
        double typicalKw = Math.min(totalKw, mv.largest().capacityKw()) / 3;
        var typical = mv.choose(typicalKw, factor, electrics.sizing());
        moneyPerM = Math.max(1e-9, electrics.trenchPricePerM() + mv.lifetimeCost(typical, typicalKw, factor));
        cablePerM = table(electrics, Level.MV, steps, factor, 1);
        linkPerM = table(electrics, Level.HV, steps, factor, linksCount ? 1 : 0);
        transformer = table(electrics, Level.SUBSTATION, steps, factor, 0);
        trenchPerM = priced ? electrics.trenchPricePerM() / moneyPerM : 0;
        perCable = priced ? electrics.linkPrice() / moneyPerM : 0;
        perBay = priced ? electrics.bayPrice() / moneyPerM : 0;
        cableFit = priced ? mv.fit(factor) : new Catalogue.Fit(moneyPerM, 0);
        linkFit = priced ? electrics.catalogue(Level.HV).fit(factor) : cableFit;
    }

    public long load(double ratedKw) {
        return (long) Math.ceil(ratedKw / stepKw - 1e-9) << COUNT_BITS | 1;
    }

    /** Of an amount. */
    public double money(double amountM) {
        return amountM * moneyPerM;
    }

    static int turbines(long load) {
        return (int) (load & (1 << COUNT_BITS) - 1);
    }

    public static int steps(long load) {
        return (int) (load >> COUNT_BITS);
    }

    /** The whole steps of power that fit in a capacity. */
    public int stepsWithin(double capacityKw) {
        return (int) Math.min(Integer.MAX_VALUE, capacityKw / stepKw * (1 + 1e-10));
    }

    /** The part of a typical cable's price that depends on the ground. */
    public double groundShare() {
        return trenchPerM;
    }

    /** What a cable costs whatever its load. */
    public double fixedM(double groundM, boolean feeder) {
        return trenchPerM * groundM + perCable + (feeder ? perBay : 0);
    }

    /** For each metre of cable, on top of that. */
    public double cablePerM(long load) {
        return cablePerM[steps(load)];
    }

    /** A substation with its link; nothing if it has none, or is not used. */
    public double stationM(long load, double linkM) {
        return load == 0 || linkM < 0 ? 0 : transformer[steps(load)] + linkM * linkPerM[steps(load)];
    }

    /** How hard a feeder pulls at its substation: by the real items, or by their linear fit. */
    public double cableWeight(long load, boolean fitted) {
        return trenchPerM + (fitted ? Math.max(0, cableFit.at(steps(load) * stepKw)) / moneyPerM : cablePerM(load));
    }

    public double linkWeight(long load, boolean fitted) {
        return fitted ? Math.max(0, linkFit.at(steps(load) * stepKw)) / moneyPerM : linkPerM[steps(load)];
    }

    private double[] table(Electrics electrics, Level level, int steps, double lossFactor, double byLength) {
        Catalogue catalogue = electrics.catalogue(level);
        Sizing sizing = electrics.sizing();
        return IntStream.range(0, steps)
                .mapToDouble(step -> step * stepKw)
                .map(kw -> priced
                        ? catalogue.lifetimeCost(catalogue.choose(kw, lossFactor, sizing), kw, lossFactor) / moneyPerM
                        : byLength)
                .toArray();
    }

    private static double step(double[] ratingsKw, double totalKw) {
        if (DoubleStream.of(ratingsKw).distinct().count() == 1) {
            return Math.max(1e-3, ratingsKw[0]);
        }
        Stream<BigInteger> wholeKw =
                DoubleStream.of(ratingsKw).mapToObj(kw -> BigInteger.valueOf((long) Math.ceil(kw)));
        BigInteger commonKw = wholeKw.reduce(BigInteger::gcd).orElse(BigInteger.ONE);
        return Math.max(totalKw / MOST_STEPS, commonKw.doubleValue());
    }
}
