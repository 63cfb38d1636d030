package org.cierzo.energy.solver;

import java.util.Arrays;
import org.cierzo.core.wake.Rotor;
import org.cierzo.core.wake.RotorLanes;
import org.cierzo.energy.curves.TurbineModel;

/** The turbine whose wake is being cast. The solver refills one instance for each turbine in turn. */
public final class Source implements RotorLanes {

    final double[] thrust;
    /** What each lane's deficit is multiplied by. */
    final double[] weights;

    final double[] turbulence;

    TurbineModel turbineModel;
    double roughnessM;

    Source(int lanes, double ambientTurbulence) {
        thrust = new double[lanes];
        weights = new double[lanes];
        turbulence = new double[lanes];
        Arrays.fill(weights, 1);
        Arrays.fill(turbulence, ambientTurbulence);
    }

    @Override
    public double diameterM() {
        return turbineModel.diameterM();
    }

    @Override
    public double hubHeightM() {
        return turbineModel.hubHeightM();
    }

    @Override
    public double roughnessM() {
        return roughnessM;
    }

    @Override
    public double[] thrustCoefficients() {
        return thrust;
    }

    @Override
    public double[] turbulences() {
        return turbulence;
    }

    /** Makes every lane that of one rotor. */
    public void become(TurbineModel next, Rotor rotor, double weight) {
        turbineModel = next;
        roughnessM = rotor.roughnessM();
        Arrays.fill(thrust, rotor.thrustCoefficient());
        Arrays.fill(turbulence, rotor.turbulence());
        Arrays.fill(weights, weight);
    }
}
