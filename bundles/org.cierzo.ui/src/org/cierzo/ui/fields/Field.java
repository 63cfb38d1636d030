package org.cierzo.ui.fields;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;
import org.cierzo.io.PastedTables;
import org.eclipse.emf.ecore.EObject;

/**
 * One value of an object, as text. Forms and tables are both made from these.
 *
 * @param write throws an {@link InputException} for text that it cannot take
 */
public record Field<T>(Look look, Function<T, String> read, BiConsumer<T, String> write) {
    public static final String YES = "yes";

    /** How a value is entered. */
    public enum Kind {
        TEXT,
        LONG_TEXT,
        NUMBER,
        FLAG,
        CHOICE,
        SHOWN_TEXT,
        SHOWN_NUMBER
    }

    /**
     * All that a control is built from.
     *
     * @param hint what an empty value means
     */
    public record Look(String label, String unit, Kind kind, List<String> choices, String hint, String help) {
        static Look of(String label, String unit, Kind kind) {
            return new Look(label, unit, kind, List.of(), "", "");
        }

        public String title() {
            return unit.isEmpty() ? label : label + " (" + unit + ")";
        }

        public boolean isEditable() {
            return kind != Kind.SHOWN_TEXT && kind != Kind.SHOWN_NUMBER;
        }
    }

    /** The numbers that are allowed, and the most decimals that are shown. */
    public record Range(double least, double greatest, int decimals) {
        public static final Range COORDINATE = new Range(-1e8, 1e8, 3);

        String show(Double value) {
            return value == null
                    ? ""
                    : Text.plain(BigDecimal.valueOf(value)
                            .setScale(decimals, RoundingMode.HALF_EVEN)
                            .doubleValue());
        }

        double parse(String text) {
            double value = PastedTables.number(text);
            if (value < least || value > greatest) {
                throw new InputException(
                        "must be from " + Text.plain(least) + " to " + Text.plain(greatest) + ", not " + text);
            }
            return value;
        }
    }

    /** Empty text is written as null. */
    public static <T> Field<T> text(String label, Function<T, String> read, BiConsumer<T, String> write) {
        return new Field<>(
                Look.of(label, "", Kind.TEXT),
                target -> Objects.toString(read.apply(target), ""),
                (target, text) -> write.accept(target, text.isBlank() ? null : text.strip()));
    }

    public static <T> Field<T> number(
            String label, String unit, Range range, Function<T, Double> read, BiConsumer<T, Double> write) {
        return new Field<>(
                Look.of(label, unit, Kind.NUMBER),
                read.andThen(range::show),
                (target, text) -> write.accept(target, range.parse(text)));
    }

    /** Empty text is written as null; the hint says what that means. */
    public static <T> Field<T> optionalNumber(
            String label,
            String unit,
            Range range,
            String hint,
            Function<T, Double> read,
            BiConsumer<T, Double> write) {
        return new Field<>(
                new Look(label, unit, Kind.NUMBER, List.of(), hint, ""),
                read.andThen(range::show),
                (target, text) -> write.accept(target, text.isBlank() ? null : range.parse(text)));
    }

    public static <T> Field<T> flag(String label, Predicate<T> read, BiConsumer<T, Boolean> write) {
        return new Field<>(
                Look.of(label, "", Kind.FLAG),
                target -> read.test(target) ? YES : "",
                (target, text) -> write.accept(target, text.equals(YES)));
    }

    /** Values with the same name are told apart by a number. */
    public static <T, V> Field<T> choice(
            String label, List<V> values, Function<V, String> name, Function<T, V> read, BiConsumer<T, V> write) {
        List<String> names = new ArrayList<>();
        values.stream()
                .map(name)
                .forEach(text -> names.add(names.contains(text) ? text + " (" + (names.size() + 1) + ")" : text));
        List<V> known = new ArrayList<>(values);
        return new Field<>(
                new Look(label, "", Kind.CHOICE, names, "", ""),
                target -> known.contains(read.apply(target)) ? names.get(known.indexOf(read.apply(target))) : "",
                (target, text) -> write.accept(target, known.get(names.indexOf(text))));
    }

    public static <T> Field<T> shown(String label, Function<T, String> read) {
        return readOnly(Look.of(label, "", Kind.SHOWN_TEXT), read);
    }

    public static <T> Field<T> shown(String label, String unit, Function<T, String> read) {
        return readOnly(Look.of(label, unit, Kind.SHOWN_NUMBER), read);
    }

    public Field<T> withHelp(String help) {
        return new Field<>(new Look(look.label, look.unit, look.kind, look.choices, look.hint, help), read, write);
    }

    public Field<T> as(Kind kind) {
        return new Field<>(new Look(look.label, look.unit, kind, look.choices, look.hint, look.help), read, write);
    }

    /** The same field, reached from another object. */
    public <U> Field<U> of(Function<U, ? extends T> part) {
        return new Field<>(
                look, whole -> read.apply(part.apply(whole)), (whole, text) -> write.accept(part.apply(whole), text));
    }

    /** For a form or a table that shows objects of other classes at other times. */
    public static <T extends EObject> List<Field<EObject>> widened(Class<T> type, List<Field<T>> fields) {
        return fields.stream().map(field -> field.<EObject>of(type::cast)).toList();
    }

    /** Writes, and puts the label before any complaint. */
    void enter(T target, String text) {
        try {
            write.accept(target, text);
        } catch (InputException e) {
            throw new InputException(look.label + ": " + e.getMessage());
        }
    }

    private static <T> Field<T> readOnly(Look look, Function<T, String> read) {
        return new Field<>(look, read, (target, text) -> {
            throw new InputException("this value is computed");
        });
    }
}
