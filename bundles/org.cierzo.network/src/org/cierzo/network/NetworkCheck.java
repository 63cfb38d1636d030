package org.cierzo.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cierzo.core.Problem;
import org.cierzo.core.park.CableData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.support.Text;
import org.cierzo.network.internal.Nodes;
import org.cierzo.network.internal.Segment;

/** Holds the cables of a park against the rules. Each rule gives one problem, which names its first breach. */
final class NetworkCheck {

    private final ParkSnapshot park;
    private final Nodes nodes;
    private final List<NetworkReview.Branch> branches;
    private final List<Problem> problems = new ArrayList<>();

    NetworkCheck(ParkSnapshot park, Nodes nodes, List<NetworkReview.Branch> branches) {
        this.park = park;
        this.nodes = nodes;
        this.branches = branches;
    }

    List<Problem> problems() {
        NetworkRules rules = nodes.rules;
        if (branches.size() < park.infrastructure().cables().size()
                || branches.stream().anyMatch(NetworkReview.Branch::stale)) {
            problems.add(Problem.of(
                    Problem.Kind.BREACH,
                    "The network is stale: a turbine or a substation has moved or gone since it was laid"));
        }
        checkConnections();
        checkBranches(
                branch -> branch.turbines() > rules.capacity(),
                "carries more than " + Text.count(rules.capacity(), "turbine"));
        checkBranches(
                branch -> branches.stream()
                        .anyMatch(other -> other != branch
                                && Segment.clash(
                                        branch.cable().path(), other.cable().path())),
                "crosses another");
        checkBranches(
                branch -> nodes.grazes(branch.cable().path()),
                "comes within " + Text.length(Math.max(0.01, rules.clearanceM())) + " of another turbine");
        checkBranches(
                branch -> !nodes.router.isFree(branch.cable().path().get(0))
                        || !Segment.of(branch.cable().path()).stream()
                                .allMatch(piece -> nodes.router.isClear(piece.from(), piece.to())),
                "enters a forbidden zone or leaves the boundary");
        Map<String, Long> arriving = branches.stream()
                .collect(Collectors.groupingBy(branch -> branch.cable().toId(), Collectors.counting()));
        checkBranches(
                branch -> !branch.feeder()
                        && rules.stringsOnly()
                        && arriving.get(branch.cable().toId()) > 1,
                "makes a branch, where only strings are allowed");
        checkBranches(
                branch -> branch.feeder() && arriving.get(branch.cable().toId()) > rules.mostFeeders(),
                "is one of more than " + Text.count(rules.mostFeeders(), "feeder") + " at its substation");
        if (!park.site().parcels().isEmpty() && !nodes.router.keepsToBorder()) {
            problems.add(Problem.of(
                    Problem.Kind.NOTE,
                    "Cables may leave the boundary, because no one parcel holds all the turbines and substations"));
        }
        return problems;
    }

    private void checkConnections() {
        Map<String, CableData> leaving = branches.stream()
                .map(NetworkReview.Branch::cable)
                .collect(Collectors.toMap(CableData::fromId, cable -> cable));
        List<String> substations = nodes.ids.subList(nodes.turbines, nodes.count());
        Map<String, List<Integer>> byCause = IntStream.range(0, nodes.turbines)
                .filter(turbine ->
                        Collections.disjoint(NetworkReview.way(nodes.ids.get(turbine), leaving), substations))
                .boxed()
                .collect(Collectors.groupingBy(this::cause, TreeMap::new, Collectors.toList()));
        byCause.forEach((cause, turbines) -> problems.add(Problem.of(
                        Problem.Kind.BREACH,
                        "Turbine '" + nodes.names.get(turbines.get(0)) + "' " + cause + others(turbines.size()),
                        turbines.stream().map(nodes.ids::get).toArray(String[]::new))
                .at(nodes.places.get(turbines.get(0)))));
    }

    private String cause(int turbine) {
        Position place = nodes.places.get(turbine);
        if (!nodes.router.isFree(place)) {
            return "stands in a zone that bars cables";
        }
        List<Position> substations = nodes.places.subList(nodes.turbines, nodes.count());
        if (substations.stream().noneMatch(nodes.router::isFree)) {
            return "is cut off, because every substation stands in a zone that bars cables";
        }
        return substations.stream().anyMatch(substation -> nodes.router.connects(place, substation))
                ? "has no cable to a substation"
                : "is cut off from every substation by forbidden zones";
    }

    private void checkBranches(Predicate<NetworkReview.Branch> breaks, String cause) {
        List<NetworkReview.Branch> found = branches.stream().filter(breaks).toList();
        if (!found.isEmpty()) {
            NetworkReview.Branch first = found.get(0);
            problems.add(Problem.of(
                            Problem.Kind.BREACH,
                            "The cable from '" + first.fromName() + "' to '" + first.toName() + "' " + cause
                                    + others(found.size()),
                            found.stream()
                                    .map(branch -> branch.cable().fromId())
                                    .toArray(String[]::new))
                    .at(first.cable().path().get(0)));
        }
    }

    private static String others(int count) {
        return count > 1 ? " (and " + (count - 1) + " more)" : "";
    }
}
