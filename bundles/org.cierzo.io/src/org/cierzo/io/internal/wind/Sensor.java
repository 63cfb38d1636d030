package org.cierzo.io.internal.wind;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.math.Bearings;

/**
 * One measured or modelled quantity, record by record.
 *
 * @param values in m/s, degrees or as an intensity; NaN is missing
 */
public record Sensor(String title, OptionalDouble heightM, float[] values) {
    /** Above any mean that has been measured, and below the marks of missing data such as 99.99 and 999. */
    public static final double FASTEST_MS = 90;

    /** What loggers and formats write for no data, besides rows of nines: Campbell's, and the ends of 16 bits. */
    private static final Set<Double> NO_DATA = Set.of(6999.0, 7999.0, 8888.0, 32766.0, 32767.0, 32768.0, 65535.0);

    /** Marks of calm, variable or missing directions, unless the column leaves the circle elsewhere too. */
    private static final Set<Float> LIKELY_NO_DATA = Set.of(-99f, -99.9f, -99.99f, 777f, -777f, 888f, -888f, 990f);

    public static Sensor speeds(String title, OptionalDouble heightM, double[] speedsMs) {
        return of(
                title,
                heightM,
                speedsMs.length,
                i -> speedsMs[i] >= 0 && speedsMs[i] <= FASTEST_MS ? speedsMs[i] : Double.NaN);
    }

    /** Any direction is taken modulo 360, except the marks of missing data. */
    public static Sensor directions(String title, OptionalDouble heightM, double[] degrees) {
        boolean leavesCircle = DoubleStream.of(degrees)
                .anyMatch(value ->
                        (value < 0 || value > 360) && !isNoData(value) && !LIKELY_NO_DATA.contains((float) value));
        return of(title, heightM, degrees.length, i -> {
            double value = degrees[i];
            boolean inside = value >= 0 && value <= 360;
            return inside ? value : isNoData(value) || !leavesCircle ? Double.NaN : Bearings.normal(value);
        });
    }

    /** The speed and the direction of components, which say where the air goes. */
    public static List<Sensor> ofComponents(String title, OptionalDouble heightM, double[] eastMs, double[] northMs) {
        double[] speedsMs = new double[eastMs.length];
        Arrays.setAll(speedsMs, i -> Math.hypot(eastMs[i], northMs[i]));
        Sensor speeds = speeds(title, heightM, speedsMs);
        IntToDoubleFunction directionDeg =
                i -> speeds.has(i) ? (Math.toDegrees(Math.atan2(eastMs[i], northMs[i])) + 180) % 360 : Double.NaN;
        return List.of(speeds, of(title, heightM, eastMs.length, directionDeg));
    }

    public static Sensor of(String title, OptionalDouble heightM, int records, IntToDoubleFunction value) {
        float[] values = new float[records];
        for (int i = 0; i < records; i++) {
            values[i] = (float) value.applyAsDouble(i);
        }
        return new Sensor(title, heightM, values);
    }

    private static boolean isNoData(double value) {
        double size = Math.abs(value);
        return !(size < 99_999)
                || NO_DATA.contains(size)
                || size >= 999 && size < 1000 && (size == 999 || size > 999.89)
                || size >= 9999 && size < 10_000;
    }

    boolean has(int record) {
        return !Float.isNaN(values[record]);
    }

    DoubleSummaryStatistics statistics() {
        return IntStream.range(0, values.length)
                .filter(this::has)
                .mapToDouble(i -> values[i])
                .summaryStatistics();
    }
}
