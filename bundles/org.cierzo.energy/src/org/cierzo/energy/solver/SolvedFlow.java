package org.cierzo.energy.solver;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.core.wake.Rotor;
import org.cierzo.energy.curves.TurbineModel;
import org.cierzo.energy.kernels.Kernels;
import org.cierzo.energy.wind.Directions;

/** Solves the turbines once, and then casts their wakes onto probes by the solver's own rules. */
public final class SolvedFlow implements FlowField {
    private static final int LANES = Kernels.LANE_BLOCK;
    private static final int OUTLINE_STEPS = 24;
    private static final int BISECTIONS = 20;
    private static final double LONGEST_OUTLINE_DIAMETERS = 200;

    private final WakeSetup setup;
    private final List<TurbineModel> turbineModels;
    private final List<Position> positions;
    private final double bearingDeg;
    private final Rotor[] rotors;
    private final double[] kept;
    private final double[] speedsMs;

    /** The free speed is that at the windiest hub. The turn makes a bearing on the map of the wind's direction. */
    public SolvedFlow(
            WakeSetup setup,
            Inflow inflow,
            CurtailmentSchedule curtailments,
            List<Position> positions,
            double directionDeg,
            double turnDeg,
            double freeMs) {
        this.setup = setup;
        this.positions = positions;
        bearingDeg = directionDeg + turnDeg;
        turbineModels = List.of(inflow.turbineModels);
        rotors = new Rotor[turbineModels.size()];
        kept = new double[turbineModels.size()];
        speedsMs = new double[turbineModels.size()];
        int sector = Directions.nearest(inflow.cases.directions().centresDeg(), directionDeg);
        double[] speedUps = inflow.speedUps[sector];
        double laneMs = freeMs / DoubleStream.of(speedUps).max().orElseThrow();
        DirectionSolver solver = new DirectionSolver(setup, inflow, positions, new double[] {laneMs}, curtailments);
        solver.solve(bearingDeg, directionDeg, sector, (turbine, shares, powerKw, source) -> {
            rotors[turbine] = new FixedRotor(
                    source.diameterM(), source.hubHeightM(), source.roughnessM, source.thrust[0], source.turbulence[0]);
            kept[turbine] = shares[0];
            speedsMs[turbine] = laneMs * speedUps[turbine] * shares[0];
        });
    }

    @Override
    public double[] turbineSpeedsMs() {
        return speedsMs.clone();
    }

    @Override
    public double[] turbineDeficits() {
        return DoubleStream.of(kept).map(share -> 1 - share).toArray();
    }

    @Override
    public double[] keptShares(List<Position> places, double heightM) {
        return setup.contribution().watch(() -> {
            WakeCaster caster = new WakeCaster(setup, LANES, new double[places.size() * LANES]);
            TurbineModel probe = new TurbineModel(turbineModels.get(0).curve(), 0, heightM);
            double sin = Math.sin(Math.toRadians(bearingDeg));
            double cos = Math.cos(Math.toRadians(bearingDeg));
            for (int turbine = 0; turbine < turbineModels.size(); turbine++) {
                start(caster, turbine, setup.superposition().isLocal() ? kept[turbine] : 1);
                for (int i = 0; i < places.size(); i++) {
                    double east = places.get(i).x() - positions.get(turbine).x();
                    double north = places.get(i).y() - positions.get(turbine).y();
                    caster.add(i, probe, -east * sin - north * cos, east * cos - north * sin);
                }
                caster.flush();
            }
            return IntStream.range(0, places.size())
                    .mapToDouble(i -> 1 - caster.deficit(i * LANES))
                    .toArray();
        });
    }

    @Override
    public List<Position> outline(int turbine, double deficit) {
        return setup.contribution().watch(() -> {
            double[] sums = new double[LANES];
            WakeCaster caster = new WakeCaster(setup, LANES, sums);
            start(caster, turbine, 1);
            TurbineModel source = turbineModels.get(turbine);
            TurbineModel probe = new TurbineModel(source.curve(), 0, source.hubHeightM());
            BiPredicate<Double, Double> waked = (downwindM, acrossM) -> {
                Arrays.fill(sums, 0);
                caster.add(0, probe, downwindM, acrossM);
                caster.flush();
                return caster.deficit(0) >= deficit;
            };
            return trace(positions.get(turbine), source.diameterM(), waked);
        });
    }

    private List<Position> trace(Position hub, double diameterM, BiPredicate<Double, Double> waked) {
        double lengthM = farthest(LONGEST_OUTLINE_DIAMETERS * diameterM, m -> waked.test(m, 0.0));
        Deque<Position> ring = new ArrayDeque<>();
        for (int step = 0; step <= OUTLINE_STEPS && lengthM > 0; step++) {
            // Closer steps towards the end, where a Gaussian outline turns in.
            double downwindM = lengthM * Math.max(1e-3, Math.sin(Math.PI / 2 * step / OUTLINE_STEPS));
            double acrossM = farthest(diameterM + downwindM, m -> waked.test(downwindM, m));
            Position axis = Plane.towards(hub, bearingDeg + 180, downwindM);
            ring.addFirst(Plane.towards(axis, bearingDeg + 90, acrossM));
            ring.addLast(Plane.towards(axis, bearingDeg - 90, acrossM));
        }
        return List.copyOf(ring);
    }

    /** The greatest distance at which the test holds, if it holds up to there and no further. */
    private static double farthest(double limitM, DoublePredicate holds) {
        double foundM = 0;
        for (int i = 1; i <= BISECTIONS; i++) {
            double nextM = foundM + Math.scalb(limitM, -i);
            foundM = holds.test(nextM) ? nextM : foundM;
        }
        return foundM;
    }

    private void start(WakeCaster caster, int turbine, double weight) {
        caster.source.become(turbineModels.get(turbine), rotors[turbine], weight);
        caster.start();
    }
}
