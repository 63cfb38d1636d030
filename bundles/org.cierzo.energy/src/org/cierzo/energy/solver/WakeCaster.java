package org.cierzo.energy.solver;

import java.util.Objects;
import org.cierzo.energy.curves.TurbineModel;
import org.cierzo.energy.kernels.Rows;

/** Adds one source's wake to the sums of the rotors behind it. For one thread; it allocates nothing once made. */
public final class WakeCaster {

    /** Nearer to abreast than this, in source diameters, is abreast: rounding must not put one turbine behind. */
    private static final double ABREAST = 1e-6;

    public final Source source;

    private final WakeSetup setup;
    private final Deficits deficits;
    private final Rows rows;
    private final double[] values;
    private final double[] sums;

    /** Null if no turbulence is added, or none is asked for. */
    private final WakeTurbulence turbulence;

    /** The sums have {@code lanes} values for each slot. */
    public WakeCaster(WakeSetup setup, int lanes, double[] sums) {
        this(setup, lanes, sums, null);
    }

    WakeCaster(WakeSetup setup, int lanes, double[] sums, WakeTurbulence turbulence) {
        this.turbulence = turbulence;
        this.setup = setup;
        this.sums = sums;
        source = new Source(lanes, setup.ambientTurbulence());
        rows = new Rows(lanes);
        values = new double[Rows.CAPACITY * lanes];
        deficits = setup.contribution()
                .guard(() -> Objects.requireNonNull(setup.model().newBatch(lanes)))
                .<Deficits>map(batch -> new BatchDeficits(batch, setup, lanes))
                .orElseGet(() -> new PointDeficits(setup));
    }

    /** Call when {@link #source} is filled in. */
    public void start() {
        deficits.start(source);
    }

    /** The radius of the disc over which a machine feels a wake or its turbulence. */
    double feltRadiusM(TurbineModel turbineModel) {
        return setup.rotorMean() || turbulence != null ? turbineModel.diameterM() / 2 : 0;
    }

    double reachM(double downwindM) {
        double reachM = deficits.reachM(downwindM);
        if (Double.isNaN(reachM)) {
            throw setup.contribution().fault("returned NaN for the width of a wake");
        }
        return reachM;
    }

    /** Queues a target; its sums are complete after {@link #flush()}. */
    public void add(int slot, TurbineModel target, double downwindM, double acrossM) {
        if (downwindM > ABREAST * source.diameterM()) {
            double radiusM = target.diameterM() / 2;
            double limitM = reachM(downwindM) + feltRadiusM(target);
            queue(slot, downwindM, acrossM, target.hubHeightM() - source.hubHeightM(), radiusM, limitM);
            if (setup.mirror()) {
                queue(slot, downwindM, acrossM, target.hubHeightM() + source.hubHeightM(), radiusM, limitM);
            }
        }
    }

    public void flush() {
        if (rows.count > 0) {
            deficits.fill(rows, values);
            setup.superposition().accumulate(setup.kernels(), rows, values, source.weights, sums);
            if (turbulence != null) {
                turbulence.add(rows, deficits, source.diameterM());
            }
            rows.count = 0;
        }
    }

    /** The share of the free speed that is lost at an index of the sums, from 0 to 1. */
    public double deficit(int index) {
        double sum = sums[index];
        if (!(sum >= 0 && sum < Double.POSITIVE_INFINITY)) {
            throw setup.contribution().fault("returned a deficit that is NaN, infinite or negative");
        }
        return sum < 1 ? setup.superposition().deficit(sum) : 1;
    }

    private void queue(int slot, double downwindM, double acrossM, double aboveM, double radiusM, double limitM) {
        double radialM = aboveM == 0 ? Math.abs(acrossM) : Math.sqrt(acrossM * acrossM + aboveM * aboveM);
        if (radialM <= limitM) {
            int row = rows.count++;
            rows.slot[row] = slot;
            rows.downwindM[row] = downwindM;
            rows.radialM[row] = radialM;
            rows.radiusM[row] = setup.rotorMean() ? radiusM : 0;
            rows.rotorM[row] = radiusM;
            if (rows.count == Rows.CAPACITY) {
                flush();
            }
        }
    }
}
