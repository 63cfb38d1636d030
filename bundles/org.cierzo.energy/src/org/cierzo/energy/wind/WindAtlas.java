package org.cierzo.energy.wind;

import java.util.List;
import java.util.OptionalDouble;
import org.cierzo.core.Problem;
import org.cierzo.core.Settings;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.terrain.TerrainRules;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.validation.ParkValidator;

/** The mean speed of a park's free wind at any place, where that is known. Several threads may share it. */
public final class WindAtlas {
    private final SiteWind site;
    private final TerrainRules rules;
    /** Of a table or a series, by its levels; a wind that is no profile has one. */
    private final double[] listedMeansMs;

    private final double[] heightsM;

    /** @throws org.cierzo.core.InputException if the wind or the settings have a fault */
    public WindAtlas(ParkSnapshot park, Catalog catalog) {
        ParkValidator.refuse(ParkValidator.windProblems(park, catalog).stream().filter(Problem::isError));
        Settings settings = catalog.parkSettings(park.settings());
        site = new SiteWind(park, settings);
        rules = new TerrainRules(park, settings);
        WindData wind = park.wind().orElseThrow();
        WindData.Profile levels = wind instanceof WindData.Profile profile
                ? profile
                : new WindData.Profile(List.of(new WindData.Level(1, wind, OptionalDouble.empty())));
        heightsM = WindLevels.heightsM(levels);
        listedMeansMs = levels.levels().stream()
                .flatMap(level -> WindSamples.of(level.wind()).stream())
                .mapToDouble(samples -> samples.mean(speedMs -> speedMs) * samples.share())
                .toArray();
    }

    /** NaN where the wind is not known. */
    public double meanSpeedMs(Position place, double heightM) {
        if (rules.windFlaw(place).isPresent()) {
            return Double.NaN;
        }
        HubWind wind = site.at(place, heightM);
        return site.isListed()
                ? WindLevels.Span.of(heightsM, heightM).blend(level -> listedMeansMs[level]) * wind.scales()[0]
                : wind.weibullMeanMs();
    }
}
