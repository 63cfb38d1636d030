package org.cierzo.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.cierzo.core.park.Position;

/** Numbers and words as Cierzo reads and writes them, whatever the machine's locale. */
public final class Text {

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");

    private Text() {}

    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** Reads a finite decimal number; Java's other spellings (1f, 0x1p3, NaN) are not numbers to a user. */
    public static OptionalDouble parse(String text) {
        String bare = text.strip();
        double value = DECIMAL.matcher(bare).matches() ? Double.parseDouble(bare) : Double.NaN;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Every digit, with no exponent and no trailing zeros. */
    public static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    public static String rounded(double value, int significantDigits) {
        return plain(significant(value, significantDigits));
    }

    public static double significant(double value, int digits) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(digits)).doubleValue() : value;
    }

    /** Changes a unit through decimal digits, so that 66,600 W becomes 66.6 kW and not 66.60000000000001. */
    public static double scaled(double value, double factor) {
        return factor == 1 ? value : significant(value * factor, 15);
    }

    /** With thousands separators, and no minus sign on a zero. */
    public static String fixed(double value, int decimals) {
        return format("%,." + decimals + "f", Math.abs(value) < 0.5 * Math.pow(10, -decimals) ? 0 : value);
    }

    public static String signed(double value, int decimals) {
        String text = fixed(value, decimals);
        return text.startsWith("-") ? text : "+" + text;
    }

    /** A length in metres or millimetres, with enough digits that a small one does not read as zero. */
    public static String length(double metres) {
        if (metres < 0.1) {
            return rounded(metres * 1000, 2) + " mm";
        }
        return (metres < 100 ? rounded(metres, 3) : fixed(metres, 1)) + " m";
    }

    public static String place(Position position) {
        return format("(%.1f, %.1f)", position.x(), position.y());
    }

    public static String count(long number, String noun) {
        return format("%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** The first few, and how many more there are. */
    public static String listed(List<String> items, int most) {
        String shown = String.join(", ", items.subList(0, Math.min(most, items.size())));
        return items.size() > most ? shown + " and " + (items.size() - most) + " more" : shown;
    }

    public static String clipped(String text, int mostCharacters) {
        return text.substring(0, Math.min(mostCharacters, text.length()));
    }

    public static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** Turns {@code ForbiddenZone} into "forbidden zone". */
    public static String words(String camelCase) {
        return lower(camelCase.replaceAll("(?<=[a-z])(?=[A-Z])", " "));
    }

    /** The id of an enum constant: {@code LOCAL_LINEAR} is {@code local-linear}. */
    public static String id(Enum<?> constant) {
        return lower(constant.name()).replace('_', '-');
    }

    public static <E extends Enum<E>> E constant(Class<E> type, String id) {
        return Enum.valueOf(type, id.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** A, B and so on, which tables have room for where names do not fit. */
    public static String letter(int index) {
        return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('A' + index % 26);
    }
}
