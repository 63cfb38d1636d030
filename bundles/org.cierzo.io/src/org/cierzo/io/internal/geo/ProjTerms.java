package org.cierzo.io.internal.geo;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cierzo.core.support.Text;

/** The terms of a PROJ string, without those that would make the library open a file. */
record ProjTerms(Map<String, String> values) {
    private static final Set<String> IGNORED =
            Set.of("no_defs", "type", "wktext", "nadgrids", "geoidgrids", "vunits", "init");
    private static final Map<String, String> METRES_PER_UNIT =
            Map.of("m", "1", "us-ft", "0.304800609601219", "ft", "0.3048");
    private static final Map<String, String> DEFAULTS =
            Map.of("lat_0", "0", "lon_0", "0", "x_0", "0", "y_0", "0", "k", "1", "to_meter", "1", "pm", "0");

    static ProjTerms parse(String text) {
        Map<String, String> values = new TreeMap<>();
        for (String term : text.strip().split("\\s+")) {
            int equals = term.indexOf('=');
            values.put(
                    term.substring(term.startsWith("+") ? 1 : 0, equals < 0 ? term.length() : equals),
                    equals < 0 ? "" : term.substring(equals + 1));
        }
        values.keySet().removeAll(IGNORED);
        return new ProjTerms(values);
    }

    String projection() {
        return values.getOrDefault("proj", "");
    }

    boolean isTransverseMercator() {
        return Set.of("utm", "tmerc").contains(projection());
    }

    boolean isDegrees() {
        return Set.of("longlat", "latlong").contains(projection());
    }

    boolean isMetres() {
        return !isDegrees()
                && values.getOrDefault("units", "m").equals("m")
                && Text.parse(values.getOrDefault("to_meter", "1")).orElse(0) == 1;
    }

    /** False if its places cannot be related to WGS 84 within a few metres. */
    boolean hasDatumShift() {
        return values.containsKey("towgs84")
                || !values.getOrDefault("datum", "NAD27").equals("NAD27")
                || Set.of("WGS84", "GRS80").contains(values.getOrDefault("ellps", ""))
                || values.getOrDefault("a", "").equals("6378137");
    }

    String text() {
        return values.entrySet().stream()
                .map(term -> "+" + term.getKey() + (term.getValue().isEmpty() ? "" : "=" + term.getValue()))
                .collect(Collectors.joining(" "));
    }

    /** Equal for two spellings of one system. */
    String key() {
        Map<String, String> key = new TreeMap<>(values);
        if (projection().equals("utm")) {
            key.putAll(Map.of(
                    "proj",
                    "tmerc",
                    "k",
                    "0.9996",
                    "x_0",
                    "500000",
                    "y_0",
                    key.remove("south") == null ? "0" : "10000000",
                    "lon_0",
                    Text.plain(
                            6 * Text.parse(Objects.toString(key.remove("zone"))).orElse(0) - 183)));
        }
        Optional.ofNullable(key.remove("k_0")).ifPresent(scale -> key.put("k", scale));
        Optional.ofNullable(key.remove("units"))
                .ifPresent(unit -> key.put("to_meter", METRES_PER_UNIT.getOrDefault(unit, unit)));
        if (key.remove("datum", "WGS84")) {
            key.put("ellps", "WGS84");
        }
        key.replaceAll((name, value) -> Text.parse(value).stream()
                .mapToObj(number -> Text.rounded(number, 9))
                .findFirst()
                .orElse(value));
        DEFAULTS.forEach(key::remove);
        if (key.containsKey("lat_1") && key.getOrDefault("lat_2", "").compareTo(key.get("lat_1")) > 0) {
            key.put("lat_1", key.put("lat_2", key.get("lat_1")));
        }
        return key.toString();
    }
}
