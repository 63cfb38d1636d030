package org.cierzo.study.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cierzo.core.InputException;
import org.cierzo.core.extensions.Extensions;
import org.cierzo.core.park.ExtensionData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.SiteData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.Effect;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Option;
import org.cierzo.core.registry.OptionGroup;
import org.cierzo.costs.FinanceKeys;
import org.cierzo.network.catalogue.DefaultCatalogue;

/** All that bears on a layout's energy or value, and is no part of its design. Defaults are filled in before anything is compared. */
public final class EvaluationBasis {

    private static final List<Effect> SCORED = List.of(Effect.ENERGY, Effect.COST);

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
        Map<String, Boolean> differs = new LinkedHashMap<>();
        differs.put("wake models", !same(park, this::wake));
        differs.put("winds", !same(park, this::wind));
        differs.put("power curves", !priceList.hasCurvesOf(park));
        catalog.groups("park")
                .forEach(group -> differs.merge(
                        group.noun(), !same(park, each -> energySettings(each, group)), Boolean::logicalOr));
        differs.put("prices", !same(park, this::prices) || !priceList.hasPricesOf(park));
        differs.put("currencies", !same(park, ParkSnapshot::currency));
        differs.put("extensions", !same(park, this::extensions));
        return differs.keySet().stream().filter(differs::get).toList();
    }

    /** @throws InputException if the design has something that the basis gives no price for */
    ParkSnapshot imposedOn(ParkSnapshot park) {
        List<Option> bearing = catalog.allOptions()
                .filter(option -> !Collections.disjoint(option.affects(), SCORED))
                .toList();
        Predicate<String> imposed = key -> key.equals(Keys.WAKE_MODEL)
                || bearing.stream().anyMatch(option -> option.forKey(key).isPresent());

        Map<String, String> settings = only(park.settings(), imposed.negate());
        settings.putAll(only(basis.settings(), imposed));
        List<ExtensionData> extensions = new ArrayList<>(park.extensions());
        extensions.removeAll(extensions(park));
        extensions.addAll(extensions(basis));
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
                extensions));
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
        return List.of(park.wind(), park.site().terrain(), park.crs().filter(any -> hasTrueNorth(park)));
    }

    private List<?> prices(ParkSnapshot park) {
        List<String> leftOut =
                List.of(park.settings().getOrDefault(FinanceKeys.COSTS_OFF, "").split("[, ]+"));
        return List.of(
                only(catalog.parkSettings(park.settings(), Effect.COST), key -> !key.equals(FinanceKeys.COSTS_OFF)),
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

    /** Those that bear on the cost too count as prices. */
    private Map<String, String> energySettings(ParkSnapshot park, OptionGroup group) {
        Map<String, String> prices = catalog.parkSettings(park.settings(), Effect.COST);
        return only(
                catalog.parkSettings(park.settings(), Effect.ENERGY),
                key -> group.has(key) && !prices.containsKey(key));
    }

    private List<ExtensionData> extensions(ParkSnapshot park) {
        return SCORED.stream()
                .flatMap(effect -> Extensions.affecting(park, effect, catalog).stream())
                .distinct()
                .toList();
    }

    private static boolean hasTrueNorth(ParkSnapshot park) {
        return "true".equals(park.settings().get(Keys.NORTH));
    }

    private static Map<String, String> only(Map<String, String> settings, Predicate<String> wanted) {
        Map<String, String> part = new HashMap<>(settings);
        part.keySet().removeIf(wanted.negate());
        return part;
    }
}
