package org.cierzo.hybrid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;

/** The years over which a design's cost is averaged. */
final class Scenarios {
    private static final int ANNUAL_DRAWS = 10_000;

    /** Years of hourly draws differ little, and each takes milliseconds. */
    private static final int HOURLY_DRAWS = 300;

    private record Drawn(int number, double index) {}

    private Scenarios() {}

    /** A noisy search is judged on common years too. */
    static List<Year.Weighted> of(Climate climate, Settings settings, Workers workers) {
        String objective = settings.text("size.objective");
        boolean oneDemand = objective.equals("scenarios") || objective.equals("binned");
        int count = climate.isFixed() || oneDemand && climate.hasOneWind() ? 1 : settings.whole("size.years");
        if (objective.equals("binned") && count > 1) {
            return binned(climate, count, workers);
        }
        List<Year> years = oneDemand ? winds(climate, count, workers) : made(count, climate::year, workers);
        return years.stream().map(year -> new Year.Weighted(year, 1.0 / count)).toList();
    }

    /** Equally likely years with one demand. The annual draw is spaced evenly. */
    static List<Year> winds(Climate climate, int count, Workers workers) {
        double[] demandKw = climate.demand(0);
        return made(
                count, number -> climate.year(number, demandKw, OptionalDouble.of((number + 0.5) / count)), workers);
    }

    /** Equal bins of the power index, each with the year that is nearest to its centre. */
    private static List<Year.Weighted> binned(Climate climate, int bins, Workers workers) {
        double[] demandKw = climate.demand(0);
        IntFunction<Year> year = number -> climate.year(number, demandKw, OptionalDouble.empty());
        List<Drawn> drawn = made(
                climate.isAnnual() ? ANNUAL_DRAWS : HOURLY_DRAWS,
                number -> new Drawn(number, year.apply(number).meanIndex()),
                workers);
        List<Year.Weighted> years = new ArrayList<>();
        Lists.sortedGroups(drawn, each -> Math.min(bins - 1, (int) (each.index() * bins)))
                .forEach((bin, members) -> {
                    double middle = (bin + 0.5) / bins;
                    Drawn typical = Collections.min(
                            members, Comparator.comparingDouble(each -> Math.abs(each.index() - middle)));
                    years.add(new Year.Weighted(year.apply(typical.number()), (double) members.size() / drawn.size()));
                });
        return years;
    }

    static <T> List<T> made(int count, IntFunction<T> make, Workers workers) {
        List<T> items = new ArrayList<>(Collections.nCopies(count, null));
        workers.run(count, i -> items.set(i, make.apply(i)));
        return items;
    }
}
