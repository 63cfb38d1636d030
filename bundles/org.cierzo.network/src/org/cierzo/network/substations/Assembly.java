package org.cierzo.network.substations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.CableData;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.network.cables.Farm;
import org.cierzo.network.cables.Link;

/** Turns a laid tree into the substations and cables of a park. */
public record Assembly(Farm farm, Stations stations) {
    /** A movable substation that takes no turbine is left out. Those that stay take over the names of the park's. */
    public InfrastructureData of(List<Station> plan, List<Link> tree, List<List<Position>> paths) {
        InfrastructureData present = farm.park.infrastructure();
        List<InfrastructureData.Substation> spare = new ArrayList<>(present.substations());
        spare.removeAll(farm.fixed);
        List<InfrastructureData.Substation> substations = new ArrayList<>(farm.fixed);
        List<String> ids = new ArrayList<>(Lists.map(farm.turbines, TurbineData::id));
        List<CableData> links = new ArrayList<>();
        for (Station station : plan) {
            int node = ids.size();
            boolean used = tree.stream().anyMatch(link -> link.to() == node);
            if (station.movable() && used) {
                substations.add(substation(station.place(), spare, substations));
            }
            String id = station.movable()
                    ? used ? substations.get(substations.size() - 1).id() : ""
                    : farm.fixed.get(node - farm.count()).id();
            ids.add(id);
            Optional<CableData> lock = stations.lockedLink(id);
            if (station.line() >= 0 && (used || lock.isPresent())) {
                links.add(cable(id, present.hvLines().get(station.line()).line().id(), station.link(), lock));
            }
        }
        Stream<CableData> cables = IntStream.range(0, tree.size()).mapToObj(turbine -> {
            var link = tree.get(turbine);
            return cable(ids.get(turbine), ids.get(link.from() + link.to() - turbine), paths.get(turbine), link.lock());
        });
        List<String> order = Lists.map(present.substations(), InfrastructureData.Substation::id);
        substations.sort(
                Comparator.comparingInt(each -> order.contains(each.id()) ? order.indexOf(each.id()) : order.size()));
        return present.withNetwork(
                substations, Stream.concat(cables, links.stream()).toList());
    }

    private InfrastructureData.Substation substation(
            Position place, List<InfrastructureData.Substation> spare, List<InfrastructureData.Substation> made) {
        if (!spare.isEmpty()) {
            InfrastructureData.Substation nearest = Collections.min(
                    spare, Comparator.comparingDouble(each -> each.position().distanceM(place)));
            spare.remove(nearest);
            return new InfrastructureData.Substation(nearest.id(), nearest.name(), place, false);
        }
        int number = IntStream.iterate(1, next -> next + 1)
                .filter(next -> made.stream()
                        .noneMatch(each -> each.id().equals("substation-" + next)
                                || each.name().equals("S" + next)))
                .findFirst()
                .orElseThrow();
        return new InfrastructureData.Substation("substation-" + number, "S" + number, place, false);
    }

    private static CableData cable(String fromId, String toId, List<Position> path, Optional<CableData> lock) {
        return new CableData(
                "cable-" + fromId, fromId, toId, path, lock.isPresent(), lock.flatMap(CableData::conductor));
    }
}
