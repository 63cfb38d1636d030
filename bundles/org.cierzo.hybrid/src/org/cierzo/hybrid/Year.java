package org.cierzo.hybrid;

import java.util.stream.DoubleStream;

/** What a plant meets in each hour of one year. The arrays are not changed. */
public record Year(double[] demandKw, double[] powerIndex, double meanSpeedMs) {
    /** A year, and how likely it is. */
    public record Weighted(Year year, double weight) {}

    public double meanIndex() {
        return DoubleStream.of(powerIndex).average().orElseThrow();
    }
}
