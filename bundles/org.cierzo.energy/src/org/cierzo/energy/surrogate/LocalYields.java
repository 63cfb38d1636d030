package org.cierzo.energy.surrogate;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.cierzo.core.park.Position;
import org.cierzo.energy.curves.TurbineCurve;
import org.cierzo.energy.curves.TurbineModel;
import org.cierzo.energy.solver.FlowCases;
import org.cierzo.energy.wind.HubWind;
import org.cierzo.energy.wind.SiteWind;

/** Yields where the wind varies over the site. Wakes and thin air both act as a lower scale of the wind at a hub. */
final class LocalYields implements Yields {
    /** The scales at the ends of the tables: a Weibull A, and a factor on listed speeds. */
    private static final double GREATEST_SCALE_MS = 24;

    private static final double GREATEST_FACTOR = 2;
    private static final double SHAPE_STEP = 0.05;

    /** A table is for one Weibull shape, counted in steps, or for one row of listed speeds. */
    private record Key(TurbineCurve curve, int index) {}

    /** By sector: a table against the scale, the hub's free wind as a place in it, and the weight of its values. */
    private record LocalHub(int[] sectorOf, double[] shares, double[][] tables, double[] places, double[] weights)
            implements Hub {
        @Override
        public double mwh(int direction, double deficit) {
            int sector = sectorOf[direction];
            return shares[direction]
                    * weights[sector]
                    * YieldTable.read(tables[sector], deficit < 1 ? places[sector] * (1 - deficit) : 0);
        }
    }

    private final SiteWind site;
    private final List<TurbineModel> turbineModels;
    private final FlowCases cases;
    private final int[] sectorOf;
    private final double[][] shares;
    private final Map<Key, double[]> tables = new ConcurrentHashMap<>();

    LocalYields(SiteWind site, List<TurbineModel> turbineModels, FlowCases cases, double[][] shares) {

        this.site = site;
        this.turbineModels = turbineModels;
        this.cases = cases;
        this.shares = shares;

        sectorOf = cases.directions().sector();
    }

    @Override
    public Hub at(int turbine, Position place) {
        TurbineModel turbineModel = turbineModels.get(turbine);
        HubWind wind = site.at(place, turbineModel.hubHeightM());
        double airFactor = turbineModel.in(wind).curve().speedFactor();
        int sectors = cases.directions().centresDeg().length;
        LocalHub hub = new LocalHub(
                sectorOf, shares[turbine], new double[sectors][], new double[sectors], new double[sectors]);
        for (int sector = 0; sector < sectors; sector++) {
            double index = cases.isWeibull() ? Math.max(1, wind.shape(sector) / SHAPE_STEP) : sector;
            double scale = airFactor * cases.evenScale(wind, sector) / greatestScale();
            hub.tables[sector] = table(turbineModel.curve(), (int) index);
            hub.places[sector] = scale;
            hub.weights[sector] = wind.frequency(sector);
            double freeMwh = YieldTable.read(hub.tables[sector], scale);
            if (index > (int) index && freeMwh > 0) {
                // Between two shapes the free energy is interpolated, and the effect of wakes is that of the lower.
                hub.weights[sector] *= 1
                        + (index - (int) index)
                                * (YieldTable.read(table(turbineModel.curve(), (int) index + 1), scale) / freeMwh - 1);
            }
        }
        return hub;
    }

    private double greatestScale() {
        return cases.isWeibull() ? GREATEST_SCALE_MS : GREATEST_FACTOR;
    }

    private double[] table(TurbineCurve curve, int index) {
        return tables.computeIfAbsent(new Key(curve, index), key -> {
            DoubleFunction<HubWind> wind = place -> HubWind.even(place * greatestScale(), index * SHAPE_STEP);
            return YieldTable.of(
                    curve,
                    cases.speedsMs(),
                    place -> cases.hours(wind.apply(place), index),
                    place -> cases.ownFactor(wind.apply(place), index));
        });
    }
}
