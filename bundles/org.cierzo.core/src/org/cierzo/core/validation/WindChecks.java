package org.cierzo.core.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cierzo.core.Problem;
import org.cierzo.core.Problem.Kind;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.math.Bearings;
import org.cierzo.core.park.WindData;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.terrain.Resources;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;

/** Finds what is wrong with a wind. */
public final class WindChecks {

    public static final double ROUGHEST_M = 5;

    private static final int MOST_SECTORS = 360;
    private static final double HIGHEST_M = 1000;

    /** The share of valid data that measuring guidelines ask for. */
    private static final double LEAST_VALID_SHARE = 0.9;

    private static final double LEAST_DAYS = 350;
    /** No table of the wind may list a speed above this. */
    public static final double FASTEST_MS = 200;
    /** Lets 22.5 be written as 23. */
    private static final double CENTRE_TOLERANCE_DEG = 0.51;

    private WindChecks() {}

    public static List<Problem> problems(WindData wind) {
        List<Problem> problems = new ArrayList<>();
        if (wind instanceof WindData.Rose rose) {
            check(rose, problems);
        } else if (wind instanceof WindData.Table table) {
            check(table, problems);
        } else if (wind instanceof WindData.Series series) {
            check(series, problems);
        } else if (wind instanceof WindData.Resource resource) {
            check(resource, problems);
        } else if (wind instanceof WindData.Spots points) {
            check(points, problems);
        } else if (wind instanceof WindData.Profile profile) {
            check(profile, problems);
        }
        return problems;
    }

    /** Says what is wrong with a sector's own values. */
    public static Optional<String> flaw(WindData.Sector sector) {
        if (!(Math.abs(sector.centreDeg()) <= 360)) {
            return Optional.of("the direction must be from 0 to 360 degrees");
        }
        if (!(sector.frequency() >= 0)) {
            return Optional.of("the frequency must not be negative");
        }
        if (sector.roughnessM().stream().anyMatch(lengthM -> !(lengthM > 0 && lengthM <= ROUGHEST_M))) {
            return Optional.of("the roughness length must be above 0 and at most " + Text.plain(ROUGHEST_M) + " m");
        }
        boolean usable = sector.scaleMs() > 0 && sector.scaleMs() <= 50 && sector.shape() > 0 && sector.shape() < 1e4;
        return usable || sector.frequency() == 0
                ? Optional.empty()
                : Optional.of("Weibull A must be above 0 and at most 50 m/s, and k above 0");
    }

    private static void check(WindData.Rose rose, List<Problem> problems) {
        List<WindData.Sector> sectors = rose.sectors();
        if (sectors.isEmpty() || sectors.size() > MOST_SECTORS) {
            problems.add(fault("The wind rose must have 1 to " + MOST_SECTORS + " sectors, not " + sectors.size()));
            return;
        }
        sectors.forEach(sector -> flaw(sector)
                .ifPresent(flaw -> problems.add(
                        fault("In the wind sector at " + Text.plain(sector.centreDeg()) + " degrees, " + flaw))));
        double[] centres = sectors.stream()
                .mapToDouble(sector -> Bearings.normal(sector.centreDeg()))
                .sorted()
                .toArray();
        double widthDeg = 360.0 / centres.length;
        for (int i = 1; i < centres.length; i++) {
            if (Math.abs(centres[i] - centres[0] - i * widthDeg) > Math.min(CENTRE_TOLERANCE_DEG, widthDeg / 4)) {
                problems.add(fault("The wind rose's " + centres.length + " sectors must be "
                        + Text.rounded(widthDeg, 5) + " degrees apart, but " + Text.plain(centres[i]) + " follows "
                        + Text.plain(centres[i - 1]) + "; list each sector once, even if its frequency is 0"));
                break;
            }
        }
        if (centres.length == 1) {
            problems.add(Problem.of(Kind.WARNING, "The wind rose has one sector, so wind comes from all directions"));
        }
        checkSum(Lists.sum(sectors, WindData.Sector::frequency), problems);
    }

