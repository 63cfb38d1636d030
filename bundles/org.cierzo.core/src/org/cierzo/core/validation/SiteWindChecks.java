package org.cierzo.core.validation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cierzo.core.Problem;
import org.cierzo.core.Settings;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.support.Text;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.terrain.TerrainRules;

/** Finds what is doubtful in how a park's wind is brought to its hubs. */
final class SiteWindChecks {
    /** Over this difference, a usual shear changes the energy by less than 0.5 %. */
    private static final double SAME_HEIGHT_SHARE = 0.015;

    private static final double HIGHEST_USUAL_LOSS_PERCENT = 50;

    private final ParkSnapshot park;
    private final Settings settings;
    private final List<Problem> problems = new ArrayList<>();

    private SiteWindChecks(ParkSnapshot park, Settings settings) {
        this.park = park;
        this.settings = settings;
    }

    static List<Problem> problems(ParkSnapshot park, Settings parkSettings) {
        SiteWindChecks checks = new SiteWindChecks(park, parkSettings);
        checks.checkShear();
        checks.checkRoughness();
        checks.checkTerrain();
        parkSettings.values().keySet().stream()
                .filter(key ->
                        key.startsWith(Keys.LOSS_PREFIX) && parkSettings.number(key) > HIGHEST_USUAL_LOSS_PERCENT)
                .forEach(key -> checks.add(
                        Problem.Kind.WARNING,
                        key + " is the percentage that is lost, and " + parkSettings.text(key)
                                + " is most of the energy"));
        return checks.problems;
    }

    private void checkShear() {
        DoubleSummaryStatistics known = knownHeightsM().summaryStatistics();
        boolean sheared = !settings.text(Keys.SHEAR).equals("none");
        if (sheared && known.getCount() == 0 && park.wind().isPresent()) {
            add(Problem.Kind.FAULT, "Shear needs the height at which the wind holds; set " + Keys.WIND_HEIGHT);
        }
        park.turbines().stream()
                .map(TurbineData::hubHeightM)
                .filter(hubM -> !sheared && known.getCount() > 0 && hubM > 0)
                .filter(hubM -> hubM < known.getMin() * (1 - SAME_HEIGHT_SHARE)
                        || hubM > known.getMax() * (1 + SAME_HEIGHT_SHARE))
                .findFirst()
                .ifPresent(hubM -> add(
                        Problem.Kind.WARNING,
                        "The wind of " + Text.plain(hubM < known.getMin() ? known.getMin() : known.getMax())
                                + " m is used as it is for hubs at " + Text.plain(hubM) + " m; set " + Keys.SHEAR
                                + " to bring it there"));
    }

    private DoubleStream knownHeightsM() {
        WindData wind = park.wind().orElse(null);
        if (wind instanceof WindData.Resource resource) {
            return resource.layers().stream().mapToDouble(WindData.Layer::heightM);
        }
        return wind instanceof WindData.Spots points
                ? points.spots().stream().mapToDouble(WindData.Spot::heightM)
                : settings.optionalNumber(Keys.WIND_HEIGHT).stream();
    }

    private void checkRoughness() {
        boolean used = settings.text(Keys.SHEAR).equals("log")
                || "roughness".equals(park.settings().get(Keys.DECAY));
        boolean bySector = park.wind().orElse(null) instanceof WindData.Rose rose
                && rose.sectors().stream()
                        .allMatch(sector -> sector.roughnessM().isPresent());
        boolean byGrid =
                park.site().terrain().roughness().filter(this::coversTurbines).isPresent();
        if (used && !bySector && !byGrid && !park.settings().containsKey(Keys.ROUGHNESS)) {
            add(
                    Problem.Kind.WARNING,
                    "A roughness length of " + settings.text(Keys.ROUGHNESS) + " m, as of farmland, is assumed; set "
                            + Keys.ROUGHNESS);
        }
    }

    private void checkTerrain() {
        Optional<GridData> elevation = park.site().terrain().elevation();
        if (settings.optionalNumber(Keys.MAX_SLOPE).isPresent() && elevation.isEmpty()) {
            add(Problem.Kind.WARNING, "The slope limit has no effect, because the park has no elevation grid");
        }
        TerrainRules rules = new TerrainRules(park, settings);
        List<TurbineData> beyond = park.turbines().stream()
                .filter(turbine -> turbine.neighbour()
                        && rules.windFlaw(turbine.position()).isPresent())
                .toList();
        if (!beyond.isEmpty()) {
            problems.add(new Problem(
                    Problem.Kind.NOTE,
                    "The resource has no data at " + Text.count(beyond.size(), "turbine") + " of the neighbours, '"
                            + beyond.get(0).name()
                            + "' being the first; their wakes are cast in the wind of the nearest data",
                    beyond.stream().map(TurbineData::id).toList(),
                    Optional.empty()));
        }
        if (settings.optionalNumber(Keys.TEMPERATURE).isEmpty()) {
            return;
        }
        if (settings.optionalNumber(Keys.DENSITY).isPresent()) {
            add(Problem.Kind.WARNING, Keys.TEMPERATURE + " has no effect, because " + Keys.DENSITY + " is set");
        } else if (elevation.isPresent() && !coversTurbines(elevation.get())) {
            add(
                    Problem.Kind.WARNING,
                    "Where the elevation grid has no data, the air's density is that of " + Keys.ELEVATION + ", "
                            + settings.text(Keys.ELEVATION) + " m");
        }
    }

    private boolean coversTurbines(GridData grid) {
        return park.ownTurbines().stream().allMatch(turbine -> Grids.hasData(grid, turbine.position()));
    }

    private void add(Problem.Kind kind, String cause) {
        problems.add(Problem.of(kind, cause));
    }
}
