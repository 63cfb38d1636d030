package org.cierzo.study.records;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.snapshots.Designs;

/** The members of a population at one time, best first. */
public record Generation(long index, long evaluations, List<Member> members) {
    /**
     * One layout, as the optimiser has valued it.
     *
     * @param layout x and y of each turbine in turn, to the centimetre
     * @param types the id of each turbine's type; null if the turbines are the park's
     * @param hubsM likewise
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Member(double value, double[] layout, List<String> types, double[] hubsM) {
        /** Whether it can be shown in a park. */
        public boolean fits(ParkSnapshot park) {
            Set<String> known =
                    park.turbineTypes().stream().map(TurbineTypeData::id).collect(Collectors.toSet());
            if (types == null) {
                return layout != null && layout.length == 2 * park.turbines().size();
            }
            boolean placed = layout != null && layout.length == 2 * types.size();
            return placed && hubsM != null && hubsM.length == types.size() && known.containsAll(types);
        }

        /** The run's best park with these turbines. A member of a search for value has no cables or tracks. */
        public ParkSnapshot in(ParkSnapshot best) {
            List<Position> places = positions();
            if (types == null) {
                return best.withPositions(places);
            }
            List<TurbineData> kept = Lists.filter(best.turbines(), turbine -> !Designs.isReplaceable(turbine));
            List<TurbineData> turbines = Lists.generate(places.size(), i -> {
                Position place = places.get(i);
                Optional<TurbineTypeData> type =
                        Lists.find(best.turbineTypes(), each -> each.id().equals(types.get(i)));
                return Lists.find(kept, turbine -> turbine.position().distanceM(place) < 0.01)
                        .orElseGet(() -> new TurbineData(
                                "member-" + i, "#" + (i + 1), place, type, hubsM[i], false, false, List.of()));
            });
            return best.withTurbines(turbines)
                    .withInfrastructure(best.infrastructure()
                            .withNetwork(best.infrastructure().substations(), List.of())
                            .withTracks(List.of()));
        }

        public List<Position> positions() {
            return Lists.generate(layout.length / 2, i -> new Position(layout[2 * i], layout[2 * i + 1]));
        }
    }
}
