package org.cierzo.core.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cierzo.core.Problem;
import org.cierzo.core.Problem.Kind;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Neighbours;
import org.cierzo.core.geometry.Region;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.geometry.Spacing;
import org.cierzo.core.park.AreaData;
import org.cierzo.core.park.ForbiddenZoneData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.terrain.TerrainRules;
import org.cierzo.core.text.Text;

/** The rules on where hubs may stand: boundary, forbidden zones, terrain and spacing. Several threads may share it. */
public final class LayoutRules {

    /** A rule is kept if it is missed by no more than this. */
    public static final double TOLERANCE_M = 1e-6;

    /** Two hubs this close are one point. */
    public static final double SAME_POINT_M = 1e-3;

    private static final double DEFAULT_SPACING_DIAMETERS = 2;

    private record Zone(ForbiddenZoneData data, Region region) {}

    private final List<Region> parcels;
    private final List<Zone> zones;
    private final TerrainRules terrain;
    private final Spacing spacing;

    /** Shapes with a flaw are left out; they are reported on their own. */
    public LayoutRules(ParkSnapshot park, Settings parkSettings) {
        List<AreaData> boundary = park.site().parcels();
        boolean sound = boundary.stream().allMatch(LayoutRules::isSound);
        parcels = sound ? Lists.map(boundary, parcel -> Region.of(parcel.shape())) : List.of();
        zones = park.site().forbiddenZones().stream()
                .filter(zone -> zone.barsTurbines() && isSound(zone.area()))
                .map(zone -> new Zone(zone, Region.of(zone.area().shape())))
                .toList();
        terrain = new TerrainRules(park, parkSettings);
        double largestRotorM = park.ownTurbines().stream()
                .mapToDouble(TurbineData::rotorDiameterM)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double acrossM = parkSettings.optionalNumber(Keys.SPACING).orElse(DEFAULT_SPACING_DIAMETERS * largestRotorM);
        double alongM = parkSettings.optionalNumber(Keys.SPACING_ALONG).orElse(acrossM);
        double bearingDeg = parkSettings.optionalNumber(Keys.SPACING_BEARING).orElse(0);
        spacing = new Spacing(acrossM, alongM, bearingDeg);
    }

    public TerrainRules terrain() {
        return terrain;
    }

    public Spacing spacing() {
        return spacing;
    }

    /** Neighbours' turbines answer to no rule here, but ours must keep the spacing from them. */
    public List<Problem> breaches(List<TurbineData> turbines) {
        List<Problem> problems = new ArrayList<>();
        turbines.stream().filter(t -> !t.neighbour()).forEach(turbine -> problems.addAll(siteBreaches(turbine)));
        // Each turbine is reported with its nearest predecessor only, or a heap of n would give n^2 problems.
        int[] nearest = new int[turbines.size()];
        double[] nearestM = new double[turbines.size()];
        Arrays.fill(nearestM, Double.POSITIVE_INFINITY);
        List<Position> positions = Lists.map(turbines, turbine -> spacing.squeezed(turbine.position()));
        double leastM = Math.max(SAME_POINT_M, spacing.acrossM() - spacing.tolerance(TOLERANCE_M));
        Neighbours.closerThan(positions, leastM, (first, second, gapM) -> {
            boolean ours =
                    !turbines.get(first).neighbour() || !turbines.get(second).neighbour();
            if ((ours || gapM < SAME_POINT_M) && gapM < nearestM[second]) {
                nearest[second] = first;
                nearestM[second] = gapM;
            }
        });
        for (int i = 0; i < nearest.length; i++) {
            if (Double.isFinite(nearestM[i])) {
                problems.add(tooClose(turbines.get(nearest[i]), turbines.get(i), nearestM[i]));
            }
        }
        return problems;
    }

    /** Whether the site lets a hub stand at a place. */
    public boolean allows(Position hub) {
        return siteBreaches(new TurbineData("", "", hub, Optional.empty(), 0, false, false, List.of()))
                .isEmpty();
    }

    /** The breaches of one turbine against the boundary, the zones and the terrain. */
    public List<Problem> siteBreaches(TurbineData turbine) {
        List<Problem> problems = new ArrayList<>();
        Position hub = turbine.position();
        terrain.windFlaw(hub)
                .ifPresent(flaw ->
                        problems.add(Problem.of(Kind.FAULT, "Turbine '" + turbine.name() + "' " + flaw, turbine.id())
                                .at(hub)));
        terrain.slopeFlaw(hub).ifPresent(flaw -> problems.add(breach(turbine, flaw, Optional.empty())));
        double outsideM =
                parcels.stream().mapToDouble(p -> p.signedDistanceM(hub)).min().orElse(0);
        if (outsideM > TOLERANCE_M) {
            problems.add(breach(turbine, "is " + Text.length(outsideM) + " outside the boundary", Optional.empty()));
        }
        for (Zone zone : zones) {
            double distanceM = zone.region().signedDistanceM(hub);
            double shortM = zone.data().setbackM() - distanceM;
            if (shortM > TOLERANCE_M) {
                AreaData area = zone.data().area();
                String where = distanceM < 0 ? "is inside" : "is " + Text.length(shortM) + " within the setback of";
                problems.add(breach(turbine, where + " the forbidden zone '" + area.name() + "'", Optional.of(area)));
            }
        }
        return problems;
    }

    private Problem tooClose(TurbineData first, TurbineData second, double squeezedM) {
        double gapM = first.position().distanceM(second.position());
        String both = "Turbines '" + first.name() + "' and '" + second.name() + "'";
        if (gapM < SAME_POINT_M) {
            return Problem.of(Kind.FAULT, both + " stand at the same point", first.id(), second.id())
                    .at(second.position());
        }
        String missing = Text.length(gapM * (spacing.acrossM() / squeezedM - 1));
        String text = both + " are " + Text.length(gapM) + " apart, " + missing + " short of the least spacing";
        return Problem.of(Kind.BREACH, text, first.id(), second.id()).at(second.position());
    }

    private static Problem breach(TurbineData turbine, String what, Optional<AreaData> zone) {
        List<String> ids = zone.map(area -> List.of(turbine.id(), area.id())).orElse(List.of(turbine.id()));
        return new Problem(
                Kind.BREACH, "Turbine '" + turbine.name() + "' " + what, ids, Optional.of(turbine.position()));
    }

    private static boolean isSound(AreaData area) {
        return Shapes.flaw(area.shape()).isEmpty();
    }
}
