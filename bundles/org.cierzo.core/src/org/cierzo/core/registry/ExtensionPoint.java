package org.cierzo.core.registry;

import java.util.List;
import org.cierzo.core.cost.CostEvaluator;
import org.cierzo.core.exports.Exporter;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.search.Optimizer;
import org.cierzo.core.wake.WakeModel;

/**
 * One of Cierzo's extension points.
 *
 * @param id its name after {@code org.cierzo.core.}
 * @param noun what messages call a contribution
 */
public record ExtensionPoint<T>(String id, String noun, Class<T> type) {

    public static final ExtensionPoint<WakeModel> WAKE_MODELS =
            new ExtensionPoint<>("wakeModels", "wake model", WakeModel.class);
    public static final ExtensionPoint<Optimizer> OPTIMIZERS =
            new ExtensionPoint<>("optimizers", "optimiser", Optimizer.class);
    public static final ExtensionPoint<CostEvaluator> COST_EVALUATORS =
            new ExtensionPoint<>("costEvaluators", "cost evaluator", CostEvaluator.class);
    public static final ExtensionPoint<Importer> IMPORTERS =
            new ExtensionPoint<>("importers", "importer", Importer.class);

    public static final ExtensionPoint<Exporter> EXPORTERS =
            new ExtensionPoint<>("exporters", "exporter", Exporter.class);

    public static final List<ExtensionPoint<?>> ALL =
            List.of(WAKE_MODELS, OPTIMIZERS, COST_EVALUATORS, IMPORTERS, EXPORTERS);
}
