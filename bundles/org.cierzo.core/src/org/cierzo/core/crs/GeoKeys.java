package org.cierzo.core.crs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Text;

/**
 * The keys by which GeoTIFF 1.1 describes a coordinate system.
 *
 * @param numbers by the number of their key
 * @param citations all the texts, with bars between
 */
public record GeoKeys(Map<Integer, List<Double>> numbers, String citations) {
    private static final int MODEL = 1024;
    private static final int RASTER = 1025;
    private static final int GEOGRAPHIC = 2048;
    private static final int DATUM = 2050;
    private static final int PRIME_MERIDIAN = 2051;
    private static final int ANGULAR_UNIT = 2054;
    private static final int ELLIPSOID = 2056;
    private static final int PRIME_MERIDIAN_DEG = 2061;
    private static final int SHIFT = 2062;
    private static final int PROJECTED = 3072;
    private static final int CONVERSION = 3074;
    private static final int METHOD = 3075;
    private static final int LINEAR_UNIT = 3076;
    private static final int LINEAR_UNIT_M = 3077;
    private static final int VERTICAL = 4096;
    private static final int VERTICAL_UNIT = 4099;
    private static final int USER_DEFINED = 32_767;
    private static final int GREENWICH = 8901;
    private static final List<Integer> DEGREES = List.of(0, 9102, 9122);

    private static final Map<Integer, Method> METHODS = Map.ofEntries(
            Map.entry(1, Method.TRANSVERSE_MERCATOR),
            Map.entry(3, Method.HOTINE_NATURAL),
            Map.entry(7, Method.MERCATOR),
            Map.entry(8, Method.LAMBERT),
            Map.entry(9, Method.LAMBERT),
            Map.entry(10, Method.AZIMUTHAL_EQUAL_AREA),
            Map.entry(11, Method.ALBERS),
            Map.entry(12, Method.AZIMUTHAL_EQUIDISTANT),
            Map.entry(14, Method.STEREOGRAPHIC),
            Map.entry(15, Method.POLAR),
            Map.entry(16, Method.DOUBLE_STEREOGRAPHIC),
            Map.entry(18, Method.CASSINI),
            Map.entry(22, Method.POLYCONIC),
            Map.entry(26, Method.NEW_ZEALAND),
            Map.entry(27, Method.SOUTH_ORIENTED),
            Map.entry(9815, Method.HOTINE_CENTRE));

    /** The keys that can give each PROJ term. Programs differ in which they use. */
    private static final Map<String, List<Integer>> PARAMETERS = Map.of(
            "lat_1", List.of(3078),
            "lat_2", List.of(3079),
            "lon_0", List.of(3095, 3084, 3080, 3088),
            "lat_0", List.of(3085, 3081, 3089),
            "x_0", List.of(3086, 3082, 3090),
            "y_0", List.of(3087, 3083, 3091),
            "k", List.of(3092, 3093),
            "alpha", List.of(3094),
            "gamma", List.of(3096));

    private static final Map<String, List<Integer>> AXES =
            Map.of("a", List.of(2057), "b", List.of(2058), "rf", List.of(2059));

    public boolean isPixelPoint() {
        return code(RASTER) == 2;
    }

    /** The metres upwards in one unit of heights. A vertical system tells a depth from a height. */
    public Optional<Double> heightUnitM() {
        Optional<Double> ofSystem = Epsg.heightUnitM(code(VERTICAL))
                .or(() -> Epsg.heightUnitM(code(PROJECTED)))
                .or(() -> embedded().flatMap(CrsText::heightUnitM));
        return LengthUnits.metres(code(VERTICAL_UNIT))
                .map(unitM -> Math.copySign(unitM, ofSystem.orElse(1.0)))
                .or(() -> ofSystem);
    }

    /** In a form that {@link Crs#of} reads, or refuses by its name. */
    public Optional<String> system() {
        boolean degrees = code(MODEL) == 2
                || code(MODEL) == 0 && Stream.of(PROJECTED, CONVERSION, METHOD).noneMatch(numbers::containsKey);
        int code = code(degrees ? GEOGRAPHIC : PROJECTED);
        Optional<Epsg.Entry> entry = Epsg.system(code);
        if (entry.isPresent() && !degrees && hasOtherUnit(entry.get())) {
            ProjTerms terms = ProjTerms.parse(entry.get().definition()).with("to_meter", unitM().orElseThrow());
            return Optional.of(terms.with("datum", entry.get().datum())
                    .with("title", title())
                    .toString());
        }
        if (entry.isPresent() || code != 0 && embedded().isEmpty()) {
            return Optional.of("EPSG:" + code);
        }
        return embedded()
                .or(() -> (degrees ? Optional.of(ProjTerms.parse("proj=longlat")) : projection())
                        .filter(any -> DEGREES.contains(code(ANGULAR_UNIT)))
                        .flatMap(this::onEarth)
                        .map(terms -> terms.with("title", title()).toString()))
                .or(() -> Optional.of("LOCAL_CS[\"" + title().replace('_', ' ') + "\"]")
                        .filter(any -> numbers.containsKey(PROJECTED) || numbers.containsKey(GEOGRAPHIC)));
    }

