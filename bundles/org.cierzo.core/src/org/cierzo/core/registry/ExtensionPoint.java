package org.cierzo.core.registry;

import java.util.List;
import java.util.Set;
import org.cierzo.core.cost.CostEvaluator;
import org.cierzo.core.exports.Exporter;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.search.Optimizer;
import org.cierzo.core.wake.WakeModel;

/**
 * One of Cierzo's extension points. Any bundle may define one, and have the {@link Catalog} read it.
 *
 * @param bundle the one that declares it
 * @param noun what messages call a contribution
 * @param affects what a contribution and its options bear on, unless they say so themselves
 */
public record ExtensionPoint<T>(String bundle, String id, String noun, Class<? super T> type, Set<Effect> affects) {
    public static final String CORE = "org.cierzo.core";

    public static final ExtensionPoint<WakeModel> WAKE_MODELS =
            new ExtensionPoint<>(CORE, "wakeModels", "wake model", WakeModel.class, Set.of(Effect.ENERGY));
    public static final ExtensionPoint<Optimizer> OPTIMIZERS =
            new ExtensionPoint<>(CORE, "optimizers", "optimiser", Optimizer.class, Set.of(Effect.SEARCH));
    public static final ExtensionPoint<CostEvaluator> COST_EVALUATORS =
            new ExtensionPoint<>(CORE, "costEvaluators", "cost evaluator", CostEvaluator.class, Set.of(Effect.COST));
    public static final ExtensionPoint<Importer> IMPORTERS =
            new ExtensionPoint<>(CORE, "importers", "importer", Importer.class, Set.of());
    public static final ExtensionPoint<Exporter> EXPORTERS =
            new ExtensionPoint<>(CORE, "exporters", "exporter", Exporter.class, Set.of());

    /** The released points. */
    public static final List<ExtensionPoint<?>> ALL =
            List.of(WAKE_MODELS, OPTIMIZERS, COST_EVALUATORS, IMPORTERS, EXPORTERS);
}
