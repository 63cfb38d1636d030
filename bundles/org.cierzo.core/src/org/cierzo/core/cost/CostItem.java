package org.cierzo.core.cost;

/** A named part of the investment, in the park's currency. */
public record CostItem(String name, double amount) {}
