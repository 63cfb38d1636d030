package org.cierzo.study.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.SiteData;
import org.cierzo.core.park.TerrainData;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;

/** All that bears on a layout's energy or value, and is no part of its design. Apart from what is given, defaults are filled in, so equal means alike. */
record Scoring(
        Map<String, String> given,
        Map<String, String> wake,
        Map<String, String> site,
        Map<String, String> losses,
        Map<String, String> prices,
        Optional<WindData> wind,
        TerrainData terrain) {

    private static final String SITE = "site.";
    private static final String LOSS = "loss.";
    private static final String COST = "cost.";

    static Scoring of(ParkSnapshot park, Catalog catalog) {
        Map<String, String> wake = new HashMap<>(
                catalog.wakeModel(park.settings()).settings(park.settings()).values());
        wake.put(Keys.WAKE_MODEL, Catalog.wakeModelId(park.settings()));
        Map<String, String> own = catalog.parkSettings(park.settings()).values();
        Map<String, String> prices = startingWith(own, Keys.FINANCE_PREFIX);
        prices.putAll(startingWith(park.settings(), COST));
        Map<String, String> given = new HashMap<>(park.settings());
        given.keySet().removeIf(key -> !wake.containsKey(key) && !bearsOnScore(key));
        return new Scoring(
                given,
                wake,
                startingWith(own, SITE),
                startingWith(own, LOSS),
                prices,
                park.wind(),
                park.site().terrain());
    }

    /** The names of the parts that differ, in the plural. */
    List<String> differences(Scoring other) {
        return Stream.of(
                        wake.equals(other.wake) ? "" : "wake models",
                        wind.equals(other.wind) && site.equals(other.site) && terrain.equals(other.terrain)
                                ? ""
                                : "winds",
                        losses.equals(other.losses) ? "" : "losses",
                        prices.equals(other.prices) ? "" : "prices")
                .filter(name -> !name.isEmpty())
                .toList();
    }

    ParkSnapshot imposedOn(ParkSnapshot park) {
        Map<String, String> settings = new HashMap<>(park.settings());
        settings.keySet().removeIf(key -> wake.containsKey(key) || bearsOnScore(key));
        settings.putAll(given);
        SiteData ground = park.site();
        return new ParkSnapshot(
                park.name(),
                park.currency(),
                park.crs(),
                settings,
                new SiteData(ground.parcels(), ground.forbiddenZones(), ground.costZones(), ground.pictures(), terrain),
                wind,
                park.turbineTypes(),
                park.turbines(),
                park.infrastructure(),
                park.dataFlaws());
    }

    private static boolean bearsOnScore(String key) {
        return Stream.of(Keys.WAKE_PREFIX, SITE, LOSS, Keys.FINANCE_PREFIX, COST)
                .anyMatch(key::startsWith);
    }

    private static Map<String, String> startingWith(Map<String, String> settings, String prefix) {
        Map<String, String> part = new HashMap<>(settings);
        part.keySet().removeIf(key -> !key.startsWith(prefix));
        return part;
    }
}
