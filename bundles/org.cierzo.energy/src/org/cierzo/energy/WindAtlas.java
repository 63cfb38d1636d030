package org.cierzo.energy;

import org.cierzo.core.Problem;
import org.cierzo.core.Settings;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.terrain.TerrainRules;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.energy.internal.HubWind;
import org.cierzo.energy.internal.SiteWind;

/** The mean speed of a park's free wind at any place, where that is known. Several threads may share it. */
public final class WindAtlas {
    private final SiteWind site;
    private final TerrainRules rules;
    private final double listedMeanMs;

    /** @throws InputException if the wind or the settings have a fault */
    public WindAtlas(ParkSnapshot park, Catalog catalog) {
        ParkValidator.refuse(ParkValidator.windProblems(park, catalog).stream().filter(Problem::isError));
        Settings settings = catalog.parkSettings(park.settings());
        site = new SiteWind(park, settings);
        rules = new TerrainRules(park, settings);
        listedMeanMs = WindSamples.of(park.wind().orElseThrow())
                .map(samples -> samples.mean(speedMs -> speedMs) * samples.share())
                .orElse(Double.NaN);
    }

    /** NaN where the wind is not known. */
    public double meanSpeedMs(Position place, double heightM) {
        if (rules.windFlaw(place).isPresent()) {
            return Double.NaN;
        }
        HubWind wind = site.at(place, heightM);
        return Double.isNaN(listedMeanMs) ? wind.weibullMeanMs() : listedMeanMs * wind.scales()[0];
    }
}
