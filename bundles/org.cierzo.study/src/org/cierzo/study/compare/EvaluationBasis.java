package org.cierzo.study.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.SiteData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Keys;
import org.cierzo.network.catalogue.DefaultCatalogue;

/** All that bears on a layout's energy or value, and is no part of its design. Defaults are filled in before anything is compared. */
public final class EvaluationBasis {
    private static final String SITE = "site.";
    private static final String COST = "cost.";

    /** These only word a report. */
    private static final Set<String> FOR_REPORTS = Set.of("finance.swing", "electrical.fuel", "electrical.co2");

    private final ParkSnapshot basis;
    private final Catalog catalog;
    private final PriceList priceList;

    /** The first park is the basis. The others only add the turbine types and roads that it does not know. */
    EvaluationBasis(List<ParkSnapshot> parks, Catalog catalog) {
        this.catalog = catalog;
        basis = parks.get(0);
        priceList = PriceList.of(parks);
    }

    /** Whether a result that was found for one park would be scored otherwise in the other. */
    public static boolean differs(ParkSnapshot then, ParkSnapshot now, Catalog catalog) {
        try {
            return !new EvaluationBasis(List.of(then), catalog).differences(now).isEmpty();
        } catch (InputException faultySetting) {
            // Cables can be laid in a park that cannot be scored.
            return !then.settings().equals(now.settings());
        }
    }

    /** The names of the parts that differ, in the plural. */
    List<String> differences(ParkSnapshot park) {
        return Stream.of(
                        same(park, this::wake) ? "" : "wake models",
                        same(park, this::wind) ? "" : "winds",
                        priceList.hasCurvesOf(park) ? "" : "power curves",
                        same(park, each -> settings(each, key -> key.startsWith(Keys.LOSS_PREFIX))) ? "" : "losses",
                        same(park, this::prices) && priceList.hasPricesOf(park) ? "" : "prices",
                        same(park, ParkSnapshot::currency) ? "" : "currencies")
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** @throws InputException if the design has something that the basis gives no price for */
    ParkSnapshot imposedOn(ParkSnapshot park) {
        Set<String> ofPlugins = Stream.<Contribution<?>>concat(
                        Stream.of(catalog.wakeModel(basis.settings())),
                        catalog.all(ExtensionPoint.COST_EVALUATORS).stream())
                .flatMap(contribution -> contribution.options().stream())
                .map(option -> option.id())
                .collect(Collectors.toSet());
        Predicate<String> imposed = key -> ofPlugins.contains(key)
                || isPrice(key)
                || Stream.of(Keys.WAKE_PREFIX, SITE, Keys.LOSS_PREFIX, Keys.FINANCE_PREFIX, COST)
                        .anyMatch(key::startsWith);
        Map<String, String> settings = only(park.settings(), imposed.negate());
        settings.putAll(only(basis.settings(), imposed));
        SiteData ground = park.site();
        return priceList.imposedOn(new ParkSnapshot(
                park.name(),
                park.currency(),
                hasTrueNorth(basis) ? basis.crs() : park.crs(),
                settings,
                new SiteData(
                        ground.parcels(),
                        ground.forbiddenZones(),
                        basis.site().costZones(),
                        ground.pictures(),
                        basis.site().terrain()),
                basis.wind(),
                park.turbineTypes(),
                park.turbines(),
                park.infrastructure(),
                park.dataFlaws(),
                park.extensions()));
    }

    private boolean same(ParkSnapshot park, Function<ParkSnapshot, ?> part) {
        return part.apply(basis).equals(part.apply(park));
    }

    private List<?> wake(ParkSnapshot park) {
        Contribution<?> model = catalog.wakeModel(park.settings());
        return List.of(model.id(), model.settings(park.settings()).values());
    }

    /** The coordinate system says where true north lies. */
    private List<?> wind(ParkSnapshot park) {
        return List.of(
                park.wind(),
                park.site().terrain(),
                settings(park, key -> key.startsWith(SITE)),
                park.crs().filter(any -> hasTrueNorth(park)));
    }

    private List<?> prices(ParkSnapshot park) {
        List<String> leftOut =
                List.of(park.settings().getOrDefault(Keys.COSTS_OFF, "").split("[, ]+"));
        return List.of(
                settings(park, key -> isPrice(key) && !key.equals(Keys.COSTS_OFF)),
                catalog.all(ExtensionPoint.COST_EVALUATORS).stream()
                        .filter(each -> !leftOut.contains(each.id()))
                        .collect(Collectors.toMap(
                                Contribution::id,
                                each -> each.settings(park.settings()).values())),
                park.site().costZones().stream()
                        .map(zone -> List.of(zone.area().shape(), zone.foundationFactor(), zone.routingFactor()))
                        .toList(),
                DefaultCatalogue.completing(park.infrastructure().catalogue()));
    }

    /** The other settings of cables and roads are rules and methods of their design. */
    private static boolean isPrice(String key) {
        boolean ofWorks = key.startsWith(Keys.CABLE_PREFIX) || key.startsWith(Keys.ROAD_PREFIX);
        boolean ofTerms = key.startsWith(Keys.FINANCE_PREFIX) || key.startsWith(Keys.ELECTRICAL_PREFIX);
        return ofWorks ? key.endsWith("price") : ofTerms && !FOR_REPORTS.contains(key);
    }

    private static boolean hasTrueNorth(ParkSnapshot park) {
        return "true".equals(park.settings().get(Keys.NORTH));
    }

    private Map<String, String> settings(ParkSnapshot park, Predicate<String> wanted) {
        return only(catalog.parkSettings(park.settings()).values(), wanted);
    }

    private static Map<String, String> only(Map<String, String> settings, Predicate<String> wanted) {
        Map<String, String> part = new HashMap<>(settings);
        part.keySet().removeIf(wanted.negate());
        return part;
    }
}
