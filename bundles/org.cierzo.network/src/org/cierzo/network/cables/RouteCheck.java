package org.cierzo.network.cables;

import java.util.List;
import java.util.function.Predicate;
import org.cierzo.core.Problem;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.text.Text;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.electrical.Branch;
import org.cierzo.network.electrical.NetworkRules;
import org.cierzo.network.electrical.Wiring;
import org.cierzo.network.routing.Router;
import org.cierzo.network.routing.Segment;

/** Holds the paths of a network against the site, and finds what is not connected. */
record RouteCheck(ParkSnapshot park, Wiring wiring, NetworkRules rules, Breaches found) {
    /** No tower is thinner, so a substation that is nearer stands within it. */
    private static final double TOWER_RADIUS_M = 1;

    void run() {
        Land land = new Land(park, rules, substations());
        List<Branch> cables = wiring.branches(Level.MV);
        checkConnections(land.router);
        checkTowers();
        if (!rules.crossingsAllowed()) {
            Predicate<Branch> crosses = branch -> cables.stream()
                    .anyMatch(other -> other != branch
                            && Segment.clash(
                                    branch.cable().path(), other.cable().path()));
            found.add(cables.stream().filter(crosses), "crosses another");
        }
        Predicate<Branch> grazes = branch -> land.grazes(branch.cable().path());
        found.add(
                cables.stream().filter(grazes),
                "comes within " + Text.length(land.clearanceM()) + " of another turbine");
        Predicate<Branch> strays = branch -> !land.router.isClear(branch.cable().path());
        found.add(cables.stream().filter(strays), "enters a forbidden zone or leaves the boundary");
        if (!park.infrastructure().hvLines().isEmpty()) {
            checkLinks(new HvRouter(park));
        }
        if (!park.site().parcels().isEmpty() && !land.router.keepsToBorder()) {
            String text = "Cables may leave the boundary, because no one parcel holds all the turbines and substations";
            found.add(Problem.of(Problem.Kind.NOTE, text));
        }
    }

    /** A clearance of 0 treats turbines as points, as published cases do whose best substation stands on one. */
    private void checkTowers() {
        for (InfrastructureData.Substation substation : park.infrastructure().substations()) {
            for (TurbineData turbine : park.turbines()) {
                if (turbine.position().distanceM(substation.position())
                        < Math.min(TOWER_RADIUS_M, rules.clearanceM())) {
                    String text = "Turbine '" + turbine.name() + "' stands on the substation '" + substation.name()
                            + "'; move one of them";
                    found.add(Problem.of(Problem.Kind.BREACH, text, turbine.id(), substation.id())
                            .at(turbine.position()));
                }
            }
        }
    }

    private void checkLinks(HvRouter router) {
        List<Branch> links = wiring.branches(Level.HV);
        found.add(links.stream().filter(link -> !router.isClear(link.cable().path())), "enters a forbidden zone");
        for (InfrastructureData.Substation substation : park.infrastructure().substations()) {
            if (wiring.load(substation.id()).turbines() > 0
                    && wiring.leaving(substation.id()).isEmpty()) {
                boolean reachable = park.infrastructure().hvLines().stream()
                        .anyMatch(
                                line -> router.link(substation.position(), line).isPresent());
                String lack =
                        reachable ? "has no link to an HV line" : "is cut off from every HV line by forbidden zones";
                String cause = "The substation '" + substation.name() + "' " + lack;
                found.add(
                        Problem.of(Problem.Kind.BREACH, cause, substation.id()).at(substation.position()));
            }
        }
    }

    private void checkConnections(Router router) {
        List<TurbineData> unwired = Lists.filter(park.ownTurbines(), each -> !wiring.reachesSubstation(each.id()));
        Lists.sortedGroups(unwired, turbine -> cause(turbine, router)).forEach((cause, turbines) -> {
            String text = "Turbine '" + turbines.get(0).name() + "' " + cause + Breaches.others(turbines.size());
            String[] ids = turbines.stream().map(TurbineData::id).toArray(String[]::new);
            found.add(Problem.of(Problem.Kind.BREACH, text, ids)
                    .at(turbines.get(0).position()));
        });
    }

    private String cause(TurbineData turbine, Router router) {
        if (!router.isFree(turbine.position())) {
            return "stands in a zone that bars cables";
        }
        if (substations().isEmpty()
                || substations().stream().anyMatch(substation -> router.connects(turbine.position(), substation))) {
            return wiring.way(turbine.id()).stream()
                            .allMatch(id -> wiring.leaving(id).isPresent())
                    ? "has cables that run in a loop"
                    : "has no cable to a substation";
        }
        return substations().stream().noneMatch(router::isFree)
                ? "is cut off, because every substation stands in a zone that bars cables"
                : "is cut off from every substation by forbidden zones";
    }

    private List<Position> substations() {
        return Lists.map(park.infrastructure().substations(), InfrastructureData.Substation::position);
    }
}
