package org.cierzo.hybrid;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;

/** What a plant costs, as present values. */
public record Prices(Settings settings) {
    private static final double RISING_PER_MWH = 0.00008;
    private static final double SATURATING_PER_MWH = 0.0005;

    /** Keeps the rising penalty finite for any town. */
    private static final double LARGEST_EXPONENT = 200;

    /** The present value of one unit a year. */
    public double annuity() {
        double rate = settings.number("price.discount-rate") / 100;
        OptionalDouble life = settings.optionalNumber("price.life");
        if (rate == 0 && life.isEmpty()) {
            throw new InputException("without a discount rate the cost has no end; set price.life");
        }
        return rate == 0 ? life.getAsDouble() : (1 - Math.pow(1 + rate, -life.orElse(Double.POSITIVE_INFINITY))) / rate;
    }

    public double fuelL(Design design, Totals year) {
        return settings.number("diesel.slope") * year.dieselKwh()
                + settings.number("diesel.intercept") * design.get(Gene.DIESEL_KW) * year.dieselHours();
    }

    /** By name, without the penalty. Each is linear in the totals, so they may be means. */
    public Map<String, Double> items(Design design, Totals year) {
        ToDoubleBiFunction<String, Gene> of = (key, gene) -> settings.number("price." + key) * design.get(gene);
        double annuity = annuity();
        double cycles = year.travel() / (settings.text("battery.wear").equals("both-ways") ? 1 : 2);
        Map<String, Double> items = new LinkedHashMap<>();
        items.put("Wind", of.applyAsDouble("wind", Gene.WIND_KW));
        items.put("Battery", of.applyAsDouble("battery", Gene.BATTERY_KWH));
        items.put("Diesel", of.applyAsDouble("diesel", Gene.DIESEL_KW));
        items.put(
                "Hydrogen",
                of.applyAsDouble("hydrogen", Gene.HYDROGEN_KW) + of.applyAsDouble("hydrogen-tank", Gene.HYDROGEN_KWH));
        items.put(
                "Maintenance",
                annuity
                        * (of.applyAsDouble("wind-yearly", Gene.WIND_KW)
                                + of.applyAsDouble("battery-yearly", Gene.BATTERY_KWH)
                                + of.applyAsDouble("diesel-yearly", Gene.DIESEL_KW)
                                + of.applyAsDouble("hydrogen-yearly", Gene.HYDROGEN_KW)
                                + settings.number("price.diesel-output") * year.dieselKwh()));
        items.put("Fuel", annuity * settings.number("price.fuel") * fuelL(design, year));
        items.put(
                "Battery wear",
                annuity * of.applyAsDouble("battery", Gene.BATTERY_KWH) * cycles / settings.number("battery.cycles"));
        return items;
    }

    public double penalty(double unservedMwh, double shortHours) {
        double amount = settings.number("penalty.amount");
        double once =
                switch (settings.text("penalty.form")) {
                    case "step" -> 100 * shortHours > settings.number("penalty.hours") * Hours.PER_YEAR ? amount : 0;
                    case "rising" -> amount * Math.expm1(Math.min(LARGEST_EXPONENT, RISING_PER_MWH * unservedMwh));
                    case "saturating" -> -amount * Math.expm1(-SATURATING_PER_MWH * unservedMwh);
                    case "allowance" ->
                        -amount
                                * Math.expm1(-SATURATING_PER_MWH
                                        * Math.max(0, unservedMwh - settings.number("penalty.allowance")));
                    default ->
                        settings.number("penalty.income")
                                * settings.number("penalty.people")
                                * 1000
                                * unservedMwh
                                / settings.number("penalty.load");
                };
        return once * (settings.flag("penalty.yearly") ? annuity() : 1);
    }
}
