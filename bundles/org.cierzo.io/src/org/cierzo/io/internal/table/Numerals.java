package org.cierzo.io.internal.table;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.cierzo.core.InputException;
import org.cierzo.core.support.Text;

/** Numbers as spreadsheets write them: with either decimal mark, and perhaps with grouped thousands. */
public final class Numerals {

    private static final Pattern EITHER_MARK = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED_BEFORE_POINT =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([, '’]\\d{2,3}){0,4}[, '’]\\d{3}(\\.\\d*)?");
    private static final Pattern GROUPED_BEFORE_COMMA =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([. '’]\\d{3}){1,5}(,\\d*)?");

    private Numerals() {}

    static OptionalDouble parse(String cell, char decimalMark) {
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
        return cell.replace('\u2212', '-').replaceFirst(" ?[%°]$", "");
    }
}
