package org.cierzo.design.analysis;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.Problem;
import org.cierzo.core.geometry.Neighbours;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.text.Text;
import org.cierzo.core.wake.Rotor;
import org.cierzo.core.wake.WakeModel;
import org.cierzo.energy.CurtailmentCase;
import org.cierzo.energy.EnergyModel;
import org.eclipse.core.runtime.IProgressMonitor;

/** Warns where a park lies outside what its wake model was made for. */
public final class WakeValidity implements Analysis<List<Problem>> {
    /** The wake models describe the far wake, which begins about here. */
    private static final int NEAR_WAKE_DIAMETERS = 3;

    @Override
    public boolean mayCauseLosses(ParkSnapshot park) {
        return false;
    }

    @Override
    public List<Problem> analyse(Input input, IProgressMonitor monitor) {
        List<Problem> warnings = warnings(input.park(), input.energy(), input.catalog());
        return warnings.isEmpty() || hasWakeLoss(input, monitor) ? warnings : List.of();
    }

    @Override
    public List<Problem> problems(List<Problem> warnings) {
        return warnings;
    }

    private static boolean hasWakeLoss(Input input, IProgressMonitor monitor) {
        EnergyModel energy = input.energy();
        List<Position> layout = input.park().positions();
        double[] wakedMwh = input.park().turbines().stream()
                        .allMatch(turbine -> turbine.curtailments().isEmpty())
                ? input.aepMwh()
                : energy.waked(layout, CurtailmentCase.UNCURTAILED, input.workers(), monitor)
                        .mwh();
        return energy.ownTotal(wakedMwh) != energy.ownTotal(energy.gross(layout).mwh());
    }

    /** Each type is judged at the thrust that matters most for its energy. */
    private static List<Problem> warnings(ParkSnapshot park, EnergyModel energy, Catalog catalog) {
        Contribution<WakeModel> contribution = catalog.wakeModel(park.settings());
        WakeModel model = contribution.create(park.settings());
        List<TurbineData> turbines = park.turbines();
        Set<String> caveats = new LinkedHashSet<>();
        Map<String, Double> nearOfTypeM = new HashMap<>();
        double[] nearM = IntStream.range(0, turbines.size())
                .mapToDouble(i -> nearOfTypeM.computeIfAbsent(
                        turbines.get(i).type().orElseThrow().id(),
                        type -> contribution.guard(() -> {
                            Rotor rotor = energy.typicalRotor(i);
                            if (!(rotor.thrustCoefficient() > 0)) {
                                return 0.0;
                            }
                            caveats.addAll(model.caveats(rotor));
                            return Math.max(NEAR_WAKE_DIAMETERS * rotor.diameterM(), model.nearWakeM(rotor));
                        })))
                .toArray();
        return Stream.concat(
                        nearWake(turbines, nearM).stream(),
                        caveats.stream()
                                .map(caveat -> Problem.of(
                                        Problem.Kind.WARNING, "The wake model " + contribution.id() + " " + caveat)))
                .toList();
    }

    private static Optional<Problem> nearWake(List<TurbineData> turbines, double[] nearM) {
        TreeSet<Integer> close = new TreeSet<>();
        double[] diameters = {0};
        double farthestM = Math.min(1e4, DoubleStream.of(nearM).max().orElse(0));
        Neighbours.closerThan(turbines.stream().map(TurbineData::position).toList(), farthestM, (a, b, gapM) -> {
            int source = nearM[a] > nearM[b] ? a : b;
            if (gapM < nearM[source] - 1e-3) {
                close.addAll(List.of(a, b));
                diameters[0] = Math.max(
                        diameters[0], nearM[source] / turbines.get(source).rotorDiameterM());
            }
        });
        if (close.isEmpty()) {
            return Optional.empty();
        }
        TurbineData first = turbines.get(close.first());
        String cause = "Turbine '" + first.name() + "' and " + Text.count(close.size() - 1L, "other") + " stand within "
                + Text.rounded(diameters[0], 2)
                + " rotor diameters of another, in the near wake, where the wake model is unreliable";
        List<String> ids = close.stream().map(i -> turbines.get(i).id()).toList();
        return Optional.of(new Problem(Problem.Kind.WARNING, cause, ids, Optional.of(first.position())));
    }
}
