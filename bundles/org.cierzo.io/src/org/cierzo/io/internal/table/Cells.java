package org.cierzo.io.internal.table;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cierzo.core.text.Text;

/** Tells the cells that hold values from those that hold words, whatever their columns mean. */
final class Cells {
    private static final int LONGEST_VALUE = 48;
    private static final Set<String> MISSING = Set.of(
            "", "nan", "-nan", "na", "n/a", "#n/a", "#nv", "#div/0!", "#value!", "#wert!", "null", "none", "-", "--",
            "---", "?", "inf", "-inf");
    private static final Pattern WITH_UNIT = Pattern.compile("([-+−]?[\\d.,' ]*\\d) ?(\\p{L}[\\p{L}/ ]{0,15})");
    private static final Pattern DATE = Pattern.compile(
            "(?i)(\\d{1,4}[-/. ]+(\\d{1,2}|\\p{L}{3,10})[-/., ]+\\d{1,4}|\\p{L}{3,10} \\d\\d?,? \\d{4}|(19|20)\\d{6}(?=[T _]))([T ,_-][-+\\d:.,hz APMUTCG]*)?");
    private static final Pattern CLOCK = Pattern.compile("(?i)\\d\\d?:\\d\\d(:\\d\\d([.,]\\d+)?)? ?([AP]M)?");
    private static final Pattern ANGLE = Pattern.compile(
            "(?i)[NSEWO-]? ?\\d{1,3}(([.,]\\d+)? ?[°º]|[.,]\\d+ ?(?=[NSEWO])| \\d\\d? (?=\\d))[\\d.,'′’\"″” ]*[NSEWO]?|[NSEW] ?\\d{1,3} [\\d., ]+|\\d{1,3} [\\d., ]+[NSEW]");

    private Cells() {}

    static boolean isMissing(String cell) {
        return cell.length() < 8 && MISSING.contains(Text.lower(cell));
    }

    /** A number, with or without a unit, a date, a time of day or an angle. */
    static boolean isValue(String cell) {
        if (cell.length() > LONGEST_VALUE || cell.chars().noneMatch(Character::isDigit)) {
            return false;
        }
        return Numerals.isNumber(cell)
                || isDate(cell)
                || isClock(cell)
                || ANGLE.matcher(cell).matches()
                || unit(cell).isPresent();
    }

    static boolean isWord(String cell) {
        return !isMissing(cell) && !isValue(cell);
    }

    static boolean isDate(String cell) {
        // With spaces between them, three numbers are a grouped number or an angle.
        return DATE.matcher(cell).matches()
                && !cell.matches("[\\d ]{1,12}([.,]\\d+)?|\\d{1,3}(\\.\\d{3})+(,\\d+)?|\\d+\\.\\d+[, ].*");
    }

    static boolean isClock(String cell) {
        return CLOCK.matcher(cell).matches();
    }

    /** The "mph" of "12 mph". */
    static Optional<String> unit(String cell) {
        Matcher parts = WITH_UNIT.matcher(cell);
        return parts.matches() && Units.isUsual(parts.group(2)) ? Optional.of(parts.group(2)) : Optional.empty();
    }

    static String withoutUnit(String cell) {
        return unit(cell)
                .map(unit -> cell.substring(0, cell.length() - unit.length()).strip())
                .orElse(cell);
    }

    /** Several numbers in one cell show that the text was split at the wrong sign. */
    static boolean isRunTogether(String cell) {
        String[] parts = cell.split("[;| ]");
        return parts.length > 1 && !isValue(cell) && Stream.of(parts).allMatch(Numerals::isNumber);
    }
}
