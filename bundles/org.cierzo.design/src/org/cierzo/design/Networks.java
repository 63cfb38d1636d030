package org.cierzo.design;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cierzo.core.Problem;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.support.Workers;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.energy.EnergyModel;
import org.cierzo.energy.Operation;
import org.cierzo.network.Electrics;
import org.cierzo.network.Loading;
import org.cierzo.network.NetworkDesign;
import org.cierzo.network.NetworkReview;
import org.cierzo.network.PowerFlows;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Lays and reviews a park's network, with its losses weighted by the wind where the park can be scored. */
public record Networks(Catalog catalog, Workers workers) {
    /** @throws org.cierzo.core.InputException if the park lacks something, or no network keeps the rules */
    public InfrastructureData lay(ParkSnapshot park, double seconds, long seed, BooleanSupplier stop) {
        Optional<Loading> loading = NetworkDesign.goesByCost(park, catalog) ? loading(park) : Optional.empty();
        return new NetworkDesign(catalog, seconds, seed, workers, stop).search(park, loading);
    }

    public NetworkReview review(ParkSnapshot park) {
        return NetworkReview.of(park, catalog, loading(park));
    }

    /** Empty if the park cannot be scored, or gives its own loss factor. */
    public Optional<Loading> loading(ParkSnapshot park) {
        if (park.settings().containsKey(Keys.LOSS_FACTOR)
                || !NetworkReview.isRated(park)
                || ParkValidator.problems(park, catalog).stream()
                        .anyMatch(problem -> problem.kind() == Problem.Kind.FAULT)) {
            return Optional.empty();
        }
        PowerFlows flows = new PowerFlows(park);
        new EnergyModel(park, catalog)
                .waked(
                        park.positions(),
                        Operation.CURTAILED,
                        workers,
                        new NullProgressMonitor(),
                        Optional.of(flows::add));
        return Optional.of(flows.loading());
    }

    /** Of a single turbine; 1 if the park cannot be scored and gives none. */
    public double lossFactor(ParkSnapshot park) {
        return new Electrics(park, catalog).loading(loading(park)).ofTurbine();
    }
}
