package org.cierzo.core.validation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.cierzo.core.Problem;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.terrain.Resources;
import org.cierzo.core.terrain.Shear;
import org.cierzo.core.terrain.TerrainRules;
import org.cierzo.core.terrain.TrueNorth;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;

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
        checks.checkDirections();
        checks.checkNorth();
        checks.checkRoughness();
        checks.checkTerrain();
        for (String key : parkSettings.values().keySet()) {
            if (key.startsWith(Keys.LOSS_PREFIX) && parkSettings.number(key) > HIGHEST_USUAL_LOSS_PERCENT) {
                String doubt = parkSettings.text(key) + " is most of the energy";
                checks.add(Problem.Kind.WARNING, key + " is the percentage that is lost, and " + doubt);
            }
        }
        return checks.problems;
    }

    private void checkShear() {
        WindData wind = park.wind().orElse(null);
        if (wind == null || wind instanceof WindData.Profile profile && !WindLevels.isSound(profile)) {
            return;
        }
        if (Shear.of(settings) != Shear.NONE) {
            if (Double.isNaN(heightOfWindM(wind, new Position(0, 0), 1))) {
                add(Problem.Kind.FAULT, "Shear needs the height at which the wind holds; set " + Keys.WIND_HEIGHT);
            }
            return;
        }
        // The park's own turbines come first, since their energy is what counts.
        for (TurbineData turbine :
                Lists.concat(park.ownTurbines(), Lists.filter(park.turbines(), TurbineData::neighbour))) {
            double hubM = turbine.hubHeightM();
            double windM = hubM > 0 ? heightOfWindM(wind, turbine.position(), hubM) : Double.NaN;
            if (Math.abs(hubM / windM - 1) > SAME_HEIGHT_SHARE) {
                String used =
                        "The wind of " + Text.plain(windM) + " m is used as it is for hubs at " + Text.plain(hubM);
                add(Problem.Kind.WARNING, used + " m; set " + Keys.SHEAR + " to bring it there");
                return;
            }
        }
    }

    /** The height whose wind a hub gets before any shear; NaN if that is not known. */
    private double heightOfWindM(WindData wind, Position place, double hubM) {
        if (wind instanceof WindData.Resource resource && !resource.layers().isEmpty()) {
            List<WindData.Layer> layers = resource.layers();
            return Math.max(
                    layers.get(0).heightM(),
                    Math.min(hubM, layers.get(layers.size() - 1).heightM()));
        }
        if (wind instanceof WindData.Spots spots && !spots.spots().isEmpty()) {
            DoubleSummaryStatistics heightsM = Resources.levels(spots, place).stream()
                    .mapToDouble(WindData.Spot::heightM)
                    .summaryStatistics();
            return Math.max(heightsM.getMin(), Math.min(hubM, heightsM.getMax()));
        }
        return wind instanceof WindData.Profile profile
                ? WindLevels.nearestHeightM(profile, hubM)
                : settings.optionalNumber(Keys.WIND_HEIGHT).orElse(Double.NaN);
    }

    private void checkDirections() {
        if (park.wind().orElse(null) instanceof WindData.Table table
                && table.rows().size() == 1
                && settings.text(Keys.DIRECTIONS).equals("degrees")) {
            add(
                    Problem.Kind.WARNING,
                    "The wind has no directions, so it comes evenly from all sides; its wake losses are not those of the site");
        }
    }

    /** A park that says nothing keeps the grid's north, as it had before there was a choice. */
    private void checkNorth() {
        String north = park.settings().get(Keys.NORTH);
        WindData wind = park.wind().orElse(null);
        if ("true".equals(north)
                && !park.ownTurbines().isEmpty()
                && TrueNorth.bearingDeg(park).isEmpty()) {
            add(
                    Problem.Kind.WARNING,
                    Keys.NORTH + "=true has no effect, because the park has no place in a known coordinate system");
        } else if (north == null
                && wind != null
                && !(wind instanceof WindData.Resource || wind instanceof WindData.Spots)) {
            double offDeg = Math.abs(TrueNorth.bearingDeg(park).orElse(0));
            if (offDeg != 0) {
                String text = "The wind's directions are taken from the map's north, which is " + Text.plain(offDeg)
                        + "° off true north here; set " + Keys.NORTH + "=true if they are from true north, as those of"
                        + " masts and weather models are, or " + Keys.NORTH + "=grid to keep them";
                add(Problem.Kind.NOTE, text);
            }
        }
    }

    private void checkRoughness() {
        boolean used = Shear.of(settings) == Shear.LOG
                || "roughness".equals(park.settings().get(Keys.DECAY));
        WindData lowest = park.wind().orElse(null);
        if (lowest instanceof WindData.Profile profile && !profile.levels().isEmpty()) {
            lowest = profile.levels().get(0).wind();
        }
        boolean bySector = lowest instanceof WindData.Rose rose
                && rose.sectors().stream()
                        .allMatch(sector -> sector.roughnessM().isPresent());
        boolean byGrid =
                park.site().terrain().roughness().filter(this::coversTurbines).isPresent();
        if (used && !bySector && !byGrid && !park.settings().containsKey(Keys.ROUGHNESS)) {
            String length = "A roughness length of " + settings.text(Keys.ROUGHNESS) + " m";
            add(Problem.Kind.WARNING, length + ", as of farmland, is assumed; set " + Keys.ROUGHNESS);
        }
    }

    private void checkTerrain() {
        Optional<GridData> elevation = park.site().terrain().elevation();
        if (settings.optionalNumber(Keys.MAX_SLOPE).isPresent() && elevation.isEmpty()) {
            add(Problem.Kind.WARNING, "The slope limit has no effect, because the park has no elevation grid");
        }
        TerrainRules rules = new TerrainRules(park, settings);
        List<TurbineData> neighbours = Lists.filter(park.turbines(), TurbineData::neighbour);
        List<TurbineData> beyond =
                Lists.filter(neighbours, each -> rules.windFlaw(each.position()).isPresent());
        if (!beyond.isEmpty()) {
            String text = "The resource has no data at " + Text.count(beyond.size(), "turbine")
                    + " of the neighbours, '" + beyond.get(0).name()
                    + "' being the first; their wakes are cast in the wind of the nearest data";
            problems.add(new Problem(Problem.Kind.NOTE, text, Lists.map(beyond, TurbineData::id), Optional.empty()));
        }
        if (settings.optionalNumber(Keys.TEMPERATURE).isEmpty()) {
            return;
        }
        if (settings.optionalNumber(Keys.DENSITY).isPresent()) {
            add(Problem.Kind.WARNING, Keys.TEMPERATURE + " has no effect, because " + Keys.DENSITY + " is set");
        } else if (elevation.isPresent() && !coversTurbines(elevation.get())) {
            String usual = Keys.ELEVATION + ", " + settings.text(Keys.ELEVATION) + " m";
            add(Problem.Kind.WARNING, "Where the elevation grid has no data, the air's density is that of " + usual);
        }
    }

    private boolean coversTurbines(GridData grid) {
        return park.ownTurbines().stream().allMatch(turbine -> Grids.hasData(grid, turbine.position()));
    }

    private void add(Problem.Kind kind, String cause) {
        problems.add(Problem.of(kind, cause));
    }
}
