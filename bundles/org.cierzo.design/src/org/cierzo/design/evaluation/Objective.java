package org.cierzo.design.evaluation;

import org.cierzo.core.text.Text;
import org.cierzo.costs.CashFlow;

/** What a search makes as large as it can. */
public enum Objective {
    /** Annual energy after wakes. */
    AEP,
    /** Annual energy without wakes. Where the wind is the same all over the site, every valid layout is best. */
    GROSS,
    /** The mean of the annual energies under the wake models of {@code search.models}. */
    MEAN,
    /** The least of those. */
    WORST,
    /** The net present value of the whole park. */
    NPV,
    /** Its cost of energy, with the sign turned. */
    LCOE;

    /** How scores are shown: times a factor, in a unit. */
    public record Scale(String quantity, double factor, String unit) {
        public String title() {
            return quantity + " (" + unit + ")";
        }

        public String text(double score) {
            return Text.fixed(factor * score, 3) + " " + unit;
        }
    }

    public boolean isRobust() {
        return this == MEAN || this == WORST;
    }

    /** Whether the search designs the whole park. */
    public boolean isMoney() {
        return this == NPV || this == LCOE;
    }

    public String title() {
        return switch (this) {
            case AEP -> "Net energy";
            case GROSS -> "Energy without wakes";
            case MEAN -> "Mean over wake models";
            case WORST -> "Worst of wake models";
            case NPV -> "Net present value";
            case LCOE -> "Cost of energy";
        };
    }

    public Scale scale(String currency) {
        return switch (this) {
            case NPV -> new Scale("NPV", 1e-6, ("million " + currency).strip());
            case LCOE -> new Scale("LCOE", -1, currency + "/MWh");
            default -> new Scale("Energy", 1e-3, "GWh a year");
        };
    }

    /** For an objective of money. */
    public double score(CashFlow cashFlow) {
        return this == LCOE ? -cashFlow.lcoePerMwh().orElse(Double.POSITIVE_INFINITY) : cashFlow.npv();
    }

    /** The net energy stands in for every objective of energy. */
    public double score(Evaluation evaluation) {
        return isMoney()
                ? evaluation.cashFlow().map(this::score).orElse(Double.NEGATIVE_INFINITY)
                : evaluation.netAepMwh();
    }
}
