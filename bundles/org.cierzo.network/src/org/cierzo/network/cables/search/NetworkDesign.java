package org.cierzo.network.cables.search;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.network.cables.Farm;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.electrical.Electrics;
import org.cierzo.network.electrical.Loading;
import org.cierzo.network.electrical.NetworkKeys;

/**
 * Searches for a park's cables, substations and HV links.
 *
 * @param seconds the longest to search
 * @param stop asks for the best so far
 * @param mostRounds of drawing substations and seeking a tree
 */
public record NetworkDesign(
        Catalog catalog, double seconds, long seed, Workers workers, BooleanSupplier stop, int mostRounds) {
    public static final double DEFAULT_SECONDS = 5;

    public NetworkDesign(Catalog catalog, double seconds, long seed, Workers workers, BooleanSupplier stop) {
        this(catalog, seconds, seed, workers, stop, Integer.MAX_VALUE);
    }

    /** It goes by counts and not by the clock, so a seed repeats exactly. */
    public static NetworkDesign ofRounds(Catalog catalog, int rounds, long seed, BooleanSupplier stop) {
        return new NetworkDesign(catalog, 1e9, seed, Workers.SINGLE, stop, rounds);
    }

    /**
     * Whether a search goes by cost and not by length.
     *
     * @throws InputException if the park asks for cost, and cannot be priced
     */
    public static boolean goesByCost(ParkSnapshot park, Catalog catalog) {
        boolean wanted = catalog.parkSettings(park.settings())
                .text(NetworkKeys.CABLE_OBJECTIVE)
                .equals("cost");
        if (wanted && !NetworkReview.isRated(park) && park.settings().containsKey(NetworkKeys.CABLE_OBJECTIVE)) {
            throw new InputException(
                    "Cables can be priced only if every turbine has a type with a curve; import one, or go by length");
        }
        return wanted && NetworkReview.isRated(park);
    }

    /**
     * A turbine that no cable can reach is left out, and {@link NetworkReview} says why.
     *
     * @param ofWind absent if the park's energy is not known
     * @throws InputException if the park lacks something, or no network keeps the rules
     */
    public InfrastructureData search(ParkSnapshot park, Optional<Loading> ofWind) {
        return search(park, ofWind, () -> {});
    }

    /** @param onFound called, on any thread, whenever there is a better network */
    public InfrastructureData search(ParkSnapshot park, Optional<Loading> ofWind, Runnable onFound) {
        long endNanos = System.nanoTime() + (long) (1e9 * Math.min(seconds, 1e9));
        boolean byCost = goesByCost(park, catalog);
        Loading loading =
                Loading.even(new Electrics(park, catalog).loading(ofWind).ofTurbine());
        Farm farm = new Farm(park, catalog, byCost ? OptionalDouble.of(loading.ofTurbine()) : OptionalDouble.empty());
        Function<InfrastructureData, Rounds.Merit> merit = network -> {
            NetworkReview review = NetworkReview.of(park.withInfrastructure(network), catalog, Optional.of(loading));
            long errors = Lists.count(review.problems(), Problem::isError);
            double linksM = farm.movesSubstations() ? review.wiring().lengthM(Level.HV) : 0;
            double lengthM = review.wiring().lengthM(Level.MV) + linksM;
            return new Rounds.Merit(errors, byCost ? review.bill().orElseThrow().lifetimeCost() : lengthM);
        };
        return Rounds.best(farm, merit, endNanos, this, onFound);
    }
}
