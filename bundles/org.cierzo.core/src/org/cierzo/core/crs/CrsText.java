package org.cierzo.core.crs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;
import org.locationtech.proj4j.Registry;

/** Reads the ways in which files and users write a coordinate system. */
public final class CrsText {
    static final int WEB_MERCATOR = 3857;

    private static final int LONGEST = 50_000;

    /** EPSG:25832, OGC's URNs and URLs, and a second code for heights. */
    private static final Pattern CODE = Pattern.compile(
            "(?i)(?:^|epsg(?::[\\d.]*:|/[\\d.]+/|\\.xml#|\\W{0,2})|esri:+|\\+)" + "(\\d{4,6})(?![\\d.:/])");

    /** ESRI's codes for Web Mercator, from before it had one of EPSG's. */
    private static final Set<Integer> ESRI_WEB_MERCATOR = Set.of(102_100, 102_113);

    /** The datums that PROJ strings can name. */
    private static final Map<String, Integer> DATUMS = Map.ofEntries(
            Map.entry("wgs84", 6326),
            Map.entry("nad83", 6269),
            Map.entry("nad27", 6267),
            Map.entry("ggrs87", 6121),
            Map.entry("potsdam", 6314),
            Map.entry("carthage", 6223),
            Map.entry("hermannskogel", 6312),
            Map.entry("ire65", 6299),
            Map.entry("nzgd49", 6272),
            Map.entry("osgb36", 6277));

    /** Those that are read apart from the projection, or change no place. */
    private static final Set<String> OTHER_TERMS =
            ProjTerms.keys("datum ellps a b rf f R pm towgs84 nadgrids geoidgrids geoid_crs vunits vto_meter"
                    + " no_defs type wktext over approx title");

    private CrsText() {}

    /** The metres upwards in one unit of its heights, if it says. That may be so though its plane is not understood. */
    public static Optional<Double> heightUnitM(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        if (text.contains("[")) {
            return WktReader.heightUnitM(Wkt.parse(text));
        }
        if (ArcInfoPrj.isOne(text)) {
            return ArcInfoPrj.parse(text).heightUnitM();
        }
        if (text.contains("+proj=")) {
            ProjTerms terms = ProjTerms.parse(text);
            return terms.has("vto_meter")
                    ? Optional.of(terms.number("vto_meter", 1))
                    : LengthUnits.metres(terms.text("vunits"));
        }
        return codes(text).stream()
                .flatMap(code -> Epsg.heightUnitM(code).stream())
                .findFirst();
    }

    static Crs system(String text) {
        String bare = text.strip();
        if (bare.length() > LONGEST) {
            throw new InputException("its coordinate system cannot be read");
        }
        if (bare.contains("[")) {
            return WktReader.system(Wkt.parse(bare));
        }
        if (ArcInfoPrj.isOne(bare)) {
            return ArcInfoPrj.parse(bare).system();
        }
        if (bare.contains("+proj=")) {
            ProjTerms terms = ProjTerms.parse(bare.substring(bare.indexOf('+')));
            return system(terms.has("title") ? terms.text("title").replace('_', ' ') : bare, terms);
        }
        int code = codes(bare.matches("(?i)(.*CRS:?84h?|WGS ?84)") ? Crs.WGS84 : bare).stream()
                .findFirst()
                .orElseThrow(
                        () -> new InputException("a coordinate system must be written as EPSG:N, not '" + bare + "'"));
        return Description.system(Epsg.system(ESRI_WEB_MERCATOR.contains(code) ? WEB_MERCATOR : code)
                .orElseThrow(() -> new InputException("EPSG:" + code + " is not a known coordinate system")));
    }

    /** Beside PROJ's own names, a datum may be given by any name or by the code that the register has for it. */
    static Crs system(String name, ProjTerms terms) {
        String called = terms.text("datum");
        Optional<Datum> known = called.matches("\\d{4}")
                ? Epsg.datum(Integer.parseInt(called))
                : Optional.ofNullable(DATUMS.get(Text.lower(called)))
                        .flatMap(Epsg::datum)
                        .or(() -> Epsg.datum(called, Ellipsoid.WGS84));
        Ellipsoid figure = ellipsoid(terms)
                .or(() -> known.map(Datum::ellipsoid))
                .or(() -> Optional.of(Ellipsoid.WGS84).filter(any -> called.isEmpty()))
                .orElseThrow(
                        () -> new InputException("the datum '" + called + "' of its coordinate system is not known"));
        List<DatumShift> shifts = terms.has("towgs84")
                ? List.of(DatumShift.stated(List.of(terms.text("towgs84").split(","))))
                : List.of();
        boolean wgs84 = terms.text("ellps").equals("WGS84") && shifts.stream().allMatch(DatumShift.NONE::equals);
        int code = known.map(Datum::code).orElse(wgs84 && called.isEmpty() ? DATUMS.get("wgs84") : 0);
        double meridianDeg = terms.has("pm")
                ? meridianDeg(terms)
                : known.map(Datum::meridianDeg).orElse(0.0);
        Datum datum = new Datum(code, called.isEmpty() ? "unnamed" : called, figure, meridianDeg, shifts);
        return new Description(name, Optional.empty(), datum, terms.without(OTHER_TERMS)).system();
    }

    private static Optional<Ellipsoid> ellipsoid(ProjTerms terms) {
        if (terms.has("R")) {
            return Optional.of(Ellipsoid.of(terms.number("R", 0), 0));
        }
        if (terms.has("a")) {
            double majorM = terms.number("a", 0);
            return Optional.of(
                    terms.has("rf")
                            ? Ellipsoid.of(majorM, terms.number("rf", 0))
                            : new Ellipsoid(majorM, terms.number("b", majorM * (1 - terms.number("f", 0)))));
        }
        return Optional.of(terms.text("ellps"))
                .filter(name -> !name.isEmpty())
                .map(name -> Optional.ofNullable(new Registry().getEllipsoid(name))
                        .map(found -> new Ellipsoid(found.getA(), found.getB()))
                        .orElseThrow(() -> new InputException(
                                "the ellipsoid '" + name + "' of its coordinate system is not known")));
    }

    private static double meridianDeg(ProjTerms terms) {
        return switch (Text.lower(terms.text("pm"))) {
            case "greenwich" -> 0;
            case "paris" -> 2.33722917;
            case "ferro" -> -17.666666667;
            case "rome" -> 12.452333333;
            case "lisbon" -> -9.131906111;
            case "madrid" -> -3.687375;
            case "oslo" -> 10.722916667;
            default -> terms.number("pm", 0);
        };
    }

    private static List<Integer> codes(String text) {
        Matcher found = CODE.matcher(text.strip());
        return text.matches("(?is)\\s*\\d{4,6}(\\+\\d{4,6})?\\s*|.*(epsg|esri).*")
                ? found.results().map(code -> Integer.valueOf(code.group(1))).toList()
                : List.of();
    }
}
