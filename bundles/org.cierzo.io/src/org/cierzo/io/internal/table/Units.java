package org.cierzo.io.internal.table;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The units that a table may state, squashed as {@link Header} does it, and their factors to Cierzo's own. */
final class Units {
    static final Map<String, Double> NONE = Map.of();
    static final Map<String, Double> LENGTH = of(Map.of(
            "m metres meters metre meter metros", 1.0,
            "km", 1000.0,
            "ft feet foot fuss pies pieds", 0.3048,
            "ftus usft ussurveyfeet ussurveyfoot", 1200.0 / 3937));
    static final Map<String, Double> SPEED = of(Map.of(
            "ms mps ms1 msec", 1.0,
            "01ms", 0.1,
            "cms", 0.01,
            "kmh kph kmph kmh1 kmhr", 1 / 3.6,
            "mph mih milesperhour mileshour", 0.44704,
            "fts fps ftsec", 0.3048,
            "kn kt kts knot knots knoten nudos noeuds nœuds", 1852 / 3600.0));
    static final Map<String, Double> POWER =
            of(Map.of("w watt watts", 0.001, "kw kilowatts", 1.0, "mw megawatts", 1000.0));
    static final Map<String, Double> FORCE = Map.of("n", 0.001, "kn", 1.0, "mn", 1000.0);
    static final Map<String, Double> DENSITY = Map.of("kgm3", 1.0);
    static final Map<String, Double> ANGLE = of(Map.of(
            "deg degree degrees degn dege ndegree degt degtrue degreestrue degreetrue degreesnorth degreeseast decimaldegrees decimaldeg dd grad grados degres",
            1.0,
            "rad radian radians",
            180 / Math.PI));
    static final Map<String, Double> SHARE =
            of(Map.of("pct percent prozent", 0.01, "fraction", 1.0, "permille promille", 0.001));
    static final Map<String, Double> SECTION = Map.of("mm2", 1.0, "sqmm", 1.0);
    static final Map<String, Double> CURRENT = Map.of("a", 1.0, "amps", 1.0, "ka", 1000.0);
    static final Map<String, Double> RATING = Map.of("kva", 1.0, "mva", 1000.0, "kw", 1.0, "mw", 1000.0);
    static final Map<String, Double> IMPEDANCE = of(Map.of("ohmperkm ohmkm ωkm", 1.0, "ohmperm ohmm ωm", 1000.0));

    /** Only their ratios count. */
    static final Map<String, Double> AMOUNT = of(Map.of("h hours hyear hyr ha pct", 1.0));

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

    /** Whether it is a unit that people write behind a number in a cell. */
    static boolean isUsual(String unit) {
        return Stream.of(LENGTH, SPEED, POWER, FORCE, ANGLE).anyMatch(units -> units.containsKey(Header.squash(unit)));
    }

    private static Map<String, Double> of(Map<String, Double> spellings) {
        Map<String, Double> units = new HashMap<>();
        spellings.forEach((names, factor) -> Stream.of(names.split(" ")).forEach(name -> units.put(name, factor)));
        return units;
    }
}
