package org.cierzo.network.cables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cierzo.core.Problem;
import org.cierzo.core.park.CatalogueData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.catalogue.Sizing;
import org.cierzo.network.electrical.BillOfMaterials;
import org.cierzo.network.electrical.Electrics;
import org.cierzo.network.electrical.Loading;
import org.cierzo.network.electrical.NetworkKeys;
import org.cierzo.network.electrical.NetworkRules;
import org.cierzo.network.electrical.Sizer;
import org.cierzo.network.electrical.Wiring;

/**
 * The cables of a park as they are, what they cost, and what is wrong with them.
 *
 * @param bill absent unless every turbine has a rating
 * @param problems gravest first
 */
public record NetworkReview(
        ParkSnapshot park, Wiring wiring, NetworkRules rules, Optional<BillOfMaterials> bill, List<Problem> problems) {
    /**
     * A stale network is priced as it was laid, and is not held against the rules.
     *
     * @param ofWind absent if the park's energy is not known
     * @throws org.cierzo.core.InputException if a setting or a catalogue cannot be used
     */
    public static NetworkReview of(ParkSnapshot park, Catalog catalog, Optional<Loading> ofWind) {
        Wiring wiring = Wiring.of(park);
        NetworkRules rules = NetworkRules.of(catalog.parkSettings(park.settings()));
        Electrics electrics = new Electrics(park, catalog);
        Optional<BillOfMaterials> bill = isRated(park)
                ? Optional.of(
                        new Sizer(park, wiring, rules, electrics, electrics.loading(ofWind), electrics.sizing()).bill())
                : Optional.empty();
        Breaches found = new Breaches();
        if (wiring.isStale()) {
            found.add(Problem.of(
                    Problem.Kind.WARNING,
                    "The network is stale: an end of a cable has moved or gone since it was laid"));
        } else {
            if (Land.flaw(park).isEmpty()) {
                new RouteCheck(park, wiring, rules, found).run();
            }
            new LoadCheck(park, wiring, rules, found).run(bill);
        }
        bill.ifPresent(priced -> assumptions(park, priced, ofWind.isPresent()).forEach(found::add));
        return new NetworkReview(park, wiring, rules, bill, ParkValidator.sorted(found.problems()));
    }

    /** Whether the network can be sized and priced. */
    public static boolean isRated(ParkSnapshot park) {
        return park.ownTurbines().stream().allMatch(turbine -> turbine.ratedPowerKw() > 0);
    }

    /** The same cables under either policy. */
    public Optional<BillOfMaterials> bill(Sizing sizing) {
        return bill.map(own -> own.sizing() == sizing
                ? own
                : new Sizer(park, wiring, rules, own.electrics(), own.loading(), sizing).bill());
    }

    public boolean feasible() {
        return problems.stream().noneMatch(Problem::isError);
    }

    private static List<Problem> assumptions(ParkSnapshot park, BillOfMaterials bill, boolean hasWind) {
        List<Problem> notes = new ArrayList<>();
        CatalogueData own = park.infrastructure().catalogue();
        if (park.settings().containsKey(NetworkKeys.LOSS_FACTOR)) {
            notes.add(Problem.of(
                    Problem.Kind.NOTE, "Electrical losses follow " + NetworkKeys.LOSS_FACTOR + ", and not the wind"));
        } else if (!hasWind) {
            notes.add(Problem.of(
                    Problem.Kind.NOTE,
                    "The energy is not known, so electrical losses are taken at rated power all year"));
        }
        if (park.infrastructure().hvLines().isEmpty()) {
            notes.add(Problem.of(Problem.Kind.NOTE, "The park has no HV line, so no transformer or link is priced"));
        }
        if (own.mv().isEmpty()
                || !bill.runs(Level.HV).isEmpty()
                        && (own.hv().isEmpty() || own.transformers().isEmpty())) {
            notes.add(Problem.of(
                    Problem.Kind.NOTE, "Electrical prices are from the default catalogue, in euros of 2013 and 2015"));
        }
        return notes;
    }
}
