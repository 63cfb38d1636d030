package org.cierzo.design.tests;

import java.util.Arrays;
import java.util.List;
import org.cierzo.core.Settings;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.cost.CostEvaluator;
import org.cierzo.core.cost.CostItem;
import org.cierzo.core.search.Optimizer;
import org.cierzo.core.search.Search;
import org.cierzo.core.search.SearchProblem;
import org.cierzo.core.wake.Rotor;
import org.cierzo.core.wake.WakeModel;

/** Contributions as a third party would write them, with faults on request. */
public final class Strangers {
    private Strangers() {}

    /** The model of Bastankhah and Porte-Agel, in one method. */
    public record Wake(Settings settings) implements WakeModel {
        @Override
        public double deficit(Rotor source, double downwindM, double radialM) {
            if (settings.text("stranger.fault").equals("throw")) {
                throw new ArithmeticException("out of luck");
            }
            double root = Math.sqrt(1 - source.thrustCoefficient());
            double sigma = 0.0324555 * downwindM / source.diameterM() + 0.2 * Math.sqrt((1 + root) / (2 * root));
            double centre = 1 - Math.sqrt(Math.max(0, 1 - source.thrustCoefficient() / (8 * sigma * sigma)));
            double offset = radialM / source.diameterM() / sigma;
            return settings.text("stranger.fault").equals("nan") ? Double.NaN : centre * Math.exp(-offset * offset / 2);
        }
    }

    /** Spreads the turbines far beyond any boundary, where they would make the most energy. */
    public static final class Careless implements Optimizer {
        @Override
        public void search(SearchProblem problem, Search search) {
            search.score(List.of(
                    Arrays.stream(problem.start()).map(value -> 50 * value).toArray()));
        }
    }

    /** A negative setting gives NaN. */
    public record Permits(Settings settings) implements CostEvaluator {
        @Override
        public List<CostItem> price(CostBasis basis) {
            return settings.optionalNumber("permits.root").stream()
                    .mapToObj(value -> new CostItem("Permits", Math.sqrt(value)))
                    .toList();
        }
    }

    /** Charges for the land of one zone. */
    public record Rent(Settings settings) implements CostEvaluator {
        @Override
        public List<CostItem> price(CostBasis basis) {
            double amount = settings.number("rent.east")
                    * basis.turbines().stream()
                            .filter(turbine -> turbine.position().x() > 1000)
                            .count();
            return amount == 0
                    ? List.of()
                    : List.of(new CostItem(settings.text("rent.name"), amount, CostItem.Due.YEARLY));
        }
    }

    /** Fails, and keeps the means to go on, as one does that has hung and been given up. */
    public static final class Sleeper implements Optimizer {
        static volatile Runnable waking;

        @Override
        public void search(SearchProblem problem, Search search) {
            waking = () -> search.count(1);
            throw new IllegalStateException("asleep");
        }
    }
}
