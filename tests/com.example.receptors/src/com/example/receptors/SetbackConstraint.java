package com.example.receptors;

import java.util.List;
import java.util.Optional;
import org.cierzo.core.Settings;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.design.constraints.Constraint;

/** The constraint, which reads the option. */
public record SetbackConstraint(Settings settings) implements Constraint {
    @Override
    public Optional<State> start(ParkSnapshot park) {
        return park.extension(ReceptorData.All.class)
                .map(all -> new Setbacks(all.receptors(), settings.number("receptors.margin")));
    }

    /** It holds for each turbine alone, so it keeps no sums. */
    private record Setbacks(List<ReceptorData> receptors, double marginM) implements State {
        @Override
        public boolean allows(TurbineData turbine) {
            return cause(turbine).isEmpty();
        }

        @Override
        public Optional<String> cause(TurbineData turbine) {
            return receptors.stream()
                    .filter(each -> each.place().distanceM(turbine.position()) < each.setbackM() + marginM)
                    .findFirst()
                    .map(each -> "is within the setback of '" + each.name() + "'");
        }

        @Override
        public void add(TurbineData turbine) {}

        @Override
        public void remove(TurbineData turbine) {}

        @Override
        public State copy() {
            return this;
        }
    }
}
