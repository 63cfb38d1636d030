package org.cierzo.energy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.math.Bearings;
import org.cierzo.core.park.CurtailmentData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.terrain.TrueNorth;
import org.cierzo.core.wake.Rotor;
import org.cierzo.energy.curves.TurbineCurve;
import org.cierzo.energy.curves.TurbineModel;
import org.cierzo.energy.solver.AepIntegrator;
import org.cierzo.energy.solver.CurtailmentSchedule;
import org.cierzo.energy.solver.DirectionSolver;
import org.cierzo.energy.solver.FlowCases;
import org.cierzo.energy.solver.FlowField;
import org.cierzo.energy.solver.Inflow;
import org.cierzo.energy.solver.PowerListener;
import org.cierzo.energy.solver.SolvedFlow;
import org.cierzo.energy.solver.WakeSetup;
import org.cierzo.energy.surrogate.CellSurrogate;
import org.cierzo.energy.surrogate.CellWakes;
import org.cierzo.energy.surrogate.Surrogate;
import org.cierzo.energy.surrogate.SurrogateState;
import org.cierzo.energy.surrogate.SurrogateTables;
import org.cierzo.energy.surrogate.Yields;
import org.cierzo.energy.wind.Directions;
import org.cierzo.energy.wind.HubWind;
import org.cierzo.energy.wind.SiteWind;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/**
 * The annual energy of a park's turbines, wherever they are put. It holds nothing that depends on the layout, and
 * several threads may share it. Turbines keep the park's order.
 */
public final class EnergyModel {
    private static final int MOST_REPORTED_SECTORS = 36;
    private static final int USUAL_SECTORS = 12;

    private final WakeSetup setup;
    private final List<TurbineData> turbines;
    private final List<TurbineModel> turbineModels;
    private final SiteWind site;
    private final FlowCases cases;
    private final boolean isSeries;

    /** Added to the wind's directions, it gives bearings on the map. Reports and curtailments keep the wind's own. */
    private final double turnDeg;

    /** At the park's own positions, which is everywhere if the wind does not depend on the place. */
    private final Inflow firstInflow;

    private final List<Position> firstPositions;

    /** The park must have no fault, apart from where its turbines stand. */
    public EnergyModel(ParkSnapshot park, Catalog catalog) {
        Settings settings = catalog.parkSettings(park.settings());
        setup = WakeSetup.of(park.settings(), catalog);
        turbines = park.turbines();
        Map<String, TurbineCurve> curves =
                park.typesInUse().stream().collect(Collectors.toMap(TurbineTypeData::id, TurbineCurve::of));
        turbineModels = Lists.map(
                turbines,
                t -> new TurbineModel(curves.get(t.type().orElseThrow().id()), t.rotorDiameterM(), t.hubHeightM()));
        site = new SiteWind(park, settings);
        WindData wind = park.wind().orElseThrow();
        isSeries = (wind instanceof WindData.Profile profile
                        ? profile.levels().get(0).wind()
                        : wind)
                instanceof WindData.Series;
        turnDeg = TrueNorth.turnDeg(park);
        firstPositions = park.positions();
        List<HubWind> winds = winds(firstPositions);
        cases = FlowCases.of(wind, site, turbineModels, winds, settings.text(Keys.DIRECTIONS));
        firstInflow = new Inflow(cases, turbineModels, winds);
    }

    /** Without wakes or curtailment. */
    public Energies gross(List<Position> positions) {
        return new Energies(
                cases.directions().degrees(),
                new AepIntegrator(inflow(positions), curtailments(CurtailmentCase.UNCURTAILED)).grossKwh(),
                turbines.size());
    }

    /** After wakes. Directions are shared among the threads. */
    public Energies waked(
            List<Position> positions, CurtailmentCase curtailmentCase, Workers workers, IProgressMonitor monitor) {
        return waked(positions, curtailmentCase, workers, monitor, Optional.empty());
    }

    /** The same, with the powers told as they are solved. */
    public Energies waked(
            List<Position> positions,
            CurtailmentCase curtailmentCase,
            Workers workers,
            IProgressMonitor monitor,
            Optional<PowerListener> listener) {
        Inflow inflow = inflow(positions);
        CurtailmentSchedule curtailments = curtailments(curtailmentCase);
        double[] degrees = cases.directions().degrees();
        double[][] kwh = new double[degrees.length][];
        return setup.contribution().watch(() -> {
            workers.runWithScratch(kwh.length, () -> {
                DirectionSolver solver = new DirectionSolver(setup, inflow, positions, inflow.lanesMs(), curtailments);
                AepIntegrator integrator = new AepIntegrator(inflow, curtailments);
                return direction -> {
                    if (monitor.isCanceled()) {
                        throw new OperationCanceledException();
                    }
                    kwh[direction] =
                            integrator.wakedKwh(solver, direction, degrees[direction] + turnDeg, listener.orElse(null));
                };
            });
            return new Energies(degrees, kwh, turbines.size());
        });
    }

