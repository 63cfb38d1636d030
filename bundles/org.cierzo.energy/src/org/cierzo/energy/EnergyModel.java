package org.cierzo.energy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.support.Workers;
import org.cierzo.energy.internal.DirectionSolver;
import org.cierzo.energy.internal.FlowCases;
import org.cierzo.energy.internal.Machine;
import org.cierzo.energy.internal.SolvedFlow;
import org.cierzo.energy.internal.StandInState;
import org.cierzo.energy.internal.TurbineCurve;
import org.cierzo.energy.internal.WakeSetup;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/**
 * The annual energy of a park's turbines, wherever they are put. It holds nothing that depends on the layout, and
 * several threads may share it. Turbines keep the park's order.
 */
public final class EnergyModel {

    private static final double KWH_PER_MWH = 1000;

    private final WakeSetup setup;
    private final List<Machine> machines;
    private final List<TurbineData> turbines;
    private final FlowCases cases;
    private final double[] grossMwh;

    /** The park must have no fault, apart from where its turbines stand. */
    public EnergyModel(ParkSnapshot park, Catalog catalog) {
        setup = WakeSetup.of(park.settings(), catalog);
        turbines = park.turbines();
        OptionalDouble densityKgM3 = catalog.parkSettings(park.settings()).optionalNumber(Keys.DENSITY);
        Map<String, TurbineCurve> curves = new HashMap<>();
        for (TurbineTypeData type : park.typesInUse()) {
            double densityRatio = densityKgM3.orElse(type.airDensityKgM3()) / type.airDensityKgM3();
            curves.put(type.id(), TurbineCurve.of(type.curve().orElseThrow(), densityRatio));
        }
        machines = turbines.stream()
                .map(t -> new Machine(curves.get(t.type().orElseThrow().id()), t.rotorDiameterM(), t.hubHeightM()))
                .toList();
        cases = FlowCases.of(
                park.wind().orElseThrow(),
                curves.values().stream()
                        .mapToDouble(TurbineCurve::lowestMs)
                        .min()
                        .orElseThrow(),
                curves.values().stream()
                        .mapToDouble(TurbineCurve::highestMs)
                        .max()
                        .orElseThrow());
        Map<TurbineCurve, Double> grossOfCurve = new HashMap<>();
        grossMwh = machines.stream()
                .mapToDouble(machine -> grossOfCurve.computeIfAbsent(machine.curve(), this::freeStreamMwh))
                .toArray();
    }

    /** Each turbine's energy without wakes. */
    public double[] grossMwh() {
        return grossMwh.clone();
    }

    /**
     * Each turbine's energy after wakes. Directions are shared among the threads and added in a fixed order, so the
     * result does not depend on their number.
     */
    public double[] wakedMwh(List<Position> positions, Workers workers, IProgressMonitor monitor) {
        double[][] byDirectionKwh = new double[cases.directionsDeg().length][];
        setup.contribution().guard(() -> {
            workers.runWithScratch(byDirectionKwh.length, () -> {
                DirectionSolver solver = new DirectionSolver(setup, machines, positions, cases.speedsMs());
                return direction -> {
                    if (monitor.isCanceled()) {
                        throw new OperationCanceledException();
                    }
                    byDirectionKwh[direction] = energyKwh(solver, direction);
                };
            });
            return byDirectionKwh;
        });
        double[] totalKwh = new double[machines.size()];
        for (double[] kwh : byDirectionKwh) {
            for (int turbine = 0; turbine < kwh.length; turbine++) {
                totalKwh[turbine] += kwh[turbine];
            }
        }
        return Arrays.stream(totalKwh).map(kwh -> kwh / KWH_PER_MWH).toArray();
    }

    /** Sums the values of the turbines that are not a neighbour's. */
    public double ownTotal(double[] ofTurbine) {
        double total = 0;
        for (int i = 0; i < ofTurbine.length; i++) {
            total += turbines.get(i).neighbour() ? 0 : ofTurbine[i];
        }
        return total;
    }

    public FlowField flow(List<Position> positions, double directionDeg, double freeSpeedMs) {
        return setup.contribution().guard(() -> new SolvedFlow(setup, machines, positions, directionDeg, freeSpeedMs));
    }

    /** The wind speed that reaches each turbine in one flow case. */
    public double[] speedsMs(List<Position> positions, double directionDeg, double freeSpeedMs) {
        return setup.contribution().guard(() -> {
            double[] reachingMs = new double[machines.size()];
            new DirectionSolver(setup, machines, positions, new double[] {freeSpeedMs})
                    .solve(directionDeg, (turbine, speedsMs, powerKw) -> reachingMs[turbine] = speedsMs[0]);
            return reachingMs;
        });
    }

    /**
     * Tabulates a stand-in for this model, on which the effect of moving one turbine is cheap.
     *
     * @param farthestM the greatest distance between two turbines that will be asked about
     */
    public StandIn standIn(double farthestM, Workers workers) {
        List<Boolean> counted = turbines.stream().map(t -> !t.neighbour()).toList();
        return setup.contribution()
                .guard(() -> StandInState.factory(setup, machines, counted, cases, farthestM, workers));
    }

    private double[] energyKwh(DirectionSolver solver, int direction) {
        double[] kwh = new double[machines.size()];
        double[] hours = cases.hours()[direction];
        solver.solve(
                cases.directionsDeg()[direction], (turbine, speedsMs, powerKw) -> kwh[turbine] = dot(hours, powerKw));
        return kwh;
    }

    /** Adds in the solver's order, so that a turbine outside all wakes loses exactly nothing. */
    private double freeStreamMwh(TurbineCurve curve) {
        double[] speedsMs = cases.speedsMs();
        double[] powerKw = new double[speedsMs.length];
        curve.read(speedsMs, speedsMs.length, powerKw, new double[speedsMs.length]);
        double kwh = 0;
        for (double[] hours : cases.hours()) {
            kwh += dot(hours, powerKw);
        }
        return kwh / KWH_PER_MWH;
    }

    private static double dot(double[] hours, double[] powerKw) {
        double kwh = 0;
        for (int i = 0; i < hours.length; i++) {
            kwh += hours[i] * powerKw[i];
        }
        return kwh;
    }
}
