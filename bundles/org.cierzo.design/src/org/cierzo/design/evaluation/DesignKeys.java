package org.cierzo.design.evaluation;

/** The options of evaluations and of searches for value. */
public final class DesignKeys {
    public static final String DESIGN_PREFIX = "design.";

    public static final String LEAST_TURBINES = "design.min-turbines";
    public static final String MOST_TURBINES = "design.max-turbines";
    public static final String MOST_INVESTMENT = "design.max-investment";
    public static final String MODELS = "search.models";
    public static final String ELECTRICAL_LOSS = "loss.electrical";
    public static final String UNCERTAINTY_WIND = "uncertainty.wind";
    public static final String UNCERTAINTY_VARIABILITY = "uncertainty.variability";
    public static final String UNCERTAINTY_WAKES = "uncertainty.wakes";
    public static final String UNCERTAINTY_YEARS = "uncertainty.years";

    private DesignKeys() {}
}
