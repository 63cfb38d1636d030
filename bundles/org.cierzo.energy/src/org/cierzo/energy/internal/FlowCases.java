package org.cierzo.energy.internal;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cierzo.core.park.WindData;

/**
 * The directions and speeds at which a farm is solved, and the hours a year of each. The farm is solved at some speeds,
 * its lanes; each turbine's energy is summed over speeds of its own, which are the same where the wind is even.
 */
public interface FlowCases {
    double HOURS_PER_YEAR = 8760;

    Directions directions();

    /** Times {@link #ownFactor}, these are the free speeds over which a turbine's energy is summed. */
    double[] speedsMs();

    double ownFactor(HubWind wind, int sector);

    /** Of a whole sector, at each of {@link #speedsMs}. */
    double[] hours(HubWind wind, int sector);

    /** The free speed at each hub, over that of a lane. */
    double[] speedUps(HubWind[] winds, int sector);

    /** The lanes, if some turbine's own speeds are not among them. They start with {@link #speedsMs}. */
    double[] unevenLanesMs();

    double meanSpeedMs(HubWind wind);

    /** False for a table or a series, whose hours are those of the sector whatever the wind at the hub. */
    boolean isWeibull();

    /** The wind must be valid. */
    static FlowCases of(WindData wind, SiteWind site, List<Machine> machines, List<HubWind> winds, String directions) {
        if (wind instanceof WindData.Table table) {
            return ListedCases.of(table, directions.equals("degrees"));
        }
        List<TurbineCurve> curves = IntStream.range(0, machines.size())
                .mapToObj(i -> machines.get(i).in(winds.get(i)).curve())
                .distinct()
                .toList();
        // Elsewhere on the site the air may be denser, and the curves start sooner.
        double lowestMs =
                curves.stream().mapToDouble(TurbineCurve::lowestMs).min().orElseThrow()
                        * (site.dependsOnPlace() ? 0.9 : 1);
        double highestMs =
                curves.stream().mapToDouble(TurbineCurve::highestMs).max().orElseThrow();
        if (wind instanceof WindData.Series series) {
            double factor = site.listedFactor(
                    machines.stream().mapToDouble(Machine::hubHeightM).max().orElseThrow());
            boolean even = !site.dependsOnPlace() && winds.stream().allMatch(hub -> hub.scale(0) == factor);
            return new SeriesBins(series, factor, even ? lowestMs : lowestMs / 2, even ? highestMs : 1.5 * highestMs)
                    .cases(curves, directions.equals("degrees"));
        }
        IntPredicate blows = sector -> !(wind instanceof WindData.Rose rose)
                || rose.sectors().get(sector).frequency() > 0;
        return new WeibullCases(
                Directions.of(site.centresDeg(), blows, !directions.equals("centres")), lowestMs, highestMs);
    }
}
