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
                + settings.number("diesel.intercept") * design.get(DesignVariable.DIESEL_KW) * year.dieselHours();
    }

    /** By name, without the penalty. Each is linear in the totals, so they may be means. */
    public Map<String, Double> items(Design design, Totals year) {
        ToDoubleBiFunction<String, DesignVariable> of =
                (key, variable) -> settings.number("price." + key) * design.get(variable);
        double annuity = annuity();
        double cycles = year.travel() / (settings.text("battery.wear").equals("both-ways") ? 1 : 2);
        Map<String, Double> items = new LinkedHashMap<>();
        items.put("Wind", of.applyAsDouble("wind", DesignVariable.WIND_KW));
        items.put("Battery", of.applyAsDouble("battery", DesignVariable.BATTERY_KWH));
        items.put("Diesel", of.applyAsDouble("diesel", DesignVariable.DIESEL_KW));
        double tank = of.applyAsDouble("hydrogen-tank", DesignVariable.HYDROGEN_KWH);
        items.put("Hydrogen", of.applyAsDouble("hydrogen", DesignVariable.HYDROGEN_KW) + tank);
        double yearly = of.applyAsDouble("wind-yearly", DesignVariable.WIND_KW)
                + of.applyAsDouble("battery-yearly", DesignVariable.BATTERY_KWH)
                + of.applyAsDouble("diesel-yearly", DesignVariable.DIESEL_KW)
                + of.applyAsDouble("hydrogen-yearly", DesignVariable.HYDROGEN_KW);
        items.put("Maintenance", annuity * (yearly + settings.number("price.diesel-output") * year.dieselKwh()));
        items.put("Fuel", annuity * settings.number("price.fuel") * fuelL(design, year));
        items.put("Battery wear", annuity * items.get("Battery") * cycles / settings.number("battery.cycles"));
        return items;
    }

    public double penalty(double unservedMwh, double shortHours) {
        double amount = settings.number("penalty.amount");
        double excessMwh = Math.max(0, unservedMwh - settings.number("penalty.allowance"));
        double income = settings.number("penalty.income") * settings.number("penalty.people");
        double once =
                switch (settings.text("penalty.form")) {
                    case "step" -> 100 * shortHours > settings.number("penalty.hours") * Hours.PER_YEAR ? amount : 0;
                    case "rising" -> amount * Math.expm1(Math.min(LARGEST_EXPONENT, RISING_PER_MWH * unservedMwh));
                    case "saturating" -> -amount * Math.expm1(-SATURATING_PER_MWH * unservedMwh);
                    case "allowance" -> -amount * Math.expm1(-SATURATING_PER_MWH * excessMwh);
                    default -> income * 1000 * unservedMwh / settings.number("penalty.load");
                };
        return once * (settings.flag("penalty.yearly") ? annuity() : 1);
    }
}
