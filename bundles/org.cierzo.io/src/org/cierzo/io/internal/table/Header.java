package org.cierzo.io.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Text;

/**
 * What the title of a column means. Every word of a title must be accounted for, so that a sensor's deviation or its gusts are
 * never taken for its mean.
 *
 * @param factor turns its values into Cierzo's unit; absent if it states none
 * @param heightM of the sensor, as in Spd80mN
 * @param mean it says that it holds means
 * @param doubtful it has something in brackets that is not a known unit
 */
public record Header(Column column, OptionalDouble factor, OptionalDouble heightM, boolean mean, boolean doubtful) {
    private static final int LONGEST_TITLE = 120;

    /** Without a unit, a smaller number counts the sensors and is no height. */
    private static final double LOWEST_BARE_HEIGHT_M = 10;

    private static final Pattern WORD =
            Pattern.compile("\\d+(?:[.,]\\d+)?|\\p{Lu}+(?!\\p{Ll})|\\p{L}[\\p{L}&&\\P{Lu}]*");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[].*[)\\]]");
    private static final Pattern SYSTEM = Pattern.compile(
            "(?i)(?<![a-z])(wgs|etrs|nad|ed|rgf|euref|epsg|lambert|l(?=93)|gda|osgb)[ _:-]?\\d+|(?<=utm)[ _-]?(zone)?[ _]?\\d\\d?[ns]?(?![a-z\\d])");
    private static final Pattern CHANNEL = Pattern.compile("(?i)^(ch|channel|kanal|canal)[ _#]?\\d+(?!\\d)");
    private static final Pattern AFTER_HEIGHT =
            Pattern.compile("(m|meters?|metres?|metros|ft|feet)?([abc]|[nsewo]{1,3})?(avg|mean)?");
    private static final Pattern MEAN =
            Pattern.compile("avg|mean|average|mittel(wert)?|mittlere|medi[ao]|promedio|moy(enne)?|s?wvt");
    private static final Pattern NOT_MEAN =
            Pattern.compile("(?i).*(?<![a-z])(sd|std|stdd?ev|sigma|min(?<!\\d.?min)|max|gust|dev)(?![a-z]).*");
    private static final Set<String> SMALL_WORDS =
            Set.of(("at in of the above ground level agl height horizontal uid val value der des auf de del du la"
                            + " le l d a en koordinate coordinate coordenada coordenadas coordonnee coordonnees einheit windenergieanlage hohe altura")
                    .split(" "));
    private static final Map<String, List<Column>> NAMED = new HashMap<>();

    static {
        for (Column column : Column.values()) {
            column.names()
                    .forEach(name -> NAMED.computeIfAbsent(name, any -> new ArrayList<>())
                            .add(column));
        }
    }

    public static Optional<Header> of(String title) {
        if (title.length() > LONGEST_TITLE) {
            return Optional.empty();
        }
        // windPRO puts a description behind a bar, and WindFarmer a station before a tilde.
        String own = title.replaceFirst("(?<=.)\\|.*", "");
        return named(squash(own))
                .or(() -> worded(own))
                .or(() -> own.contains("~") ? worded(own.substring(own.indexOf('~'))) : Optional.empty());
    }

    /** Empty if the text is no unit of this column. */
    public Optional<Double> factorOf(String unit) {
        return Optional.ofNullable(column.units().get(squash(unit)));
    }

    /** Lower case, with only letters and digits left: "Wind speed [m/s]" is "windspeedms". */
    public static String squash(String title) {
        return Text.lower(spelled(title)).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static String spelled(String title) {
        String text = title.replaceAll("(?i)met(re|er)s? ?(/|per) ?sec(ond)?", "m/s")
                .replace("%", " pct ")
                .replace("‰", " permille ")
                .replace("ß", "ss")
                .replaceAll("(?i)^n ?[°º]", "no ")
                .replaceAll("[°º]", " deg ");
        return Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    }

    /** A name, perhaps with a unit behind it. */
    private static Optional<Header> named(String squashed) {
        for (int end = squashed.length(); end > 0; end--) {
            String name = squashed.substring(0, end);
            String unit = squashed.substring(end).replaceFirst("^in(?=.)", "");
            for (Column column : NAMED.getOrDefault(name, List.of())) {
                if (unit.isEmpty()) {
                    return Optional.of(plain(column, OptionalDouble.empty()));
                }
            }
            for (Column column : Lists.flatMap(List.of(name, "*" + name), key -> NAMED.getOrDefault(key, List.of()))) {
                if (!unit.isEmpty() && column.units().containsKey(unit)) {
                    return Optional.of(
                            plain(column, OptionalDouble.of(column.units().get(unit))));
                }
            }
        }
        return switch (squashed) {
            case "kw", "mw" -> named("power" + squashed);
            case "sknt" -> named("speedkt");
            default -> Optional.empty();
        };
    }

    private static Header plain(Column column, OptionalDouble factor) {
        return new Header(column, factor, OptionalDouble.empty(), false, false);
    }

    /** Takes the channel, the coordinate system, the height and the word for the mean out, and reads what is left. */
    private static Optional<Header> worded(String title) {
        String text = SYSTEM.matcher(CHANNEL.matcher(spelled(title)).replaceFirst(""))
                .replaceAll(" ")
                .replaceAll("(?i)_d[1u]_wvt", " avg ")
                .replaceAll("(?i)(?<![a-z])m ?/ ?s(ec)?(?![a-z])|(?<![a-z])m[ .]?s[*^]{0,2}[-−]1", " mps ")
                .replaceAll("(?i)kg ?/ ?m\\^?3|k/m3|kg m[*^]{0,2}[-−]3", " kgmcubed ")
                .replaceAll("(?<=[kM])W", "w");
        Optional<Header> whole = ofWords(text);
        if (whole.isPresent() || NOT_MEAN.matcher(text).matches()) {
            return whole;
        }
        // What is in the last brackets may be a remark, and what is in those before it a unit or a height.
        Optional<Header> bare = ofWords(text.replaceFirst("[(\\[][^(\\[]*[)\\]]\\s*$", ""))
                .or(() -> ofWords(BRACKETS.matcher(text).replaceAll("")));
        return bare.map(
                h -> new Header(h.column, h.factor, h.heightM, h.mean, h.column.isNumeric() && h.factor.isEmpty()));
    }

    private static Optional<Header> ofWords(String text) {
        List<String> words = new ArrayList<>(WORD.matcher(text)
                .results()
                .map(word -> Text.lower(word.group()).replace("kgmcubed", "kgm3"))
                .toList());
        Optional<Header> numberless = named(String.join("", words));
        if (numberless.isPresent()) {
            return numberless;
        }
        int at = indexOfHeight(words);

        OptionalDouble heightM = at < 0 ? OptionalDouble.empty() : takeHeightM(words, at);
        // The count of a sensor, as in WS1_80m, or the bearing of its boom, as in Spd80m_315.
        words.removeIf(word -> heightM.isPresent() && word.matches("\\d{1,3}"));

        boolean mean = words.removeIf(MEAN.asMatchPredicate());
        if (heightM.isPresent() && !words.isEmpty() && words.get(0).matches("[uv]")) {
            words.add(1, "wind");
        }
        return ofQuantity(words)
                .filter(found -> at < 0 || found.column.hasHeights())
                .filter(found -> !mean || found.column.isNumeric())
                .map(found -> new Header(found.column, found.factor, heightM, mean, false));
    }

    /** The number with a unit of length, or else the first that can be a height, or else the last; -1 if there is none. */
    private static int indexOfHeight(List<String> words) {
        int[] numbers = IntStream.range(0, words.size())
                .filter(i -> Character.isDigit(words.get(i).charAt(0)))
                .toArray();
        IntPredicate hasUnit = i -> {
            Matcher after = AFTER_HEIGHT.matcher(i + 1 < words.size() ? words.get(i + 1) : "");
            return i + 1 < words.size() && after.find() && after.group(1) != null && after.end() == after.regionEnd();
        };
        IntPredicate isHigh = i -> Text.parse(words.get(i).replace(',', '.')).orElse(0) >= LOWEST_BARE_HEIGHT_M;
        return IntStream.concat(
                        IntStream.of(numbers).filter(hasUnit),
                        IntStream.of(numbers).filter(isHigh))
                .findFirst()
                .orElse(numbers.length == 0 ? -1 : numbers[numbers.length - 1]);
    }

    /** Removes a number, with the unit and the boom behind it. */
    private static OptionalDouble takeHeightM(List<String> words, int at) {
        double number = Text.parse(words.remove(at).replace(',', '.')).orElse(0);
        double factor = Double.NaN;
        for (int taken = 0; taken < 2 && at < words.size(); taken++) {
            Matcher parts = AFTER_HEIGHT.matcher(words.get(at));
            if (!parts.matches() || taken > 0 && parts.group(1) != null) {
                break;
            }
            factor = parts.group(1) == null ? factor : Units.LENGTH.get(parts.group(1));
            words.remove(at);
        }
        double heightM = Double.isNaN(factor) ? number : Text.scaled(number, factor);
        return heightM >= (Double.isNaN(factor) ? LOWEST_BARE_HEIGHT_M : 1)
                ? OptionalDouble.of(heightM)
                : OptionalDouble.empty();
    }

    private static Optional<Header> ofQuantity(List<String> words) {
        List<String> telling = Lists.filter(words, word -> !SMALL_WORDS.contains(word));
        List<String> withoutSystem = Lists.filter(telling, word -> !word.equals("utm"));
        List<String> unitLast = new ArrayList<>(telling);
        Collections.rotate(unitLast, -1);
        List<String> withLetters = Lists.filter(words, word -> word.length() == 1 || !SMALL_WORDS.contains(word));
        return Stream.of(words, withLetters, telling, withoutSystem)
                .flatMap(kept -> named(String.join("", kept)).stream())
                .findFirst()
                .or(() -> named(String.join("", unitLast))
                        .filter(found ->
                                found.factor.isPresent() && telling.get(0).length() > 1));
    }

    /** Whether a text is a unit of length, speed, power, force or angle. */
    public static boolean isUnit(String text) {
        return Units.isUsual(text);
    }
}