    private static void check(WindData.Table table, List<Problem> problems) {
        List<Double> speeds = table.speedsMs();
        if (speeds.isEmpty() || !speeds.stream().allMatch(speed -> speed >= 0 && speed <= FASTEST_MS)) {
            problems.add(fault("The wind table needs speeds from 0 to " + Text.plain(FASTEST_MS) + " m/s"));
        }
        for (WindData.Row row : table.rows()) {
            String where = "The wind table's row for " + Text.plain(row.directionDeg()) + " degrees ";
            double sum = Lists.sum(row.speedFrequencies(), f -> f);
            if (row.speedFrequencies().size() != speeds.size()) {
                problems.add(fault(where + "must have one frequency for each of the " + speeds.size() + " speeds"));
            } else if (!(Math.abs(row.directionDeg()) <= 360 && row.frequency() >= 0)
                    || !row.speedFrequencies().stream().allMatch(f -> f >= 0)) {
                problems.add(fault(where + "needs a direction from 0 to 360 and frequencies that are not negative"));
            } else if (sum > 1.001) {
                // A sum below 1 is usual: tables leave out calms and storms.
                problems.add(fault(where + "has speed frequencies that sum to " + Text.rounded(sum, 6) + ", above 1"));
            }
        }
        checkSum(Lists.sum(table.rows(), WindData.Row::frequency), problems);
    }

    private static void check(WindData.Series series, List<Problem> problems) {
        SeriesCoverage coverage = SeriesCoverage.of(series);
        if (!(coverage.validS() > 0)
                || IntStream.range(1, series.size()).anyMatch(i -> !(series.secondsBefore(i) > 0))) {
            problems.add(fault("The wind series has no valid record, or its times do not rise"));
            return;
        }
        boolean thin = coverage.validShare() < LEAST_VALID_SHARE || coverage.days() < LEAST_DAYS;
        problems.add(Problem.of(
                thin ? Kind.WARNING : Kind.NOTE,
                "The wind series has " + coverage.describe() + (thin ? "; it may not stand for a whole year" : "")));
    }

    private static void check(WindData.Resource resource, List<Problem> problems) {
        List<WindData.Layer> layers = resource.layers();
        int bands = layers.isEmpty() ? 0 : layers.get(0).grid().bands();
        Predicate<WindData.Layer> isSound = layer -> layer.grid().bands() == bands
                && isHeight(layer.heightM())
                && Grids.nearestWithData(layer.grid(), layer.grid().southWest()).isPresent();
        boolean sound = bands > 0
                && bands % Resources.VALUES_PER_SECTOR == 0
                && Resources.sectors(resource) <= MOST_SECTORS
                && layers.stream().map(WindData.Layer::heightM).distinct().count() == layers.size()
                && layers.stream().allMatch(isSound);
        if (!sound) {
            problems.add(fault(
                    "The resource grid needs layers with data, of the same sectors, each at a height of its own"));
        }
    }

    private static void check(WindData.Spots points, List<Problem> problems) {
        long patterns = points.spots().stream()
                .map(spot -> Lists.map(spot.rose().sectors(), WindData.Sector::centreDeg))
                .distinct()
                .count();
        if (patterns != 1 || !points.spots().stream().allMatch(spot -> isHeight(spot.heightM()))) {
            problems.add(fault("The resource points need the same sectors, and heights above the ground"));
        }
        List<Problem> ofRoses = Lists.flatMap(points.spots(), spot -> problems(spot.rose()));
        Lists.find(ofRoses, Problem::isError).ifPresent(problems::add);
    }

    /** What is merely doubtful is said of the wind at the hubs, and not of each level. */
    private static void check(WindData.Profile profile, List<Problem> problems) {
        if (!WindLevels.isSound(profile)
                || !profile.levels().stream()
                        .allMatch(level -> isHeight(level.heightM())
                                && level.turbulence().stream().allMatch(share -> share > 0 && share <= 1))) {
            problems.add(fault("The wind's levels need heights of their own, and the same sectors or the same times"));
            return;
        }
        for (WindData.Level level : profile.levels()) {
            Optional<Problem> error = Lists.find(problems(level.wind()), Problem::isError);
            error.ifPresent(found -> problems.add(fault(found.cause() + ", at " + Text.plain(level.heightM()) + " m")));
        }
    }

    private static boolean isHeight(double heightM) {
        return heightM > 0 && heightM <= HIGHEST_M;
    }

    private static void checkSum(double sum, List<Problem> problems) {
        double factor = Frequencies.factor(sum).orElse(Double.NaN);
        if (factor != 1) {
            Kind kind = Double.isNaN(factor) ? Kind.FAULT : Kind.NOTE;
            problems.add(Problem.of(kind, "The wind's " + Frequencies.describe(sum, 1)));
        }
    }

    private static Problem fault(String cause) {
        return Problem.of(Kind.FAULT, cause);
    }
}
