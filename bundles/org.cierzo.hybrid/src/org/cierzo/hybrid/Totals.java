package org.cierzo.hybrid;

/**
 * The sums of a year.
 *
 * @param windKwh before any is spilled
 * @param travel all rises and falls of the state of charge
 */
public record Totals(
        double demandKwh,
        double windKwh,
        double dieselKwh,
        double batteryKwh,
        double hydrogenKwh,
        double spilledKwh,
        double unservedKwh,
        double dieselHours,
        double shortHours,
        double travel) {
    static final Totals NONE = new Totals(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    public double servedKwh() {
        return demandKwh - unservedKwh;
    }

    public double unservedShare() {
        return demandKwh > 0 ? unservedKwh / demandKwh : 0;
    }

    /** Of the served energy, what the diesel has not made. */
    public double renewableShare() {
        return servedKwh() > 1e-6 ? Math.max(0, 1 - dieselKwh / servedKwh()) : 0;
    }

    Totals plus(double weight, Totals other) {
        return new Totals(
                demandKwh + weight * other.demandKwh,
                windKwh + weight * other.windKwh,
                dieselKwh + weight * other.dieselKwh,
                batteryKwh + weight * other.batteryKwh,
                hydrogenKwh + weight * other.hydrogenKwh,
                spilledKwh + weight * other.spilledKwh,
                unservedKwh + weight * other.unservedKwh,
                dieselHours + weight * other.dieselHours,
                shortHours + weight * other.shortHours,
                travel + weight * other.travel);
    }
}
