package org.cierzo.core.park;

import java.util.List;

/**
 * The electrical equipment that a park may use. An empty list stands for the default one.
 *
 * @noinstantiate
 */
public record CatalogueData(List<Conductor> mv, List<Conductor> hv, List<Transformer> transformers) {
    /**
     * One three-phase circuit. Impedances are per phase.
     *
     * @noinstantiate
     */
    public record Conductor(
            String name,
            double sectionMm2,
            double ampacityA,
            double resistanceOhmPerKm,
            double reactanceOhmPerKm,
            double pricePerM) {}

    /**
     * A substation with its transformer.
     *
     * @param loadLossKw at its rating
     * @noinstantiate
     */
    public record Transformer(String name, double ratingKva, double loadLossKw, double noLoadLossKw, double price) {}

    public CatalogueData {
        mv = List.copyOf(mv);
        hv = List.copyOf(hv);
        transformers = List.copyOf(transformers);
    }
}
