package org.cierzo.energy.surrogate;

import java.util.List;
import org.cierzo.core.park.Position;
import org.cierzo.energy.curves.TurbineModel;
import org.cierzo.energy.solver.CurtailmentSchedule;
import org.cierzo.energy.solver.Inflow;
import org.cierzo.energy.wind.Directions;
import org.cierzo.energy.wind.SiteWind;

/** For a surrogate: each turbine's energy from each direction, against a deficit that is the same at every speed. */
public interface Yields {
    /** A turbine counts as idle in a direction if it is stopped at this speed, about where most energy is made. */
    double TYPICAL_SPEED_MS = 10;

    /** Of one turbine at one place. It never changes. */
    interface Hub {
        double mwh(int direction, double deficit);
    }

    /** Any thread may ask. */
    Hub at(int turbine, Position place);

    /** An idle turbine yields nothing. */
    static Yields of(SiteWind site, List<TurbineModel> turbineModels, Inflow inflow, CurtailmentSchedule idle) {
        Directions directions = inflow.cases.directions();
        double[][] shares = new double[turbineModels.size()][directions.count()];
        for (int turbine = 0; turbine < shares.length; turbine++) {
            for (int direction = 0; direction < directions.count(); direction++) {
                boolean stopped = idle.holds(turbine, directions.judgedDeg(direction), TYPICAL_SPEED_MS);
                shares[turbine][direction] = stopped ? 0 : directions.share()[direction];
            }
        }
        return site.dependsOnPlace()
                ? new LocalYields(site, turbineModels, inflow.cases, shares)
                : EvenYields.of(inflow, shares);
    }
}
