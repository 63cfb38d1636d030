package org.cierzo.io.internal.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cierzo.core.InputException;
import org.cierzo.core.crs.LengthUnits;
import org.cierzo.core.text.Text;

/** A feature's attributes by their meaning. */
final class Attributes {
    private static final Pattern NOTHING =
            Pattern.compile("(?i)|n/?a|nan|null|<null>|none|unknown|-|\\?|-9{3,}(\\.0*)?");
    private static final Pattern YES = Pattern.compile("(?i)true|t|yes|y|1|x|ja|s[ií]|oui");
    private static final Pattern LENGTH = Pattern.compile("([-+\\d.,eE]*\\d\\.?)\\s*+(\\D*+)");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    private record Value(String title, Field.Title meaning, String text) {}

    private final Map<Field, Value> values = new EnumMap<>(Field.class);
    private final List<String> others = new ArrayList<>();

    Attributes(Feature feature, Function<String, Optional<Field.Title>> meanings) {
        feature.attributes().forEach((title, given) -> {
            String text = text(given);
            if (NOTHING.matcher(text).matches()) {
                return;
            }
            Optional<Value> value = meanings.apply(title).map(meaning -> new Value(title, meaning, text));
            BinaryOperator<Value> better = BinaryOperator.minBy(Comparator.comparingInt(each -> each.meaning.rank()));
            value.ifPresentOrElse(found -> values.merge(found.meaning.field(), found, better), () -> others.add(title));
        });
    }

    static String text(Object value) {
        return (value instanceof Double number ? Text.plain(number) : value.toString()).strip();
    }

    /** The titles of those that have a value and are not understood. */
    List<String> others() {
        return others;
    }

    Optional<String> title(Field field) {
        return Optional.ofNullable(values.get(field)).map(Value::title);
    }

    Optional<String> text(Field field) {
        return Optional.ofNullable(values.get(field)).map(Value::text);
    }

    boolean flag(Field field) {
        return text(field).filter(YES.asMatchPredicate()).isPresent();
    }

    Optional<Double> number(Field field) {
        return Optional.ofNullable(values.get(field)).map(value -> number(value, value.text));
    }

    /** In the unit that its value has, or else its title. */
    Optional<Double> metres(Field field) {
        return Optional.ofNullable(values.get(field)).map(value -> {
            Matcher parts = LENGTH.matcher(value.text);
            if (!parts.matches()) {
                throw refusal(value, "a length");
            }
            String unit = parts.group(2).isEmpty()
                    ? value.meaning.unit()
                    : parts.group(2).replace("'", "ft");
            return Text.scaled(
                    number(value, parts.group(1)),
                    unit.isEmpty() ? 1 : LengthUnits.metres(unit).orElseThrow(() -> refusal(value, "a length")));
        });
    }

    /** Whether a length's title or value says its unit. */
    boolean hasUnit(Field field) {
        return Optional.ofNullable(values.get(field))
                .filter(value -> !value.meaning.unit().isEmpty() || !value.text.matches(".*\\d"))
                .isPresent();
    }

    private static double number(Value value, String digits) {
        if (THOUSANDS.matcher(digits).matches()) {
            throw new InputException("'" + value.text + "' in the field '" + value.title
                    + "' may have thousands or decimals; write it without the comma");
        }
        return Text.parse(digits.replace(',', '.')).orElseThrow(() -> refusal(value, "a number"));
    }

    private static InputException refusal(Value value, String kind) {
        return new InputException("'" + value.text + "' in the field '" + value.title + "' is not " + kind);
    }
}
