package org.cierzo.io.internal.wind;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;

/** Tells which files are of one mast, or of one point of a model. */
public final class Origins {
    /** The fact in which a reader gives the two coordinates of a wind's one point, in whatever system its file has. */
    public static final String PLACE = "wind_place";

    private static final Pattern PERIOD = Pattern.compile(
            "(?<!\\d)(19|20)\\d\\d([ ._-]?\\d\\d){0,5}(?!\\d)|(?<![a-z])(part|q|week|month) ?\\d+"
                    + "|(?<![a-z])(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(tember)?|oct(ober)?|nov(ember)?|dec(ember)?)(?![a-z])");

    private Origins() {}

    /** The place, or else the file's name without its heights and dates: "mast-2020-01" and "Mast 80m" are both "mast". */
    public static String of(Path file, Map<String, Object> facts, List<Level> levels) {
        if (facts.getOrDefault(PLACE, facts.get("longitude_latitude")) instanceof List<?> place) {
            // Metres to the whole metre, and degrees to about as much.
            return place.stream()
                    .map(Number.class::cast)
                    .map(Number::doubleValue)
                    .map(value -> Text.plain(Math.abs(value) > 360 ? Math.rint(value) : Math.rint(value * 1e5) / 1e5))
                    .collect(Collectors.joining(", "));
        }
        String name = PERIOD.matcher(Text.lower(SafeFiles.stem(file))).replaceAll(" ");
        for (Level level : levels) {
            name = name.replaceAll(
                    "(?<![\\d.])0*" + Pattern.quote(Text.plain(level.heightM().orElse(0))) + "(\\.0+)? ?m?(?![\\d])",
                    " ");
        }
        String words = name.replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
        return words.isEmpty() ? "unnamed" : words;
    }
}
