package org.cierzo.core.crs;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;

/** The terms of a PROJ string, in degrees and metres, with one spelling for each. */
record ProjTerms(Map<String, String> values) {
    static final double FOOT_M = 0.3048;
    static final double US_FOOT_M = 1200 / 3937.0;

    private static final Map<String, String> SYNONYMS =
            Map.of("k_0", "k", "lonc", "lon_0", "no_off", "no_uoff", "azi", "alpha");
    private static final Map<String, Double> UNITS_M =
            Map.of("m", 1.0, "km", 1000.0, "ft", FOOT_M, "us-ft", US_FOOT_M, "yd", 0.9144);

    ProjTerms {
        Map<String, String> given = values;
        values = new TreeMap<>();
        for (Map.Entry<String, String> term : given.entrySet()) {
            values.put(SYNONYMS.getOrDefault(term.getKey(), term.getKey()), term.getValue());
        }
        Optional<Double> unitM = Optional.ofNullable(values.get("units")).map(UNITS_M::get);
        if (unitM.isPresent()) {
            values.remove("units");
            values.put("to_meter", Text.plain(unitM.get()));
        }
        String projection = values.getOrDefault("proj", "");
        if (projection.equals("utm")) {
            double zone = Text.parse(values.getOrDefault("zone", "")).orElse(0);
            values.remove("zone");
            values.put("proj", zone >= 1 && zone <= 60 ? "tmerc" : "");
            values.putAll(Map.of("k", "0.9996", "x_0", "500000", "lon_0", Text.plain(6 * zone - 183)));
            values.put("y_0", values.remove("south") == null ? "0" : "10000000");
        } else if (Set.of("latlong", "lonlat", "latlon").contains(projection)) {
            values.put("proj", "longlat");
        } else if (projection.equals("etmerc")) {
            values.put("proj", "tmerc");
        }
    }

    static ProjTerms parse(String text) {
        Map<String, String> values = new TreeMap<>();
        for (String term : text.strip().split("[\\s\"']+")) {
            String[] sides = term.substring(term.startsWith("+") ? 1 : 0).split("=", 2);
            values.put(sides[0], sides.length > 1 ? sides[1] : "");
        }
        return new ProjTerms(values);
    }

    String projection() {
        return text("proj");
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    /** Empty if it has none. */
    String text(String key) {
        return values.getOrDefault(key, "");
    }

    /** The keys of a list that is written as PROJ writes its terms, with spaces between. */
    static Set<String> keys(String spaced) {
        return Set.of(spaced.split(" "));
    }

    double number(String key, double usual) {
        return has(key)
                ? Text.parse(text(key)).stream()
                        .filter(number -> Math.abs(number) < 1e9)
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                "its coordinate system has '" + text(key) + "' as its " + key + ", and not a number"))
                : usual;
    }

    double radians(String key) {
        return Math.toRadians(number(key, 0));
    }

    ProjTerms with(String key, String value) {
        Map<String, String> more = new TreeMap<>(values);
        more.put(key, value);
        return new ProjTerms(more);
    }

    ProjTerms with(String key, double value) {
        return with(key, Text.plain(value));
    }

    @Override
    public String toString() {
        return values.entrySet().stream()
                .map(term -> "+" + term.getKey() + (term.getValue().isEmpty() ? "" : "=" + term.getValue()))
                .collect(Collectors.joining(" "));
    }

    ProjTerms without(Set<String> keys) {
        Map<String, String> fewer = new TreeMap<>(values);
        fewer.keySet().removeAll(keys);
        return new ProjTerms(fewer);
    }
}