    /** The park's own turbines in one row, each in the wind that it has now, and all wind along the row. */
    public double rowMwh(double pitchM) {
        List<Position> row = new ArrayList<>();
        double eastM = 0;
        for (TurbineData turbine : turbines) {
            row.add(new Position(eastM, 0));
            eastM += turbine.neighbour() ? 0 : pitchM;
        }
        CurtailmentSchedule curtailments = curtailments(CurtailmentCase.WITHOUT_NEIGHBOURS);
        Directions directions = cases.directions();
        return setup.contribution().watch(() -> {
            DirectionSolver solver = new DirectionSolver(setup, firstInflow, row, firstInflow.lanesMs(), curtailments);
            AepIntegrator integrator = new AepIntegrator(firstInflow, curtailments);
            Map<Integer, double[]> ofSector = new HashMap<>();
            double[][] kwh = new double[directions.count()][];
            Arrays.setAll(
                    kwh,
                    direction -> ofSector.computeIfAbsent(
                            directions.sector()[direction], key -> integrator.wakedKwh(solver, direction, 270)));
            return ownTotal(new Energies(directions.degrees(), kwh, turbines.size()).mwh());
        });
    }

    /** Sums the values of the turbines that are not a neighbour's. */
    public double ownTotal(double[] ofTurbine) {
        double total = 0;
        for (int i = 0; i < ofTurbine.length; i++) {
            total += turbines.get(i).neighbour() ? 0 : ofTurbine[i];
        }
        return total;
    }

    /** The sectors to report by: the wind's own, or twelve if it has many or is a series. */
    public double[] sectorsDeg() {
        double[] own = DoubleStream.of(cases.directions().centresDeg())
                .map(Bearings::normal)
                .distinct()
                .sorted()
                .toArray();
        return !isSeries && own.length <= MOST_REPORTED_SECTORS
                ? own
                : IntStream.range(0, USUAL_SECTORS)
                        .mapToDouble(i -> 360.0 * i / USUAL_SECTORS)
                        .toArray();
    }

    /** Of the free wind at each hub of the park. */
    public double[] meanSpeedsMs() {
        Map<HubWind, Double> known = new IdentityHashMap<>();
        return Lists.doubles(firstInflow.winds(), wind -> known.computeIfAbsent(wind, cases::meanSpeedMs));
    }

    /** Whether the free wind is the same all over the site. */
    public boolean isEven() {
        return !site.dependsOnPlace();
    }

    /** A turbine of the park, at the thrust that matters most for its energy. */
    public Rotor typicalRotor(int turbine) {
        return firstInflow.typicalRotor(turbine, setup);
    }

    /** The free speed is that at the windiest hub. */
    public FlowField flow(List<Position> positions, double directionDeg, double freeSpeedMs) {
        CurtailmentSchedule schedule = curtailments(CurtailmentCase.CURTAILED);
        return setup.contribution()
                .watch(() -> new SolvedFlow(
                        setup, inflow(positions), schedule, positions, directionDeg, turnDeg, freeSpeedMs));
    }

    /**
     * Tabulates a surrogate for this model, on which the effect of moving one turbine is cheap.
     *
     * @param farthestM the greatest distance between two turbines that will be asked about
     */
    public Surrogate surrogate(double farthestM, Workers workers) {
        return setup.contribution()
                .watch(() -> SurrogateState.factory(
                        new SurrogateTables(setup, turbineModels, firstInflow, bearingsDeg(), farthestM, workers),
                        yields()));
    }

    /** Empty unless all turbines are of one kind, and the grid is small enough to tabulate. */
    public Optional<CellSurrogate> cellSurrogate(double pitchM, int columns, int rows) {
        return setup.contribution()
                .watch(() ->
                        CellWakes.of(setup, turbineModels, firstInflow, bearingsDeg(), yields(), pitchM, columns, rows))
                .map(wakes -> wakes::totalMwh);
    }

    /** Whether the wind is solved at each whole degree, or at least as finely. */
    public boolean isSpread() {
        return cases.directions().spread() || cases.directions().centresDeg().length >= 360;
    }

    /** On the map, of each direction that is solved. */
    private double[] bearingsDeg() {
        return DoubleStream.of(cases.directions().degrees())
                .map(degrees -> degrees + turnDeg)
                .toArray();
    }

    /** A neighbour's energy does not count, just as if it stood still. */
    private Yields yields() {
        List<List<CurtailmentData>> stops =
                Lists.map(turbines, t -> t.neighbour() ? List.of(CurtailmentData.ALWAYS) : t.curtailments());
        return Yields.of(site, turbineModels, firstInflow, new CurtailmentSchedule(stops));
    }

    private Inflow inflow(List<Position> positions) {
        return site.dependsOnPlace() && !positions.equals(firstPositions)
                ? new Inflow(cases, turbineModels, winds(positions))
                : firstInflow;
    }

    private List<HubWind> winds(List<Position> positions) {
        Map<Double, HubWind> ofHeight = new HashMap<>();
        return Lists.generate(
                turbineModels.size(),
                i -> site.dependsOnPlace()
                        ? site.at(positions.get(i), turbineModels.get(i).hubHeightM())
                        : ofHeight.computeIfAbsent(
                                turbineModels.get(i).hubHeightM(), hubM -> site.at(positions.get(i), hubM)));
    }

    private CurtailmentSchedule curtailments(CurtailmentCase curtailmentCase) {
        return new CurtailmentSchedule(turbines.stream()
                .<List<CurtailmentData>>map(turbine -> switch (curtailmentCase) {
                    case UNCURTAILED -> List.of();
                    case WITHOUT_NEIGHBOURS -> turbine.neighbour() ? List.of(CurtailmentData.ALWAYS) : List.of();
                    case CURTAILED -> turbine.curtailments();
                })
                .toList());
    }
}
