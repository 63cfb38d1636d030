package org.cierzo.io.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.text.Text;

/** What the lines above a table say about its columns. */
final class Preamble {
    private static final Pattern CHANNEL = Pattern.compile("(?i)channel[ #:,]*(\\d{1,3})");
    private static final Pattern PROPERTY = Pattern.compile("(?i)(height|units?)[:,]? (.{1,20})");
    private static final Pattern CHANNEL_MEAN = Pattern.compile("(?i)ch(\\d{1,3}) ?avg");
    private static final Pattern HEIGHT = Pattern.compile(
            "(?i)(?<![\\p{L} ] )(?<!\\p{L})(?:(?:hub|measurement|sensor|anemometer)[ _-]?)?(?:height|(?:naben|mess)?höhe|altura|hauteur)(?: ?[(\\[](m|ft)[)\\]])? ?[=: ] ?(\\d{1,3}(?:[.,]\\d{1,2})?)(?![\\d.,]) ?(ft|feet)?");
    private static final Pattern SPEED_UNIT = Pattern.compile(
            "(?i)(?<![\\p{L}/])((?:0\\.1 )?m/s|km/h|kph|mph|miles per hour|knots?|kts?|knoten|nudos|n(?:oe|œ)uds|ft/s)(?![\\p{L}/])");
    private static final Pattern LENGTH_UNIT = Pattern.compile(
            "(?i)(?:units?|coordinates|koordinaten|einheit|coordenadas|unidades|coordonnées|unités?)\\b.{0,30}?(?<![\\p{L}/])(us survey f[eo]{2}t|ftus|feet|ft|km|pies|pieds)(?![\\p{L}/])");

    private final List<String> lines;

    Preamble(Heading heading) {
        String gap = heading.delimiter() == ',' ? ", " : " ";
        lines = heading.above().stream()
                .map(row -> row.cells().stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(gap)))
                .map(line -> line.substring(0, Math.min(line.length(), 500)).replace(":,", ":"))
                .toList();
    }

    /** NRG's older loggers title a column CH1Avg, and describe each channel above. Any other title stays. */
    String described(String title) {
        Matcher wanted = CHANNEL_MEAN.matcher(title);
        Map<String, String> properties = new HashMap<>();
        boolean within = false;
        for (String line : wanted.matches() ? lines : List.<String>of()) {
            Matcher channel = CHANNEL.matcher(line);
            Matcher property = PROPERTY.matcher(line);
            if (channel.matches()) {
                within = Integer.parseInt(channel.group(1)) == Integer.parseInt(wanted.group(1));
            } else if (within && property.matches()) {
                properties.put(Text.lower(property.group(1)).substring(0, 4), property.group(2));
            }
        }
        String unit = properties.getOrDefault("unit", "");
        String quantity = Units.SPEED.containsKey(Header.squash(unit))
                ? "speed"
                : Units.ANGLE.containsKey(Header.squash(unit)) ? "direction" : "";
        return quantity.isEmpty()
                ? title
                : "CH" + wanted.group(1) + " " + quantity + " " + properties.getOrDefault("heig", "") + " (" + unit
                        + ")";
    }

    /** Gives a title the unit and the height that it lacks, if the lines state just one. */
    Header complete(Header header, String title, TableNotes notes) {
        OptionalDouble factor = header.factor();
        boolean speed = header.column().units() == Units.SPEED;
        if (factor.isEmpty() && (speed || header.column() == Column.X || header.column() == Column.Y)) {
            Map<Double, String> units = new TreeMap<>();
            found(speed ? SPEED_UNIT : LENGTH_UNIT)
                    .forEach(match ->
                            header.factorOf(match.group(1)).ifPresent(each -> units.put(each, match.group(1))));
            if (units.size() > 1) {
                notes.warn("'" + title + "' has no unit, and the lines above name "
                        + String.join(" and ", units.values()) + "; it is read in " + (speed ? "m/s" : "metres")
                        + ", unless import.titles gives another");
            } else if (!units.isEmpty() && !units.containsKey(1.0)) {
                factor = OptionalDouble.of(units.keySet().iterator().next());
                notes.note("'" + title + "' is read in "
                        + units.values().iterator().next() + ", as the lines above say");
            } else if (!units.isEmpty()) {
                factor = OptionalDouble.of(1);
            }
        }
        OptionalDouble heightM = header.heightM();
        if (heightM.isEmpty() && speed) {
            double[] heightsM = found(HEIGHT)
                    .mapToDouble(Preamble::heightM)
                    .filter(each -> each >= 1)
                    .distinct()
                    .toArray();
            if (heightsM.length == 1) {
                heightM = OptionalDouble.of(heightsM[0]);
                notes.note("'" + title + "' is the wind at " + Text.plain(heightsM[0]) + " m, as the lines above say");
            }
        }
        return new Header(header.column(), factor, heightM, header.mean(), header.doubtful());
    }

    private static double heightM(MatchResult match) {
        boolean feet = "ft".equalsIgnoreCase(match.group(1)) || match.group(3) != null;
        return Text.scaled(Double.parseDouble(match.group(2).replace(',', '.')), feet ? Units.LENGTH.get("ft") : 1);
    }

    private Stream<MatchResult> found(Pattern pattern) {
        return lines.stream().flatMap(line -> pattern.matcher(line).results());
    }
}
