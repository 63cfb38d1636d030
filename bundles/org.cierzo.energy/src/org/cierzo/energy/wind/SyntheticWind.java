package org.cierzo.energy.wind;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.math.Bearings;
import org.cierzo.core.park.WindData;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.core.validation.WindChecks;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.TimeSeries;

/** Draws an hourly series from a rose or a table. The hours are independent of each other. */
public final class SyntheticWind {
    public static final int MOST_HOURS = 1_000_000;

    private static final String START = "2001-01-01T00:00";
    private static final float HOUR_S = 3600;

    /** A share of the time, and how to draw a speed from it by the chance of a higher one. */
    private record Part(double share, double centreDeg, double widthDeg, DoubleUnaryOperator speedMs) {}

    private SyntheticWind() {}

    /**
     * The chances of the speeds are drawn first, from MT19937 as MATLAB and NumPy do it, so that a seed gives the
     * speeds of Romero (2023).
     *
     * @throws InputException if the wind is of another kind, or is not valid
     */
    public static TimeSeries of(WindData wind, int hours, int seed) {
        if (hours < 1 || hours > MOST_HOURS) {
            throw new InputException(
                    "a synthetic series has 1 to " + Text.count(MOST_HOURS, "hour") + ", not " + hours);
        }
        ParkValidator.refuse(WindChecks.problems(wind).stream().filter(Problem::isError));
        List<Part> parts = parts(wind);
        double[] upTo = parts.stream().mapToDouble(Part::share).toArray();
        Arrays.parallelPrefix(upTo, Double::sum);
        MersenneTwister random = new MersenneTwister(seed);
        double[] chances =
                DoubleStream.generate(() -> next(random)).limit(hours).toArray();
        float[] records = new float[hours * WindData.Series.VALUES_PER_RECORD];
        for (int hour = 0, at = 0; hour < hours; hour++) {
            int found = Arrays.binarySearch(upTo, next(random) * upTo[upTo.length - 1]);
            Part part = parts.get(found >= 0 ? found : -found - 1);
            records[at++] = hour == 0 ? 0 : HOUR_S;
            records[at++] = (float) part.speedMs().applyAsDouble(chances[hour]);
            records[at++] = (float) Bearings.normal(part.centreDeg() + part.widthDeg() * (next(random) - 0.5));
        }
        TimeSeries series = ParkFactory.eINSTANCE.createTimeSeries();
        series.setStart(START);
        series.setRecords(Parks.numbers(records));
        return series;
    }

    private static List<Part> parts(WindData wind) {
        if (wind instanceof WindData.Rose rose) {
            return rose.sectors().stream()
                    .filter(sector -> sector.frequency() > 0)
                    .map(sector -> new Part(
                            sector.frequency(),
                            sector.centreDeg(),
                            360.0 / rose.sectors().size(),
                            chance -> sector.scaleMs() * StrictMath.pow(-StrictMath.log(chance), 1 / sector.shape())))
                    .toList();
        }
        if (wind instanceof WindData.Table table) {
            return table.rows().stream()
                    .filter(row -> row.frequency() > 0)
                    .map(row -> new Part(row.frequency(), row.directionDeg(), 0, chance -> listed(table, row, chance)))
                    .toList();
        }
        throw new InputException("a synthetic series is drawn from a Weibull rose or a frequency table");
    }

    /** The time that a row leaves out is calm. */
    private static double listed(WindData.Table table, WindData.Row row, double chance) {
        double left = chance;
        for (int i = table.speedsMs().size() - 1; i >= 0; i--) {
            left -= row.speedFrequencies().get(i);
            if (left < 0) {
                return table.speedsMs().get(i);
            }
        }
        return 0;
    }

    /** 53 bits from two draws, and never zero. */
    private static double next(MersenneTwister random) {
        return Math.max(1, ((long) (random.nextInt() >>> 5) << 26) + (random.nextInt() >>> 6)) * 0x1p-53;
    }
}
