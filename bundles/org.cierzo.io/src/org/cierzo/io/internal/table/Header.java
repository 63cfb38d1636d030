package org.cierzo.io.internal.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.support.Text;

/**
 * What the title of a column means.
 *
 * @param factor turns its values into Cierzo's unit; absent if it states none
 * @param heightM of the sensor, as in Spd80mN
 * @param doubtful it has something in brackets that is not a known unit
 */
record Header(Column column, OptionalDouble factor, OptionalDouble heightM, boolean doubtful) {
    /** A sensor's mean, and not its deviation or its extremes. */
    private static final Pattern SENSOR = Pattern.compile(
            "(?:.*~)?(u|v|spd|wspd|ws|speed|windspeed|dir|wdir|wd|direction|winddirection)~?(?:at)?(\\d{1,3})m?(?:[nsewab]|[ns][ew])?~?(?:avg|mean)?(\\w*)");

    private static final Map<String, Header> KNOWN = new HashMap<>();

    static {
        for (Column column : Column.values()) {
            for (String name : column.names()) {
                KNOWN.put(name, new Header(column, OptionalDouble.empty(), OptionalDouble.empty(), false));
                column.units().forEach((unit, factor) -> {
                    KNOWN.putIfAbsent(
                            name + unit, new Header(column, OptionalDouble.of(factor), OptionalDouble.empty(), false));
                    KNOWN.putIfAbsent(
                            name + "in" + unit,
                            new Header(column, OptionalDouble.of(factor), OptionalDouble.empty(), false));
                });
            }
        }
        for (String unit : Units.IMPEDANCE.keySet()) {
            KNOWN.put("r" + unit, KNOWN.get("resistance" + unit));
            KNOWN.put("x" + unit, KNOWN.get("reactance" + unit));
        }
        Units.FORCE.keySet().forEach(unit -> KNOWN.put("thrust" + unit, KNOWN.get("thrustforce" + unit)));
        KNOWN.put("kw", KNOWN.get("powerkw"));
        KNOWN.put("mw", KNOWN.get("powermw"));
    }

    static Optional<Header> of(String title) {
        String squashed = squash(title);
        // Loggers name a mean WS_ms_Avg, or WindDir_D1_WVT.
        Header exact = KNOWN.getOrDefault(
                squashed,
                KNOWN.get(squashed.replaceFirst(
                        "^(mean|average|avg)(?=w|speed|dir)|(?<=..)(avg|mean|average|swvt|d1wvt|duwvt)(?=(deg|degrees|ms)?$)",
                        "")));
        if (exact != null) {
            return Optional.of(exact);
        }
        String bare = title.replaceAll("[(\\[].*[)\\]]", "");
        return sensor(title)
                .or(() -> Optional.ofNullable(KNOWN.get(squash(bare)))
                        .or(() -> sensor(bare))
                        .map(plain -> new Header(plain.column, plain.factor, plain.heightM, plain.column.isNumeric())));
    }

    /** Empty if the text is no unit of this column. */
    Optional<Double> factorOf(String unit) {
        return Optional.ofNullable(column.units().get(squash(unit)));
    }

    private static Optional<Header> sensor(String title) {
        Matcher parts =
                SENSOR.matcher(Stream.of(title.split("~")).map(Header::squash).collect(Collectors.joining("~")));
        if (!parts.matches() || Integer.parseInt(parts.group(2)) == 0) {
            return Optional.empty();
        }
        String name = parts.group(1).length() == 1 ? parts.group(1) + "wind" : parts.group(1);
        return Optional.ofNullable(KNOWN.get(name + parts.group(3)))
                .map(plain -> new Header(
                        plain.column, plain.factor, OptionalDouble.of(Integer.parseInt(parts.group(2))), false));
    }

    /** Lower case, with only letters and digits left: "Wind speed [m/s]" is "windspeedms". */
    static String squash(String title) {
        String spelled = title.replaceAll("(?i)met(re|er)s? ?(/|per) ?sec(ond)?", "m/s")
                .replace("%", "pct")
                .replace("‰", "permille")
                .replaceAll("[°º]", "deg");
        return Text.lower(Normalizer.normalize(spelled, Normalizer.Form.NFKD)).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
