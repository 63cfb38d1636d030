package org.cierzo.io.internal.table;

import java.util.HashMap;
import java.util.Map;

/** The units that a header may state, squashed as {@link Header} does it, and their factors to Cierzo's own. */
final class Units {

    static final Map<String, Double> NONE = Map.of();
    static final Map<String, Double> LENGTH = Map.of(
            "m", 1.0, "metres", 1.0, "meters", 1.0, "metre", 1.0, "meter", 1.0, "km", 1000.0, "ft", 0.3048, "feet",
            0.3048);
    static final Map<String, Double> SPEED = Map.of(
            "ms",
            1.0,
            "mps",
            1.0,
            "ms1",
            1.0,
            "kmh",
            1 / 3.6,
            "kph",
            1 / 3.6,
            "mph",
            0.44704,
            "kn",
            1852 / 3600.0,
            "kt",
            1852 / 3600.0,
            "kts",
            1852 / 3600.0,
            "knots",
            1852 / 3600.0);
    static final Map<String, Double> POWER = Map.of("w", 0.001, "kw", 1.0, "mw", 1000.0);
    static final Map<String, Double> FORCE = Map.of("n", 0.001, "kn", 1.0, "mn", 1000.0);
    static final Map<String, Double> DENSITY = Map.of("kgm3", 1.0);
    static final Map<String, Double> ANGLE =
            Map.of("deg", 1.0, "degree", 1.0, "degrees", 1.0, "degn", 1.0, "dege", 1.0);
    static final Map<String, Double> SHARE = Map.of("pct", 0.01, "percent", 0.01, "fraction", 1.0, "permille", 0.001);

    static final Map<String, Double> SECTION = Map.of("mm2", 1.0, "sqmm", 1.0);
    static final Map<String, Double> CURRENT = Map.of("a", 1.0, "amps", 1.0, "ka", 1000.0);
    static final Map<String, Double> RATING = Map.of("kva", 1.0, "mva", 1000.0, "kw", 1.0, "mw", 1000.0);
    static final Map<String, Double> IMPEDANCE =
            Map.of("ohmperkm", 1.0, "ohmkm", 1.0, "ωkm", 1.0, "ohmperm", 1000.0, "ohmm", 1000.0, "ωm", 1000.0);

    private Units() {}

    /** Each unit, alone and after a currency's code. Amounts are not converted. */
    static Map<String, Double> money(Map<String, Double> per) {
        Map<String, Double> units = new HashMap<>();
        for (String currency : ",eur,usd,gbp,cuc,dkk,sek,nok,chf,cad,aud".split(",")) {
            per.forEach((unit, factor) -> units.put(currency + unit, factor));
        }
        units.remove("");
        return units;
    }
}
