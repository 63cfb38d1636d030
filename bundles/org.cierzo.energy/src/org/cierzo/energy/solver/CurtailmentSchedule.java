package org.cierzo.energy.solver;

import java.util.List;
import org.cierzo.core.park.CurtailmentData;

/** When each turbine is made to stand still. It then gives no power and casts no wake. */
public record CurtailmentSchedule(List<List<CurtailmentData>> ofTurbine) {

    /** Zeroes the power and the thrust at those of its free speeds at which a turbine is stopped. */
    void apply(int turbine, double directionDeg, double[] freeMs, double[] powerKw, double[] thrust) {
        List<CurtailmentData> curtailments = ofTurbine.get(turbine);
        for (int i = 0; i < curtailments.size(); i++) {
            CurtailmentData stop = curtailments.get(i);
            for (int lane = stop.covers(directionDeg) ? 0 : freeMs.length; lane < freeMs.length; lane++) {
                if (freeMs[lane] >= stop.lowestMs() && freeMs[lane] <= stop.highestMs()) {
                    powerKw[lane] = 0;
                    thrust[lane] = 0;
                }
            }
        }
    }

    /** Whether a turbine is stopped at a speed. */
    public boolean holds(int turbine, double directionDeg, double freeMs) {
        return ofTurbine.get(turbine).stream()
                .anyMatch(stop -> stop.covers(directionDeg) && freeMs >= stop.lowestMs() && freeMs <= stop.highestMs());
    }
}
