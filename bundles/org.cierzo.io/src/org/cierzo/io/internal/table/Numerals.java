package org.cierzo.io.internal.table;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;

/** Numbers as spreadsheets write them: with either decimal mark, and perhaps with grouped thousands. */
public final class Numerals {

    private static final Pattern EITHER_MARK = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED_BEFORE_POINT =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([, '’]\\d{2,3}){0,4}[, '’]\\d{3}(\\.\\d*)?");
    private static final Pattern GROUPED_BEFORE_COMMA =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([. '’]\\d{3}){1,5}(,\\d*)?");

    private static final Pattern SEXAGESIMAL = Pattern.compile(
            "(?i)([NSEW-])? ?(\\d{1,3}(?:[.,]\\d+)?) ?[°º:d ]? ?(?:(?<![\\d.,])([0-5]?\\d(?:[.,]\\d+)?) ?['′’: ]? ?(?:(?<![\\d.,])([0-5]?\\d(?:[.,]\\d+)?) ?(?:\"|″|”|'')?)?)? ?([NSEW])?");

    private Numerals() {}

    /** A longitude or latitude, which may have minutes, seconds and the letter of its hemisphere. */
    static OptionalDouble degrees(String cell, char decimalMark) {
        Matcher parts = SEXAGESIMAL.matcher(cell);
        if (isNumber(cell) && !cell.contains(" ") || !parts.matches()) {
            return parse(cell, decimalMark);
        }
        double degrees = IntStream.range(0, 3)
                .mapToDouble(i -> Double.parseDouble(
                                Objects.toString(parts.group(2 + i), "0").replace(',', '.'))
                        / Math.pow(60, i))
                .sum();
        return OptionalDouble.of((parts.group(1) + "/" + parts.group(5)).matches("(?i).*[SW-].*") ? -degrees : degrees);
    }

    /** Digits with at most a sign and one mark, as nearly all of a long table's cells are. */
    private static boolean isSimple(String cell, char decimalMark) {
        int digits = 0;
        int marks = 0;
        for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
            char letter = cell.charAt(i);
            digits += letter >= '0' && letter <= '9' ? 1 : 0;
            marks += letter == decimalMark ? 1 : 0;
        }
        return digits > 0
                && digits < 30
                && marks <= 1
                && digits + marks + (cell.startsWith("-") ? 1 : 0) == cell.length();
    }

    static OptionalDouble parse(String cell, char decimalMark) {
        if (isSimple(cell, decimalMark)) {
            return OptionalDouble.of(Double.parseDouble(cell.replace(',', '.')));
        }
        String text = bare(cell);
        if (decimalMark == '.') {
            return Text.parse(GROUPED_BEFORE_POINT.matcher(text).matches() ? text.replaceAll("[, '’]", "") : text);
        }
        if (GROUPED_BEFORE_COMMA.matcher(text).matches()) {
            return Text.parse(text.replaceAll("[. '’]", "").replace(',', '.'));
        }
        return text.contains(".") ? OptionalDouble.empty() : Text.parse(text.replace(',', '.'));
    }

    /** One number on its own, with either mark. A point that could be either is the decimal mark; a comma is refused. */
    public static double typed(String cell) {
        if (isAmbiguous(cell) && cell.contains(",")) {
            throw new InputException("'" + cell + "' could be read in two ways; write " + cell.replace(",", "") + " or "
                    + cell.replace(',', '.'));
        }
        return parse(cell, provenMark(cell).orElse('.'))
                .orElseThrow(() ->
                        new InputException(cell.isEmpty() ? "a number is needed" : "'" + cell + "' is not a number"));
    }

    static boolean isNumber(String cell) {
        return parse(cell, '.').isPresent() || parse(cell, ',').isPresent();
    }

    /** The decimal mark, if the cell is a number under just one of the two. */
    static Optional<Character> provenMark(String cell) {
        boolean point = parse(cell, '.').isPresent();
        return point == parse(cell, ',').isPresent() ? Optional.empty() : Optional.of(point ? '.' : ',');
    }

    /** True for the likes of 1,341, which is either 1341 or 1.341. */
    static boolean isAmbiguous(String cell) {
        return EITHER_MARK.matcher(bare(cell)).matches();
    }

    private static String bare(String cell) {
        String text = cell.replace('\u2212', '-');
        return text.endsWith("%") || text.endsWith("°")
                ? text.substring(0, text.length() - 1).stripTrailing()
                : text;
    }
}
