package org.cierzo.core.crs;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cierzo.core.text.Text;

/** Writes a system as OGC's well-known text of 2001, in GDAL's spelling. */
final class WktWriter {
    private WktWriter() {}

    static String text(Optional<Integer> code, String name, Datum datum, Ellipsoid figure, ProjTerms terms) {
        String inverseFlattening = figure.isSphere() ? "0" : Text.rounded(1 / figure.flattening(), 12);
        String spheroid = node("SPHEROID", "Ellipsoid", Text.plain(figure.majorM()) + "," + inverseFlattening);
        String datumName = datum.name().replaceAll("\\W+", "_").replaceFirst("_ensemble$|_$", "");
        String datumCode = authority(Optional.of(datum.code()).filter(number -> number != 0));
        double meridianDeg = datum.meridianDeg();
        String meridian = node("PRIMEM", meridianDeg == 0 ? "Greenwich" : "Other", Text.plain(meridianDeg));
        String degree = node("UNIT", "degree", Text.rounded(Math.toRadians(terms.number("to_degree", 1)), 15));
        String geographic = String.join(",", node("DATUM", datumName, spheroid + datumCode), meridian, degree);
        if (terms.projection().equals("longlat")) {
            return node("GEOGCS", name, geographic + authority(code));
        }
        double unitM = terms.number("to_meter", 1);
        String base = node("GEOGCS", name.replaceFirst(" / .*", ""), geographic);
        String unit = node("UNIT", unitM == 1 ? "metre" : "unit", Text.plain(unitM));
        String parts = String.join(",", base, projection(terms, unitM), unit);
        return node("PROJCS", name, parts + axes(terms) + authority(code));
    }

    private static String projection(ProjTerms given, double unitM) {
        ProjTerms terms = inGdalsWords(given);
        boolean polar = terms.projection().equals("stere") && Math.abs(terms.number("lat_0", 0)) == 90;
        boolean centred = terms.projection().matches("omerc|labrd|aea|laea|aeqd|.*krovak");
        return "PROJECTION[\"" + method(terms, polar) + "\"]"
                + parameter(
                        centred ? "latitude_of_center" : "latitude_of_origin",
                        terms.number(polar && terms.has("lat_ts") ? "lat_ts" : "lat_0", 0))
                + parameter(centred ? "longitude_of_center" : "central_meridian", terms.number("lon_0", 0))
                + stated(terms, "standard_parallel_1", terms.projection().endsWith("merc") ? "lat_ts" : "lat_1")
                + stated(terms, "standard_parallel_2", "lat_2")
                + stated(
                        terms,
                        terms.projection().equals("mod_krovak") ? "co-latitude_of_cone_axis" : "azimuth",
                        "alpha")
                + stated(terms, "rectified_grid_angle", "gamma")
                + stated(terms, "height", "h_0")
                + (terms.projection().endsWith("krovak") ? parameter("pseudo_standard_parallel_1", 78.5) : "")
                + (terms.has("k") || terms.projection().matches("tmerc|omerc|sterea")
                        ? parameter("scale_factor", terms.number("k", 1))
                        : "")
                + parameter("false_easting", terms.number("x_0", 0) / unitM)
                + parameter("false_northing", terms.number("y_0", 0) / unitM);
    }

    /** The older text has no name for the Swiss projection, or for a tangent cone with its origin elsewhere. */
    private static ProjTerms inGdalsWords(ProjTerms terms) {
        if (terms.projection().equals("somerc")) {
            return terms.with("proj", "omerc").with("alpha", 90).with("gamma", 90);
        }
        if (!terms.projection().equals("lcc") || terms.has("lat_2") || !terms.has("lat_1")) {
            return terms;
        }
        return terms.number("lat_1", 0) == terms.number("lat_0", 0)
                ? terms.without(Set.of("lat_1"))
                : terms.with("lat_2", terms.text("lat_1"));
    }

    private static String method(ProjTerms terms, boolean polar) {
        Set<?> given = terms.values().entrySet();
        Method method = Stream.of(Method.values())
                .filter(each -> given.containsAll(each.terms().values().entrySet()))
                .filter(each -> (each == Method.POLAR) == polar)
                .max(Comparator.comparingInt(each -> each.terms().values().size()))
                .orElseThrow();
        if (method == Method.LAMBERT) {
            // Only ESRI's name takes two parallels and a scale.
            return method.written() + (!terms.has("lat_2") ? "_1SP" : terms.number("k", 1) == 1 ? "_2SP" : "");
        }
        if (method == Method.MODIFIED_KROVAK && !terms.has("axis")) {
            return method.written() + "_North_Orientated";
        }
        return method == Method.MERCATOR && terms.has("lat_ts") ? "Mercator_2SP" : method.written();
    }

    private static String axes(ProjTerms terms) {
        return switch (terms.text("axis")) {
            case "wsu" -> ",AXIS[\"Westing\",WEST],AXIS[\"Southing\",SOUTH]";
            case "swu" -> ",AXIS[\"Southing\",SOUTH],AXIS[\"Westing\",WEST]";
            default -> "";
        };
    }

    private static String stated(ProjTerms terms, String name, String key) {
        return terms.has(key) ? parameter(name, terms.number(key, 0)) : "";
    }

    private static String parameter(String name, double value) {
        return "," + node("PARAMETER", name, Text.rounded(value, 15));
    }

    private static String authority(Optional<Integer> code) {
        return code.map(number -> "," + node("AUTHORITY", "EPSG", "\"" + number + "\""))
                .orElse("");
    }

    private static String node(String keyword, String name, String content) {
        return keyword + "[\"" + name.replace('"', '\'') + "\"," + content + "]";
    }
}
