package org.cierzo.report.plant;

import org.cierzo.core.text.Text;
import org.cierzo.hybrid.Dispatch;
import org.cierzo.hybrid.Simulator;

/** The parts of an hour's demand by what meets them, and the surplus that is stored or spilled. */
enum Supply {
    WIND,
    BATTERY,
    HYDROGEN,
    DIESEL,
    UNSERVED,
    SURPLUS;

    String title() {
        return Text.capitalised(Text.id(this));
    }

    double kw(Simulator.Trace trace, int index) {
        Dispatch.Hour hour = trace.hours().get(index);
        double directKw = Math.min(trace.windKw(index), trace.year().demandKw()[index]);
        double surplusKw = hour.batteryInKw() + hour.hydrogenInKw() + hour.spilledKw();
        return switch (this) {
            case WIND -> directKw;
            case BATTERY -> hour.batteryOutKw();
            case HYDROGEN -> hour.hydrogenOutKw();
            case DIESEL -> hour.dieselKw() > 0 ? Math.max(0, hour.dieselKw() - surplusKw) : 0;
            case UNSERVED -> hour.unservedKw();
            case SURPLUS -> surplusKw;
        };
    }
}
