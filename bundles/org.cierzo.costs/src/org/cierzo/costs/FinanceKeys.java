package org.cierzo.costs;

/** The terms of finance that are read beyond this bundle too. */
public final class FinanceKeys {
    public static final String FINANCE_PREFIX = "finance.";
    public static final String LIFE = "finance.life";
    public static final String DISCOUNT_RATE = "finance.discount-rate";
    public static final String ENERGY_PRICE = "finance.price";
    public static final String PRICE_GROWTH = "finance.price-growth";
    public static final String COSTS_OFF = "finance.without";

    private FinanceKeys() {}
}
