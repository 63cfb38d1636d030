package org.cierzo.io.internal.netcdf;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Times as windIO and NetCDF write them. */
public final class IsoTimes {
    private static final Pattern TIME = Pattern.compile(
            "(\\d{4})-(\\d\\d?)-(\\d\\d?)(?:[T ](\\d\\d?)(?::(\\d\\d?)(?::(\\d\\d?)(?:\\.\\d*)?)?)?)? ?(?:Z|UTC|([+-]\\d\\d(?::?\\d\\d)?))?");

    private IsoTimes() {}

    /** Since 1970. */
    public static OptionalDouble seconds(String text) {
        Matcher parts = TIME.matcher(text.strip());
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        int[] fields = IntStream.rangeClosed(1, 6)
                .map(group -> Integer.parseInt(Objects.toString(parts.group(group), "0")))
                .toArray();
        try {
            return OptionalDouble.of(LocalDateTime.of(fields[0], fields[1], fields[2], fields[3], fields[4], fields[5])
                    .toEpochSecond(ZoneOffset.of(Objects.toString(parts.group(7), "Z"))));
        } catch (DateTimeException e) {
            return OptionalDouble.empty();
        }
    }
}
