package org.cierzo.hybrid;

import java.util.function.Consumer;
import org.cierzo.core.Settings;

/**
 * Runs a plant hour by hour, for one thread. Wind comes first, then hydrogen, and then battery and diesel by the six rules of
 * Gallicchio et al. (2013), corrected to conserve energy. A step lasts an hour, so kW and kWh are equal.
 */
public final class Dispatch {
    /** The last hour: kW, and states from 0 to 1. Wind + diesel + the stores' output + unserved = demand + their input + spilled. */
    public record Hour(
            double dieselKw,
            double batteryOutKw,
            double batteryInKw,
            double hydrogenOutKw,
            double hydrogenInKw,
            double spilledKw,
            double unservedKw,
            double charge,
            double tank) {}

    private final double ratedKw;
    private final double sizeKwh;
    private final double leastKw;
    private final double criticalKw;
    private final double switchKw;
    private final double floor;
    private final double target;
    private final double usableKwh;
    private final double mostInKw;
    private final double mostOutKw;
    private final double hydrogenKw;
    private final double tankKwh;
    private final double intoTank;
    private final double outOfTank;

    private double charge;
    private double storedKwh;
    private double travel;
    private double dieselKw;
    private double outKw;
    private double inKw;
    private double fuelCellKw;
    private double electrolyserKw;
    private double spilledKw;
    private double unservedKw;

    /** The tank starts empty. */
    public Dispatch(Design design, Settings settings, double charge) {
        this.charge = charge;
        ratedKw = design.get(DesignVariable.DIESEL_KW);
        sizeKwh = design.get(DesignVariable.BATTERY_KWH);
        leastKw = design.get(DesignVariable.MINIMUM_LOAD) * ratedKw;
        criticalKw = design.get(DesignVariable.CRITICAL_LOAD) * ratedKw;
        switchKw = design.get(DesignVariable.SWITCH_LOAD) * ratedKw;
        floor = design.get(DesignVariable.FLOOR_CHARGE);
        target = design.get(DesignVariable.TARGET_CHARGE);
        usableKwh = settings.number("battery.efficiency") * sizeKwh;
        mostInKw = sizeKwh * settings.optionalNumber("battery.charge-rate").orElse(Float.MAX_VALUE);
        mostOutKw = sizeKwh * settings.optionalNumber("battery.discharge-rate").orElse(Float.MAX_VALUE);
        hydrogenKw = design.get(DesignVariable.HYDROGEN_KW);
        tankKwh = design.get(DesignVariable.HYDROGEN_KWH);
        intoTank = settings.number("hydrogen.in");
        outOfTank = settings.number("hydrogen.out");
    }

    /** The mean of -2.35 s^2 + 2.8 s + 0.05 between two states. */
    public static double chargeEfficiency(double from, double to) {
        return -2.35 / 3 * (from * from + from * to + to * to) + 1.4 * (from + to) + 0.05;
    }

    /** @param netKw the demand less the wind */
    public void step(double netKw) {
        dieselKw = 0;
        outKw = 0;
        unservedKw = 0;
        fuelCellKw = netKw > 0 && storedKwh > 0 ? Math.min(netKw, Math.min(hydrogenKw, storedKwh * outOfTank)) : 0;
        double leftKw = netKw - fuelCellKw;
        store(leftKw > 0 ? cover(leftKw) : -leftKw);
        if (hydrogenKw > 0) {
            electrolyserKw =
                    fuelCellKw > 0 ? 0 : Math.min(spilledKw, Math.min(hydrogenKw, (tankKwh - storedKwh) / intoTank));
            storedKwh = Math.max(0, Math.min(tankKwh, storedKwh + electrolyserKw * intoTank - fuelCellKw / outOfTank));
            spilledKw -= electrolyserKw;
        }
    }

    public Hour hour() {
        double battery = sizeKwh > 0 ? charge : 0;
        double tank = tankKwh > 0 ? storedKwh / tankKwh : 0;
        return new Hour(dieselKw, outKw, inKw, fuelCellKw, electrolyserKw, spilledKw, unservedKw, battery, tank);
    }

    /** @param each gets every hour; null to go faster */
    Totals run(Year year, double windKw, Consumer<Hour> each) {
        double demand = 0;
        double index = 0;
        double diesel = 0;
        double battery = 0;
        double hydrogen = 0;
        double spilled = 0;
        double unserved = 0;
        int dieselHours = 0;
        int shortHours = 0;
        for (int hour = 0; hour < Hours.PER_YEAR; hour++) {
            step(year.demandKw()[hour] - windKw * year.powerIndex()[hour]);
            demand += year.demandKw()[hour];
            index += year.powerIndex()[hour];
            diesel += dieselKw;
            battery += outKw;
            hydrogen += fuelCellKw;
            spilled += spilledKw;
            unserved += unservedKw;
            dieselHours += dieselKw > 0 ? 1 : 0;
            shortHours += unservedKw > 0 ? 1 : 0;
            if (each != null) {
                each.accept(hour());
            }
        }
        return new Totals(
                demand, windKw * index, diesel, battery, hydrogen, spilled, unserved, dieselHours, shortHours, travel);
    }

    /** Rules 2 to 6. Returns what the diesel makes beyond its duty. */
    private double cover(double netKw) {
        double reserveKw = charge > floor ? Math.min(mostOutKw, usableKwh * (charge - floor)) : 0;
        if (netKw >= reserveKw + ratedKw || netKw > switchKw && netKw >= ratedKw) {
            dieselKw = ratedKw;
            discharge(Math.min(reserveKw, netKw - ratedKw));
            unservedKw = netKw - ratedKw - outKw;
            return 0;
        }
        discharge(netKw > switchKw ? 0 : Math.min(netKw, reserveKw));
        double dutyKw = netKw - outKw;
        if (dutyKw > 0) {
            boolean charging = dutyKw < criticalKw && sizeKwh > 0 && target > floor && charge < target;
            dieselKw = Math.min(
                    ratedKw, Math.max(leastKw, dutyKw + (charging ? Math.min(mostInKw, inputKwh(target)) : 0)));
        }
        return Math.max(0, dieselKw - dutyKw);
    }

    private void discharge(double kw) {
        outKw = kw;
        if (kw > 0) {
            charge = Math.max(0, charge - kw / usableKwh);
            travel += kw / usableKwh;
        }
    }

    private void store(double offerKw) {
        inKw = 0;
        if (offerKw > 0 && mostInKw > 0 && charge < 1) {
            double fullKw = inputKwh(1);
            inKw = Math.min(fullKw, Math.min(offerKw, mostInKw));
            // The mean efficiency is quadratic in the rise, so the rise is a root.
            double share = inKw / sizeKwh;
            double linear = 1 - share * (1.4 - 2.35 * charge);
            double constant = share * chargeEfficiency(charge, charge);
            double rise = inKw == fullKw
                    ? 1 - charge
                    : 2 * constant / (linear + Math.sqrt(linear * linear + 4 * 2.35 / 3 * share * constant));
            charge = inKw == fullKw ? 1 : Math.min(1, charge + rise);
            travel += rise;
        }
        spilledKw = offerKw - inKw;
    }

    private double inputKwh(double to) {
        return sizeKwh * (to - charge) / chargeEfficiency(charge, to);
    }
}
