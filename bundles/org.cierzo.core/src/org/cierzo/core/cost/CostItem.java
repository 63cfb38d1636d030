package org.cierzo.core.cost;

import java.util.List;

/** A named cost, in the park's currency. An income is a cost below zero. */
public record CostItem(String name, double amount, Due due) {
    /** A park has a cash flow once some evaluator gives this item. */
    public static final String TURBINES = "Turbines";

    public static final String FOUNDATIONS = "Foundations";
    public static final String TRACKS = "Tracks";
    public static final String HAULAGE = "Haulage";

    /** When an item is paid. */
    public enum Due {
        /** As a part of the investment. */
        AT_START,
        /** The amount is that of the first year, and grows with {@code finance.cost-growth}. */
        YEARLY,
        /** In the last year. */
        AT_END
    }

    /** A part of the investment. */
    public CostItem(String name, double amount) {
        this(name, amount, Due.AT_START);
    }

    public static double total(List<CostItem> items, Due due) {
        double total = 0;
        for (CostItem item : items) {
            total += item.due == due ? item.amount : 0;
        }
        return total;
    }

    public static boolean pricesTurbines(List<CostItem> items) {
        for (CostItem item : items) {
            if (item.name.equals(TURBINES)) {
                return true;
            }
        }
        return false;
    }
}
