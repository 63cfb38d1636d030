package org.cierzo.core.crs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;

/**
 * The .prj file of ArcInfo's grids: a keyword and its value on each line, and then the projection's numbers.
 *
 * @param keywords with keys and values in lower case
 */
record ArcInfoPrj(Map<String, String> keywords, List<Double> parameters) {
    private static final Pattern START = Pattern.compile("(?im)^[ \\t]*+projection[ \\t]++\\w");

    /** ArcInfo's own abbreviations, with their codes in the register. */
    private static final Map<String, String> DATUMS = Map.of(
            "wgs72", "6322", "eur_m", "6230", "eur", "6230", "ed50", "6230", "ogb_m", "6277", "nar_c", "6269", "nas_c",
            "6267", "harn", "6152", "hpgn", "6152");

    private static final Map<String, String> SPHEROIDS = Map.ofEntries(
            Map.entry("wgs84", "WGS84"),
            Map.entry("grs80", "GRS80"),
            Map.entry("grs1980", "GRS80"),
            Map.entry("clarke1866", "clrk66"),
            Map.entry("int1909", "intl"),
            Map.entry("international1909", "intl"),
            Map.entry("international1924", "intl"),
            Map.entry("bessel", "bessel"),
            Map.entry("airy", "airy"),
            Map.entry("krasovsky", "krass"));

    static boolean isOne(String text) {
        return START.matcher(text).find();
    }

    static ArcInfoPrj parse(String text) {
        ArcInfoPrj read = new ArcInfoPrj(new HashMap<>(), new ArrayList<>());
        for (String line : text.lines().toList()) {
            String[] words = Text.lower(line).replaceFirst("/\\*.*", "").strip().split("\\s+");
            if (Text.parse(words[0]).isPresent()) {
                read.parameters.add(sexagesimal(words));
            } else {
                read.keywords.put(words[0], words.length > 1 ? words[1] : "");
            }
        }
        return read;
    }

    /** Zunits is a unit, the number of units in a metre, or NO. */
    Optional<Double> heightUnitM() {
        return unitM(value("zunits"));
    }

    Crs system() {
        String name = (Text.capitalised(value("projection")) + " " + value("zone") + value("fipszone")).strip();
        ProjTerms terms = projection().orElseThrow(() -> Description.lacking("'" + name + "'"));
        if (terms.projection().equals("longlat")) {
            terms = terms.with("to_degree", value("units").equals("ds") ? 1 / 3600.0 : 1);
        } else {
            double unitM = unitM(keywords.getOrDefault("units", "meters"))
                    .orElseThrow(() -> new InputException("the unit of its coordinate system is not known"));
            terms = terms.with("to_meter", unitM)
                    .with("x_0", terms.number("x_0", 0) + shift("xshift") * unitM)
                    .with("y_0", terms.number("y_0", 0) + shift("yshift") * unitM);
        }
        if (SPHEROIDS.containsKey(value("spheroid"))) {
            terms = terms.with("ellps", SPHEROIDS.get(value("spheroid")));
        } else if (value("datum").isEmpty()) {
            // ArcInfo's own default.
            terms = terms.with("ellps", "clrk66");
        }
        return CrsText.system(name, terms.with("datum", DATUMS.getOrDefault(value("datum"), value("datum"))));
    }

    private Optional<ProjTerms> projection() {
        return switch (value("projection")) {
            case "geographic" -> Optional.of(ProjTerms.parse("proj=longlat"));
            case "utm" -> Optional.of(ProjTerms.parse(utm()));
            case "stateplane" -> statePlane();
            case "transverse" -> listed("tmerc", "k", "lon_0", "lat_0", "x_0", "y_0");
            case "albers" -> listed("aea", "lat_1", "lat_2", "lon_0", "lat_0", "x_0", "y_0");
            case "lambert" -> listed("lcc", "lat_1", "lat_2", "lon_0", "lat_0", "x_0", "y_0");
            case "mercator" -> listed("merc", "lon_0", "lat_ts", "x_0", "y_0");
            case "polyconic" -> listed("poly", "lon_0", "lat_0", "x_0", "y_0");
            default -> Optional.empty();
        };
    }

    /** A southern zone is negative or has a Yshift. Without a zone, a longitude and a latitude in it are given. */
    private String utm() {
        double ofPlace =
                parameters.size() < 2 ? 0 : Math.copySign(Math.floor(parameters.get(0) / 6) + 31, parameters.get(1));
        double zone = Text.parse(value("zone")).orElse(ofPlace);
        return "proj=utm zone=" + Math.abs(zone) + (zone < 0 && shift("yshift") == 0 ? " south" : "");
    }

    private Optional<ProjTerms> statePlane() {
        String start = value("datum").matches("nad27|nas_c|") ? "NAD_1927_StatePlane_" : "NAD_1983_StatePlane_";
        String end = Text.format("_FIPS_%04.0f", Text.parse(value("fipszone")).orElse(0));
        return Epsg.systems()
                .filter(entry -> entry.names().stream().anyMatch(name -> name.startsWith(start) && name.endsWith(end)))
                .findFirst()
                .map(entry -> ProjTerms.parse(entry.definition()));
    }

    private Optional<ProjTerms> listed(String projection, String... keys) {
        if (parameters.size() != keys.length) {
            throw new InputException("its coordinate system needs " + Text.count(keys.length, "parameter"));
        }
        ProjTerms terms = ProjTerms.parse("proj=" + projection);
        for (int i = 0; i < keys.length; i++) {
            terms = terms.with(keys[i], parameters.get(i));
        }
        return Optional.of(terms);
    }

    private double shift(String key) {
        return new ProjTerms(Map.of(key, keywords.getOrDefault(key, "0"))).number(key, 0);
    }

    private String value(String key) {
        return keywords.getOrDefault(key, "");
    }

    /** ArcInfo's foot is the US survey foot. */
    private static Optional<Double> unitM(String unit) {
        double perMetre = Text.parse(unit).orElse(0);
        boolean plausible = perMetre > 1e-6 && perMetre < 1e6;
        return plausible ? Optional.of(1 / perMetre) : LengthUnits.metres(unit.equals("feet") ? "us-ft" : unit);
    }

    /** A number, or degrees, minutes and seconds. */
    private static double sexagesimal(String[] words) {
        double size = 0;
        for (int i = 0; i < Math.min(3, words.length); i++) {
            size += Math.abs(Text.parse(words[i]).orElse(0)) / Math.pow(60, i);
        }
        return words[0].startsWith("-") ? -size : size;
    }
}
