package org.cierzo.network;

import org.cierzo.core.Settings;
import org.cierzo.core.registry.Keys;

/**
 * What a network must keep to.
 *
 * @param capacity in turbines
 * @param mostFeeders at each substation
 */
public record NetworkRules(int capacity, boolean stringsOnly, int mostFeeders, double clearanceM) {

    public static NetworkRules of(Settings settings) {
        return new NetworkRules(
                settings.whole(Keys.CABLE_CAPACITY),
                settings.text(Keys.CABLE_TOPOLOGY).equals("strings"),
                (int) settings.optionalNumber(Keys.CABLE_FEEDERS).orElse(Integer.MAX_VALUE),
                settings.number(Keys.CABLE_CLEARANCE));
    }
}
