package org.cierzo.energy.kernels;

/** How the deficits at one rotor are combined. The names in brackets are those of Romero (2023). */
public enum Superposition {
    /** AVDRSS. */
    RSS(Rule.SQUARES, false),
    /** AVDLS. */
    LINEAR(Rule.SUM, false),
    /** RVDLS. */
    LOCAL_LINEAR(Rule.SUM, true),
    /** RVDRSS. */
    LOCAL_RSS(Rule.SQUARES, true),
    /** AEDLS. */
    ENERGY(Rule.ENERGY, false),
    /** REDLS. */
    LOCAL_ENERGY(Rule.ENERGY, true),
    GEOMETRIC(Rule.PRODUCT, false),
    STRONGEST(Rule.GREATEST, false),
    /** That of Modified Park. */
    LOCAL_STRONGEST(Rule.GREATEST, true);

    private enum Rule {
        SUM,
        SQUARES,
        ENERGY,
        PRODUCT,
        GREATEST
    }

    private final Rule rule;
    private final boolean local;

    Superposition(Rule rule, boolean local) {
        this.rule = rule;
        this.local = local;
    }

    /** Each deficit is scaled by the speed that reaches its source, not by the free speed. */
    public boolean isLocal() {
        return local;
    }

    /** A search must take wakes out again, so it adds deficits that are squared so often, and takes as many roots. */
    public int squarings() {
        return rule == Rule.GREATEST ? 2 : rule == Rule.SQUARES ? 1 : 0;
    }

    public static double term(double deficit, int squarings) {
        double square = deficit * deficit;
        return squarings == 1 ? square : squarings == 0 ? deficit : square * square;
    }

    public static double root(double sum, int squarings) {
        return squarings == 1 ? Math.sqrt(sum) : squarings == 0 ? sum : Math.sqrt(Math.sqrt(sum));
    }

    /** Joins each row's deficits to the running values of the row's slot. */
    public void accumulate(Kernels kernels, Rows rows, double[] deficits, double[] weights, double[] sums) {
        if (rule == Rule.SUM || rule == Rule.SQUARES) {
            kernels.accumulate(rows, deficits, weights, rule == Rule.SQUARES, sums);
            return;
        }
        for (int row = 0; row < rows.count; row++) {
            for (int lane = 0; lane < rows.lanes; lane++) {
                int to = rows.slot[row] * rows.lanes + lane;
                sums[to] = joined(sums[to], deficits[row * rows.lanes + lane], weights[lane]);
            }
        }
    }

    /** The share of the free speed that a running value below 1 takes away. */
    public double deficit(double sum) {
        return rule == Rule.SQUARES ? Math.sqrt(sum) : rule == Rule.ENERGY ? 1 - Math.sqrt(1 - sum) : sum;
    }

    private double joined(double sum, double deficit, double weight) {
        if (rule == Rule.ENERGY) {
            return sum + weight * weight * deficit * (2 - deficit);
        }
        return rule == Rule.PRODUCT ? sum + deficit * (1 - sum) : Math.max(sum, weight * deficit);
    }
}
