package org.cierzo.io.internal.netcdf;

import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.table.Header;

/**
 * A variable of an open NetCDF file.
 *
 * @param attributes the first value of each, as a text or a number
 * @param stored reads an array of its numbers or texts, with the last dimension running fastest
 */
public record NetCdfVariable(
        Path file,
        String name,
        List<String> dims,
        List<Integer> shape,
        Map<String, Object> attributes,
        Supplier<Object> stored) {
    private static final Pattern SINCE =
            Pattern.compile("(?i)\\s*(day|hour|minute|second|millisecond|microsecond|nanosecond)s? since (.*)");
    private static final Map<String, Double> SECONDS = Map.ofEntries(
            Map.entry("day", 86_400.0),
            Map.entry("hour", 3600.0),
            Map.entry("minute", 60.0),
            Map.entry("second", 1.0),
            Map.entry("millisecond", 1e-3),
            Map.entry("microsecond", 1e-6),
            Map.entry("nanosecond", 1e-9));
    private static final long MOST_VALUES = 20_000_000;

    /** Empty if it has no such attribute. */
    public String text(String attribute) {
        return Objects.toString(attributes.get(attribute), "");
    }

    boolean isTime() {
        return SINCE.matcher(text("units")).matches();
    }

    int size(String dim) {
        return dims.contains(dim) ? shape.get(dims.indexOf(dim)) : 1;
    }

    /** Dimensions that are not named are taken at their start. */
    int offset(Map<String, Integer> indices) {
        int offset = 0;
        for (int i = 0; i < dims.size(); i++) {
            offset = offset * shape.get(i) + Math.min(indices.getOrDefault(dims.get(i), 0), shape.get(i) - 1);
        }
        return offset;
    }

    /** Unpacked by the CF conventions, with NaN for no data. Times become seconds since 1970. */
    public double[] values() {
        double count = shape.stream().mapToDouble(size -> size).reduce(1, (a, b) -> a * b);
        if (!(count > 0 && count <= MOST_VALUES)) {
            throw new InputException(
                    file, "'" + name + "' is empty, or has more than the limit of " + Text.count(MOST_VALUES, "value"));
        }
        Object data = stored.get();
        if (Array.getLength(data) != count) {
            throw NetCdf.damaged(file);
        }
        Matcher since = SINCE.matcher(text("units"));
        double scale = since.matches() ? SECONDS.get(Text.lower(since.group(1))) : number("scale_factor", 1);
        double offset = since.matches()
                ? IsoTimes.seconds(since.group(2))
                        .orElseThrow(() -> new InputException(file, "'" + since.group(2) + "' is not a time"))
                : number("add_offset", 0);
        double fill = number("_FillValue", Double.NaN);
        double missing = number("missing_value", Double.NaN);
        return IntStream.range(0, (int) count)
                .mapToDouble(i -> data instanceof Object[] objects ? of(objects[i]) : Array.getDouble(data, i))
                .map(value -> value == fill || value == missing ? Double.NaN : offset + scale * value)
                .toArray();
    }

    /** In Cierzo's unit for what a title such as "speed" names. */
    public double[] valuesAs(String title) {
        String unit = text("units");
        Optional<Double> known = Header.squash(unit).matches("1?")
                ? Optional.of(1.0)
                : Header.of(title).orElseThrow().factorOf(unit);
        double factor = known.orElseThrow(() ->
                new InputException(file, "'" + name + "' is in '" + unit + "', which is no known unit of " + title));
        return DoubleStream.of(values()).map(value -> value * factor).toArray();
    }

    private double of(Object value) {
        return value instanceof Number number
                ? number.doubleValue()
                : IsoTimes.seconds(String.valueOf(value))
                        .orElseThrow(() -> new InputException(file, "'" + name + "' holds neither numbers nor times"));
    }

    private double number(String attribute, double usual) {
        return attributes.get(attribute) instanceof Number number ? number.doubleValue() : usual;
    }
}
