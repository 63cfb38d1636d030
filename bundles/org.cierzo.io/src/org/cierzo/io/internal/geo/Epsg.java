package org.cierzo.io.internal.geo;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.support.Text;

/** The EPSG register, as Proj4J ships it. */
final class Epsg {
    /** A system with its PROJ string. */
    record Entry(int code, String name, String definition) {}

    private static final Pattern DATUM = Pattern.compile("(\\d+)=GEOGCS\\[\"([^\"]*)\", DATUM\\[\"([^\"]*)\".*");
    private static final Map<Integer, Entry> ENTRIES = lines("nad/epsg", Epsg::entries);

    private Epsg() {}

    static Optional<Entry> of(int code) {
        return Optional.ofNullable(ENTRIES.get(code));
    }

    /** Several datums may have the same terms, so the name of the one that is meant comes first. */
    static Optional<Entry> with(ProjTerms terms, String datumName) {
        String key = terms.key();
        String family = terms.isTransverseMercator() ? "(utm|tmerc)" : Pattern.quote(terms.projection());
        Pattern start = Pattern.compile("\\+proj=" + family + " ");
        return ENTRIES.values().stream()
                .filter(entry -> start.matcher(entry.definition()).lookingAt())
                .filter(entry -> ProjTerms.parse(entry.definition()).key().equals(key))
                .min(Comparator.comparing((Entry entry) ->
                                !entry.name().equals(datumName) && !entry.name().startsWith(datumName + " /"))
                        .thenComparing(entry -> entry.name().contains(" + "))
                        .thenComparing(entry -> !entry.name().matches(".* UTM zone \\d+[NS]")));
    }

    static Optional<Entry> named(String name) {
        return ENTRIES.values().stream()
                .filter(entry -> plain(entry.name()).equals(plain(name)))
                .findFirst();
    }

    /** The geographic system of a datum, by the name that EPSG or ESRI gives to either. */
    static Optional<Entry> onDatum(List<String> names) {
        Set<String> wanted = names.stream().map(Epsg::plain).collect(Collectors.toSet());
        return lines(
                "wkt/epsg.properties",
                all -> all.filter(line -> line.startsWith("=GEOGCS", 4))
                        .map(DATUM::matcher)
                        .filter(Matcher::matches)
                        .filter(parts ->
                                wanted.contains(plain(parts.group(2))) || wanted.contains(plain(parts.group(3))))
                        .flatMap(parts -> of(Integer.parseInt(parts.group(1))).stream())
                        .min(Comparator.comparing((Entry entry) -> entry.code() / 100 != 42 && entry.code() / 100 != 43)
                                .thenComparingInt(Entry::code)));
    }

    static Optional<String> wkt(int code) {
        String start = code + "=";
        return lines(
                "wkt/epsg.properties",
                all -> all.filter(line -> line.startsWith(start))
                        .findFirst()
                        .map(line -> line.substring(start.length())));
    }

    /** D_North_American_1983 and North American Datum 1983 come out alike. */
    private static String plain(String name) {
        return Text.lower(name).replaceAll("^d_|^gcs_|datum|[^a-z0-9+]", "").replaceAll("19(\\d\\d)", "$1");
    }

    private static Map<Integer, Entry> entries(Stream<String> lines) {
        Map<Integer, Entry> entries = new TreeMap<>();
        String name = "";
        for (String line : lines.toList()) {
            if (line.startsWith("<")) {
                int code = Integer.parseInt(line.substring(1, line.indexOf('>')));
                entries.put(
                        code,
                        new Entry(
                                code,
                                name,
                                line.substring(line.indexOf('>') + 1, line.lastIndexOf('<'))
                                        .strip()));
            } else if (line.startsWith("# ")) {
                name = line.substring(2).strip();
            }
        }
        return entries;
    }

    private static <T> T lines(String resource, Function<Stream<String>, T> use) {
        try (BufferedReader text = new BufferedReader(new InputStreamReader(
                Epsg.class.getResourceAsStream("/proj4/" + resource), StandardCharsets.ISO_8859_1))) {
            return use.apply(text.lines());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
