package org.cierzo.hybrid;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.cierzo.core.Settings;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.registry.Catalog;
import org.cierzo.model.Plant;

/** A plant at one moment, with its years made. Threads may share it. */
public final class Simulator {
    /** One year, hour by hour. */
    public record Trace(Year year, double windKw, List<Dispatch.Hour> hours) {
        public double windKw(int hour) {
            return windKw * year.powerIndex()[hour];
        }
    }

    private final Settings settings;
    private final PowerIndex turbine;
    private final Climate climate;
    private final Prices prices;
    private final List<Year.Weighted> years;
    private final List<String> notes = new ArrayList<>();

    /** @throws org.cierzo.core.InputException if the plant cannot be simulated */
    public Simulator(Plant plant, Catalog catalog, Workers workers) {
        settings = PlantSettings.checked(catalog, plant);
        turbine = PowerIndex.of(plant.getTurbine());
        climate = new Climate(plant, settings, turbine);
        prices = new Prices(settings);
        prices.annuity();
        years = Scenarios.of(climate, settings, workers);
        if (plant.getDemand() != null
                && plant.getWind() != null
                && plant.getDemand().getYear() * plant.getWind().getYear() > 0
                && plant.getDemand().getYear() != plant.getWind().getYear()) {
            notes.add("The demand is of " + plant.getDemand().getYear() + " and the wind of "
                    + plant.getWind().getYear() + ", so any link between the two is lost.");
        }
        if (climate.isAnnual()) {
            notes.add(
                    "The wind is drawn once a year, as in the study, which gives years from calm to storm that no site has.");
        }
    }

    public Settings settings() {
        return settings;
    }

    public Climate climate() {
        return climate;
    }

    public List<Year.Weighted> years() {
        return years;
    }

    /** Sentences on what to bear in mind. */
    public List<String> notes() {
        return notes;
    }

    public SimulationResult simulate(Design design) {
        return simulate(design, years);
    }

    public SimulationResult simulate(Design design, Year year) {
        return simulate(design, List.of(new Year.Weighted(year, 1)));
    }

    public SimulationResult simulate(Design wanted, List<Year.Weighted> over) {
        Design design = built(wanted);
        Totals mean = Totals.NONE;
        double penalty = 0;
        for (Year.Weighted each : over) {
            Totals totals = new Dispatch(design, settings, 1).run(each.year(), deliveredKw(design), null);
            mean = mean.plus(each.weight(), totals);
            penalty += each.weight() * prices.penalty(totals.unservedKwh() / 1000, totals.shortHours());
        }
        return new SimulationResult(design, mean, penalty, prices);
    }

    /** In the year whose power index is the median. */
    public Trace trace(Design wanted) {
        Design design = built(wanted);
        double share = 0;
        Iterator<Year.Weighted> rising = years.stream()
                .map(each -> Map.entry(each.year().meanIndex(), each))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .iterator();
        Year.Weighted median;
        do {
            median = rising.next();
            share += median.weight();
        } while (share < 0.5 - 1e-9);
        List<Dispatch.Hour> hours = new ArrayList<>();
        new Dispatch(design, settings, 1).run(median.year(), deliveredKw(design), hours::add);
        return new Trace(median.year(), deliveredKw(design), hours);
    }

    /** The step of the wind capacity; zero if any capacity can be built. */
    double windStepKw() {
        return settings.flag("wind.whole") ? turbine.ratedKw() : 0;
    }

    Design built(Design design) {
        return windStepKw() > 0
                ? design.with(
                        DesignVariable.WIND_KW,
                        windStepKw() * Math.rint(design.get(DesignVariable.WIND_KW) / windStepKw()))
                : design;
    }

    private double deliveredKw(Design design) {
        return settings.number("wind.efficiency") * design.get(DesignVariable.WIND_KW);
    }
}
