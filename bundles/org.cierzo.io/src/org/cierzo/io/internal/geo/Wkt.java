package org.cierzo.io.internal.geo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cierzo.core.InputException;
import org.cierzo.core.support.Text;

/** A node of a coordinate system's well-known text: KEYWORD["name", numbers, further nodes]. */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
    private static final Pattern TOKEN = Pattern.compile("\"([^\"]*+)\"|([^\\s,\"\\[\\]()]++)\\s*+([\\[(])?|([\\])])");
    private static final int LONGEST = 20_000;

    /** By the start of their names in OGC's and ESRI's spellings. */
    private static final Map<String, String> PROJECTIONS = Map.of(
            "transversemercator$|gausskruger",
            "tmerc",
            "mercator([12]sp)?$",
            "merc",
            "lambertconformalconic([12]sp)?$",
            "lcc",
            "albers",
            "aea",
            "lambertazimuthal",
            "laea",
            "(oblique|double)stereographic",
            "sterea",
            "cassini",
            "cass");

    private static final Map<String, String> PARAMETERS = Map.of(
            "falseeasting",
            "x_0",
            "falsenorthing",
            "y_0",
            "centralmeridian",
            "lon_0",
            "longitudeofcenter",
            "lon_0",
            "latitudeoforigin",
            "lat_0",
            "latitudeofcenter",
            "lat_0",
            "scalefactor",
            "k",
            "standardparallel1",
            "lat_1",
            "standardparallel2",
            "lat_2");

    static Wkt parse(String text) {
        Wkt root = new Wkt("", new ArrayList<>(), new ArrayList<>());
        Deque<Wkt> open = new ArrayDeque<>(List.of(root));
        Matcher token = TOKEN.matcher(text.length() > LONGEST ? "" : text);
        while (!open.isEmpty() && token.find()) {
            if (token.group(4) != null) {
                open.pop();
            } else if (token.group(3) != null) {
                Wkt child = new Wkt(Text.lower(token.group(2)), new ArrayList<>(), new ArrayList<>());
                open.peek().children.add(child);
                open.push(child);
            } else {
                open.peek().values.add(token.group(token.group(1) == null ? 2 : 1));
            }
        }
        if (open.size() != 1 || root.children.isEmpty()) {
            throw new InputException("its coordinate system cannot be read");
        }
        Wkt first = root.children.get(0);
        return first.keyword.startsWith("compd")
                ? first.children.stream().findFirst().orElse(first)
                : first;
    }

    String name() {
        return values.isEmpty() ? "" : values.get(0);
    }

    /** The system that it names by its code, or else the one that its terms describe. */
    Crs system() {
        Optional<Epsg.Entry> coded = child("authority")
                .or(() -> child("id"))
                .filter(id -> id.name().equalsIgnoreCase("EPSG"))
                .flatMap(id -> Epsg.of((int) id.number(1)));
        if (coded.isPresent()) {
            return Crs.of(coded.get());
        }
        if (Text.lower(name() + child("projection").map(Wkt::name).orElse(""))
                .matches(".*(auxiliary.sphere|pseudo.mercator|popular.visualisation).*")) {
            return Crs.of("EPSG:3857");
        }
        Optional<Wkt> geographic = keyword.equals("geogcs") ? Optional.of(this) : child("geogcs");
        Optional<String> projection = keyword.equals("geogcs")
                ? Optional.of("longlat")
                : child("projection").flatMap(Wkt::projection);
        if (geographic.isEmpty() || projection.isEmpty()) {
            return Crs.of(Epsg.named(name())
                    .orElseThrow(() -> new InputException("its coordinate system '" + name() + "' is not known")));
        }
        Wkt datum = geographic.get().need("datum");
        Optional<Epsg.Entry> base = Epsg.onDatum(List.of(geographic.get().name(), datum.name()))
                .filter(any -> geographic.get().meridianDeg() == 0);
        Map<String, String> terms = new TreeMap<>(
                base.map(entry -> ProjTerms.parse(entry.definition()).values())
                        .orElseGet(() -> geographic.get().earth()));
        terms.put("proj", projection.get());
        if (!keyword.equals("geogcs")) {
            addParameters(terms, geographic.get());
        }
        return Crs.of(name(), new ProjTerms(terms), base.map(Epsg.Entry::name).orElse(""));
    }

    private Optional<String> projection() {
        return PROJECTIONS.keySet().stream()
                .filter(pattern -> Pattern.compile(pattern).matcher(plainName()).lookingAt())
                .findFirst()
                .map(PROJECTIONS::get);
    }

    private Map<String, String> earth() {
        Wkt spheroid = need("datum").need("spheroid");
        Map<String, String> terms = new TreeMap<>(Map.of("a", Text.plain(spheroid.number(1))));
        terms.put(spheroid.number(2) == 0 ? "b" : "rf", Text.plain(spheroid.number(spheroid.number(2) == 0 ? 1 : 2)));
        need("datum").child("towgs84").ifPresent(shift -> terms.put("towgs84", String.join(",", shift.values)));
        if (meridianDeg() != 0) {
            terms.put("pm", Text.plain(meridianDeg()));
        }
        return terms;
    }

    private double meridianDeg() {
        return child("primem").map(meridian -> meridian.number(1)).orElse(0.0);
    }

    private void addParameters(Map<String, String> terms, Wkt geographic) {
        double unitM = need("unit").number(1);
        double unitDeg = Double.parseDouble(
                Text.rounded(Math.toDegrees(geographic.need("unit").number(1)), 10));
        terms.put("to_meter", Text.plain(unitM));
        for (Wkt parameter : children) {
            String term = parameter.keyword.equals("parameter") ? PARAMETERS.get(parameter.plainName()) : null;
            if (term != null) {
                terms.put(
                        term,
                        Text.plain(parameter.number(1)
                                * (term.equals("k") ? 1 : term.matches("[xy]_0") ? unitM : unitDeg)));
            }
        }
        if (terms.get("proj").equals("lcc")) {
            terms.putIfAbsent("lat_1", terms.getOrDefault("lat_0", "0"));
        } else if (terms.get("proj").equals("merc") && terms.containsKey("lat_1")) {
            // The scale that makes this parallel true.
            double parallel = Math.toRadians(Double.parseDouble(terms.remove("lat_1")));
            double flattening = 1 / geographic.need("datum").need("spheroid").number(2);
            double eccentric =
                    Double.isFinite(flattening) ? flattening * (2 - flattening) * Math.pow(Math.sin(parallel), 2) : 0;
            terms.put("k", Text.plain(Math.cos(parallel) / Math.sqrt(1 - eccentric)));
        }
    }

    private String plainName() {
        return Text.lower(name()).replaceAll("[^a-z0-9]", "");
    }

    private Optional<Wkt> child(String wanted) {
        return children.stream().filter(child -> child.keyword.equals(wanted)).findFirst();
    }

    private Wkt need(String wanted) {
        return child(wanted).orElseThrow(() -> new InputException("its coordinate system states no " + wanted));
    }

    private double number(int index) {
        return Text.parse(index < values.size() ? values.get(index) : "").stream()
                .filter(number -> Math.abs(number) < 1e9)
                .findFirst()
                .orElseThrow(() -> new InputException("its coordinate system lacks the number of its " + keyword));
    }
}
