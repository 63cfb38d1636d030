package org.cierzo.io.internal.yaml;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.support.Text;
import org.cierzo.io.SafeFiles;

/** Reads the variables of a NetCDF-4 file, with the packing and the times of the CF conventions. */
final class NetCdf {
    private static final Pattern SINCE =
            Pattern.compile("(?i)\\s*(day|hour|minute|second|millisecond|microsecond|nanosecond)s? since (.*)");
    private static final Map<String, Double> SECONDS = Map.of(
            "day",
            86_400.0,
            "hour",
            3600.0,
            "minute",
            60.0,
            "second",
            1.0,
            "millisecond",
            1e-3,
            "microsecond",
            1e-6,
            "nanosecond",
            1e-9);
    private static final long MOST_VALUES = 20_000_000;

    private NetCdf() {}

    /** Those of some names. Times with a unit become seconds since 1970. */
    static Map<String, Quantity> read(Path file, Set<String> names) throws IOException {
        try (InputStream start = Files.newInputStream(file)) {
            if (new String(start.readNBytes(3), StandardCharsets.US_ASCII).equals("CDF")) {
                throw new InputException(
                        file, "this is NetCDF-3, and only NetCDF-4 is read; convert it with: nccopy -k nc4 OLD NEW");
            }
        }
        try (HdfFile hdf = Files.size(file) < 32 << 20 ? HdfFile.fromBytes(SafeFiles.read(file)) : new HdfFile(file)) {
            Map<Long, String> nameAt = new HashMap<>();
            List<Dataset> sets = hdf.getChildren().values().stream()
                    .filter(node -> !node.isLink())
                    .filter(Dataset.class::isInstance)
                    .map(Dataset.class::cast)
                    .toList();
            sets.forEach(set -> nameAt.put(set.getAddress(), set.getName()));
            Map<String, Quantity> found = new HashMap<>();
            sets.stream()
                    .filter(set -> names.contains(set.getName())
                            && !text(set, "NAME").startsWith("This is a netCDF dimension but not"))
                    .forEach(set -> found.put(set.getName(), quantity(file, set, nameAt)));
            return found;
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            // The library meets damage with all kinds of exception.
            throw new InputException(file, "this is not NetCDF-4, or it is damaged");
        }
    }

    private static Quantity quantity(Path file, Dataset set, Map<Long, String> nameAt) {
        if (IntStream.of(set.getDimensions()).asDoubleStream().reduce(1, (a, b) -> a * b) > MOST_VALUES) {
            throw new InputException(
                    file, "'" + set.getName() + "' has more than the limit of " + Text.count(MOST_VALUES, "value"));
        }
        Attribute links = set.getAttribute("DIMENSION_LIST");
        List<String> dims = links == null
                ? Collections.nCopies(set.getDimensions().length, set.getName())
                : Stream.of((Object[]) links.getData())
                        .map(addresses -> nameAt.get(Array.getLong(addresses, 0)))
                        .map(Objects::requireNonNull)
                        .toList();
        Object data = set.isScalar() ? new Object[] {set.getData()} : set.getDataFlat();
        Matcher since = SINCE.matcher(text(set, "units"));
        double scale = since.matches() ? SECONDS.get(Text.lower(since.group(1))) : number(set, "scale_factor", 1);
        double offset = since.matches()
                ? IsoTimes.seconds(since.group(2))
                        .orElseThrow(() -> new InputException(file, "'" + since.group(2) + "' is not a time"))
                : number(set, "add_offset", 0);
        double blank = number(set, "_FillValue", number(set, "missing_value", Double.NaN));
        double[] values = IntStream.range(0, Array.getLength(data))
                .mapToObj(i -> Array.get(data, i))
                .mapToDouble(value -> value instanceof String time
                        ? IsoTimes.seconds(time).orElseThrow()
                        : ((Number) value).doubleValue())
                .map(value -> value == blank ? Double.NaN : offset + scale * value)
                .toArray();
        return new Quantity(dims, IntStream.of(set.getDimensions()).boxed().toList(), values);
    }

    private static String text(Dataset set, String name) {
        return Objects.toString(value(set, name), "");
    }

    private static double number(Dataset set, String name, double usual) {
        return value(set, name) instanceof Number number ? number.doubleValue() : usual;
    }

    private static Object value(Dataset set, String name) {
        Object data =
                set.getAttribute(name) == null ? null : set.getAttribute(name).getData();
        return data != null && data.getClass().isArray() ? Array.get(data, 0) : data;
    }
}
