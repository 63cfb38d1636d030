package org.cierzo.network.electrical;

import org.cierzo.core.Settings;
import org.cierzo.core.text.Text;

/** Whether substations that are not locked stay, go to the best of three points, or go to the best place. */
public enum SubstationSiting {
    FIXED,
    ESTIMATE,
    EXACT;

    public static SubstationSiting of(Settings parkSettings) {
        return Text.constant(SubstationSiting.class, parkSettings.text(NetworkKeys.CABLE_SITING));
    }
}
