package org.cierzo.energy.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.cierzo.core.park.Position;

/** Yields where the wind varies over the site. Wakes and thin air both act as a lower scale of the wind at a hub. */
final class LocalYields implements Yields {
    /** The scales at the ends of the tables: a Weibull A, and a factor on listed speeds. */
    private static final double GREATEST_SCALE_MS = 24;

    private static final double GREATEST_FACTOR = 2;
    private static final double SHAPE_STEP = 0.05;

    /** A table is for one Weibull shape, counted in steps, or for one row of listed speeds. */
    private record Key(TurbineCurve curve, int index) {}

    /** By sector: a table against the scale, the hub's free wind as a place in it, and the weight of its values. */
    private record Hub(double[][] tables, double[] places, double[] weights) {}

    private final SiteWind site;
    private final List<Machine> machines;
    private final FlowCases cases;
    private final int[] sectorOf;
    private final double[][] shares;
    private final Map<Key, double[]> tables;
    private final Hub[] hubs;

    LocalYields(SiteWind site, List<Machine> machines, FlowCases cases, double[][] shares) {
        this(site, machines, cases, shares, new ConcurrentHashMap<>(), new Hub[machines.size()]);
    }

    private LocalYields(
            SiteWind site,
            List<Machine> machines,
            FlowCases cases,
            double[][] shares,
            Map<Key, double[]> tables,
            Hub[] hubs) {
        this.site = site;
        this.machines = machines;
        this.cases = cases;
        this.shares = shares;
        this.tables = tables;
        this.hubs = hubs;
        sectorOf = cases.directions().sector();
    }

    @Override
    public void place(int turbine, Position place) {
        Machine machine = machines.get(turbine);
        HubWind wind = site.at(place, machine.hubHeightM());
        double airFactor = machine.in(wind).curve().speedFactor();
        int sectors = cases.directions().centresDeg().length;
        Hub hub = new Hub(new double[sectors][], new double[sectors], new double[sectors]);
        for (int sector = 0; sector < sectors; sector++) {
            double index = cases.isWeibull() ? Math.max(1, wind.shape(sector) / SHAPE_STEP) : sector;
            double scale = airFactor * wind.scale(sector) / greatestScale();
            hub.tables[sector] = table(machine.curve(), (int) index);
            hub.places[sector] = scale;
            hub.weights[sector] = wind.frequency(sector);
            double freeMwh = YieldTable.read(hub.tables[sector], scale);
            if (index > (int) index && freeMwh > 0) {
                // Between two shapes the free energy is interpolated, and the effect of wakes is that of the lower.
                hub.weights[sector] *= 1
                        + (index - (int) index)
                                * (YieldTable.read(table(machine.curve(), (int) index + 1), scale) / freeMwh - 1);
            }
        }
        hubs[turbine] = hub;
    }

    @Override
    public double mwh(int turbine, int direction, double deficit) {
        Hub hub = hubs[turbine];
        int sector = sectorOf[direction];
        return shares[turbine][direction]
                * hub.weights[sector]
                * YieldTable.read(hub.tables[sector], deficit < 1 ? hub.places[sector] * (1 - deficit) : 0);
    }

    @Override
    public Yields copy() {
        return new LocalYields(site, machines, cases, shares, tables, hubs.clone());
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
