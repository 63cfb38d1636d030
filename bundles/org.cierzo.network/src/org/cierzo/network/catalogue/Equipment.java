package org.cierzo.network.catalogue;

import java.util.Optional;
import org.cierzo.core.park.CatalogueData;

/**
 * An item of a catalogue, at the park's voltage and power factor. A conductor's price and losses are for one metre.
 *
 * @param lossPerKw times the square of the power in kW, it gives the loss in kW
 */
public record Equipment(
        String name,
        double capacityKw,
        double price,
        double lossPerKw,
        double idleLossKw,
        Optional<CatalogueData.Conductor> conductor) {}