    /** ArcGIS and GDAL write what the keys cannot say as text. */
    private Optional<String> embedded() {
        Matcher text = Pattern.compile("(PROJCS|GEOGCS)\\[[^|]*+").matcher(citations);
        return text.find() ? Optional.of(text.group()) : Optional.empty();
    }

    private String title() {
        return cited("^(?:\\w+ Name = )?").replaceFirst("^$", "unnamed");
    }

    private String cited(String start) {
        Matcher found = Pattern.compile(start + "([^|]{0,100})").matcher(citations);
        return found.find() ? found.group(1).strip().replaceAll("[\\s\"'\\[\\]]", "_") : "";
    }

    private boolean hasOtherUnit(Epsg.Entry entry) {
        double listedM = ProjTerms.parse(entry.definition()).number("to_meter", 1);
        return unitM().filter(unitM -> Math.abs(unitM / listedM - 1) > 1e-8).isPresent();
    }

    private Optional<Double> unitM() {
        return LengthUnits.metres(code(LINEAR_UNIT)).or(() -> number(List.of(LINEAR_UNIT_M)));
    }

    private Optional<ProjTerms> projection() {
        Optional<Double> unitM = numbers.containsKey(LINEAR_UNIT) ? unitM() : Optional.of(1.0);
        return unitM.flatMap(each -> Optional.ofNullable(METHODS.get(code(METHOD)))
                .map(method -> method.inProjsWords(with(method.terms(), PARAMETERS, each)))
                .or(() -> Epsg.systems()
                        .filter(entry -> entry.conversion().equals(Integer.toString(code(CONVERSION))))
                        .findFirst()
                        .map(entry -> ProjTerms.parse(entry.definition())))
                .map(terms -> terms.with("to_meter", each)));
    }

    /** Empty if the keys give neither a datum nor an ellipsoid. */
    private Optional<ProjTerms> onEarth(ProjTerms projection) {
        Optional<Datum> datum = Epsg.system(code(GEOGRAPHIC))
                .flatMap(entry -> Epsg.datum(entry.datum()))
                .or(() -> Epsg.datum(code(DATUM)));
        ProjTerms terms = with(projection, AXES, 1)
                .with("datum", datum.map(known -> "" + known.code()).orElse(cited("Datum = ")));
        Optional<Ellipsoid> listed = Epsg.ellipsoid(code(ELLIPSOID));
        if (!terms.has("a") && listed.isPresent()) {
            terms = terms.with("a", listed.get().majorM())
                    .with("b", listed.get().minorM());
        }
        if (numbers.containsKey(SHIFT)) {
            terms = terms.with("towgs84", Lists.join(numbers.get(SHIFT), Text::plain, ","));
        }
        Optional<Double> meridianDeg = number(List.of(PRIME_MERIDIAN_DEG));
        boolean placed = datum.isPresent()
                || terms.has("a")
                        && (meridianDeg.isPresent() || List.of(0, GREENWICH).contains(code(PRIME_MERIDIAN)));
        return Optional.of(meridianDeg.isPresent() ? terms.with("pm", meridianDeg.get()) : terms)
                .filter(any -> placed);
    }

    private ProjTerms with(ProjTerms start, Map<String, List<Integer>> keys, double unitM) {
        ProjTerms terms = start;
        for (Map.Entry<String, List<Integer>> term : keys.entrySet()) {
            Optional<Double> value = number(term.getValue());
            if (value.isPresent()) {
                terms = terms.with(term.getKey(), value.get() * (term.getKey().matches("[xy]_0") ? unitM : 1));
            }
        }
        return terms;
    }

    /** Zero if the file lacks it, or defines its own. */
    private int code(int key) {
        int code = number(List.of(key)).orElse(0.0).intValue();
        return code == USER_DEFINED ? 0 : code;
    }

    private Optional<Double> number(List<Integer> keys) {
        return keys.stream()
                .flatMap(key -> numbers.getOrDefault(key, List.of()).stream())
                .findFirst();
    }
}
