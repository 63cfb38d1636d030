package org.cierzo.network.electrical;

import java.util.OptionalInt;
import org.cierzo.core.Settings;

/**
 * What a network must keep to.
 *
 * @param capacity in turbines; if absent, the largest conductor sets the limit
 * @param mostFeeders at each substation
 */
public record NetworkRules(
        OptionalInt capacity, boolean stringsOnly, int mostFeeders, double clearanceM, boolean crossingsAllowed) {
    public static NetworkRules of(Settings settings) {
        return new NetworkRules(
                settings.optionalNumber(NetworkKeys.CABLE_CAPACITY).stream()
                        .mapToInt(turbines -> (int) turbines)
                        .findFirst(),
                settings.text(NetworkKeys.CABLE_TOPOLOGY).equals("strings"),
                (int) settings.optionalNumber(NetworkKeys.CABLE_FEEDERS).orElse(Integer.MAX_VALUE),
                settings.number(NetworkKeys.CABLE_CLEARANCE),
                settings.flag("cables.crossings"));
    }
}
