package org.cierzo.design.evaluation;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.energy.CurtailmentCase;
import org.cierzo.energy.EnergyModel;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.cables.search.NetworkDesign;
import org.cierzo.network.electrical.Electrics;
import org.cierzo.network.electrical.Loading;
import org.cierzo.network.electrical.NetworkKeys;
import org.cierzo.network.electrical.PowerFlows;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/** Lays and reviews a park's network, with its losses weighted by the wind where the park can be scored. */
public record Networks(Catalog catalog, Workers workers) {
    /**
     * A stop asks for the best network so far.
     *
     * @throws InputException if the park lacks something, or no network keeps the rules
     * @throws OperationCanceledException after a stop, if there is no network yet
     */
    public InfrastructureData lay(ParkSnapshot park, double seconds, long seed, BooleanSupplier stop) {
        AtomicBoolean found = new AtomicBoolean();
        return LongWork.cancellable(() -> stop.getAsBoolean() && !found.get(), () -> {
            Optional<Loading> loading = NetworkDesign.goesByCost(park, catalog) ? loading(park) : Optional.empty();
            try {
                return new NetworkDesign(catalog, seconds, seed, workers, stop)
                        .search(park, loading, () -> found.set(true));
            } catch (InputException e) {
                throw stop.getAsBoolean() ? new OperationCanceledException() : e;
            }
        });
    }

    public NetworkReview review(ParkSnapshot park) {
        return NetworkReview.of(park, catalog, loading(park));
    }

    /** Empty if the park cannot be scored, or gives its own loss factor. */
    public Optional<Loading> loading(ParkSnapshot park) {
        if (park.settings().containsKey(NetworkKeys.LOSS_FACTOR)
                || !NetworkReview.isRated(park)
                || ParkValidator.problems(park, catalog).stream()
                        .anyMatch(problem -> problem.kind() == Problem.Kind.FAULT)) {
            return Optional.empty();
        }
        LongWork.announce("Computing the load on the cables");
        PowerFlows flows = new PowerFlows(park);
        EnergyModel model = new EnergyModel(park, catalog);
        IProgressMonitor monitor = new NullProgressMonitor();
        model.waked(park.positions(), CurtailmentCase.CURTAILED, workers, monitor, Optional.of(flows::add));
        return Optional.of(flows.loading());
    }

    /** Of a single turbine; 1 if the park cannot be scored and gives none. */
    public double lossFactor(ParkSnapshot park) {
        return new Electrics(park, catalog).loading(loading(park)).ofTurbine();
    }
}
