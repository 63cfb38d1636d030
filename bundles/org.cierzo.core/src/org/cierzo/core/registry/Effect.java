package org.cierzo.core.registry;

/** What an option or a contribution bears on. Comparisons, and the warning that a result is stale, go by it. */
public enum Effect {
    /** The energy of a given design. */
    ENERGY,
    /** What a given design costs or is worth. */
    COST,
    /** Which designs are feasible. */
    RULES,
    /** Only how a design is sought. */
    SEARCH
}
