package org.cierzo.energy.solver;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.park.WindData;
import org.cierzo.energy.curves.TurbineCurve;
import org.cierzo.energy.curves.TurbineModel;
import org.cierzo.energy.wind.Directions;
import org.cierzo.energy.wind.HubWind;
import org.cierzo.energy.wind.SiteWind;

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

    /** The scale of an even wind that stands for a hub's in a sector. */
    default double evenScale(HubWind wind, int sector) {
        return wind.scale(sector);
    }

    /** The wind must be valid. */
    static FlowCases of(
            WindData wind, SiteWind site, List<TurbineModel> turbineModels, List<HubWind> winds, String directions) {
        if (wind instanceof WindData.Profile profile && site.isListed()) {
            return ProfileCases.of(
                    profile,
                    turbineModels,
                    (level, hubM) -> listed(level, hubM, site, turbineModels, winds, directions));
        }
        if (site.isListed()) {
            DoubleStream hubsM = turbineModels.stream().mapToDouble(TurbineModel::hubHeightM);
            return listed(wind, hubsM.max().orElseThrow(), site, turbineModels, winds, directions);
        }
        List<TurbineCurve> curves = curves(turbineModels, winds);
        IntPredicate blows = sector -> !(wind instanceof WindData.Rose rose)
                || rose.sectors().get(sector).frequency() > 0;
        Directions blowing = Directions.of(site.centresDeg(), blows, !directions.equals("centres"));
        return new WeibullCases(blowing, lowestMs(curves, site), highestMs(curves));
    }

    /** A series is gathered at the speeds that it has at one hub height. */
    private static ListedCases listed(
            WindData wind,
            double hubM,
            SiteWind site,
            List<TurbineModel> turbineModels,
            List<HubWind> winds,
            String directions) {
        if (wind instanceof WindData.Table table) {
            return ListedCases.of(table, directions.equals("degrees"));
        }
        List<TurbineCurve> curves = curves(turbineModels, winds);
        double factor = site.listedFactor(hubM);
        boolean even = !site.dependsOnPlace() && winds.stream().allMatch(hub -> hub.scale(0) == factor);
        // The means by which heights are compared must not lose their calms.
        boolean compared = site.isProfile() && winds.stream().anyMatch(hub -> hub.hubHeightM() != hubM);
        double fromMs = compared ? 0 : lowestMs(curves, site) / (even ? 1 : 2);
        double toMs = highestMs(curves) * (even && !compared ? 1 : 1.5);
        return new SeriesBins((WindData.Series) wind, factor, fromMs, toMs).cases(curves, directions.equals("degrees"));
    }

    private static List<TurbineCurve> curves(List<TurbineModel> turbineModels, List<HubWind> winds) {
        return IntStream.range(0, turbineModels.size())
                .mapToObj(i -> turbineModels.get(i).in(winds.get(i)).curve())
                .distinct()
                .toList();
    }

    /** Elsewhere on the site the air may be denser, and the curves start sooner. */
    private static double lowestMs(List<TurbineCurve> curves, SiteWind site) {
        return curves.stream().mapToDouble(TurbineCurve::lowestMs).min().orElseThrow()
                * (site.dependsOnPlace() ? 0.9 : 1);
    }

    private static double highestMs(List<TurbineCurve> curves) {
        return curves.stream().mapToDouble(TurbineCurve::highestMs).max().orElseThrow();
    }
}
