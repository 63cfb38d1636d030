package org.cierzo.energy.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.energy.FlowField;

/** Solves the turbines once, and then casts their wakes onto probes by the solver's own rules. */
public final class SolvedFlow implements FlowField {
    private static final int LANES = Kernels.LANE_BLOCK;
    private static final int OUTLINE_STEPS = 24;
    private static final int BISECTIONS = 20;
    private static final double LONGEST_OUTLINE_DIAMETERS = 200;

    private final WakeSetup setup;
    private final List<Machine> machines;
    private final List<Position> positions;
    private final double directionDeg;
    private final double freeMs;
    private final double[] thrust;
    private final double[] weights;

    public SolvedFlow(
            WakeSetup setup, List<Machine> machines, List<Position> positions, double directionDeg, double freeMs) {
        this.setup = setup;
        this.machines = machines;
        this.positions = positions;
        this.directionDeg = directionDeg;
        this.freeMs = freeMs;
        thrust = new double[machines.size()];
        weights = new double[machines.size()];
        new DirectionSolver(setup, machines, positions, new double[] {freeMs})
                .solve(directionDeg, (turbine, speedsMs, powerKw) -> {
                    double[] ofTurbine = new double[1];
                    machines.get(turbine).curve().read(speedsMs, 1, new double[1], ofTurbine);
                    thrust[turbine] = ofTurbine[0];
                    weights[turbine] = setup.superposition().isLocal() && freeMs > 0 ? speedsMs[0] / freeMs : 1;
                });
    }

    @Override
    public double[] speedsMs(List<Position> places, double heightM) {
        return setup.contribution().guard(() -> {
            WakeCaster caster = new WakeCaster(setup, LANES, new double[places.size() * LANES]);
            Machine probe = new Machine(machines.get(0).curve(), 0, heightM);
            double sin = Math.sin(Math.toRadians(directionDeg));
            double cos = Math.cos(Math.toRadians(directionDeg));
            for (int turbine = 0; turbine < machines.size(); turbine++) {
                start(caster, turbine, weights[turbine]);
                for (int i = 0; i < places.size(); i++) {
                    double east = places.get(i).x() - positions.get(turbine).x();
                    double north = places.get(i).y() - positions.get(turbine).y();
                    caster.add(i, probe, -east * sin - north * cos, east * cos - north * sin);
                }
                caster.flush();
            }
            return IntStream.range(0, places.size())
                    .mapToDouble(i -> freeMs * (1 - caster.deficit(i * LANES)))
                    .toArray();
        });
    }

    @Override
    public List<Position> outline(int turbine, double deficit) {
        return setup.contribution().guard(() -> {
            double[] sums = new double[LANES];
            WakeCaster caster = new WakeCaster(setup, LANES, sums);
            start(caster, turbine, 1);
            Machine source = machines.get(turbine);
            Machine probe = new Machine(source.curve(), 0, source.hubHeightM());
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
            Position axis = Plane.towards(hub, directionDeg + 180, downwindM);
            ring.addFirst(Plane.towards(axis, directionDeg + 90, acrossM));
            ring.addLast(Plane.towards(axis, directionDeg - 90, acrossM));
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
        caster.source.machine = machines.get(turbine);
        Arrays.fill(caster.source.thrust, thrust[turbine]);
        Arrays.fill(caster.source.weights, weight);
        caster.start();
    }
}
