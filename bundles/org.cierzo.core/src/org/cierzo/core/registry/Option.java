package org.cierzo.core.registry;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Text;

/**
 * One declared option. Forms, {@code --set}, validation and listings are all made from it.
 *
 * @param flag its own on the command line, as in "--crs"
 */
public record Option(
        String id,
        String label,
        Type type,
        String unit,
        Optional<String> defaultValue,
        OptionalDouble minimum,
        OptionalDouble maximum,
        List<String> choices,
        String help,
        Set<Effect> affects,
        Optional<String> flag) {

    /** The kinds of value. */
    public enum Type {
        NUMBER,
        INTEGER,
        BOOLEAN,
        CHOICE,
        TEXT
    }

    /** Returns the value in its standard spelling, or throws an {@link InputException} that says what is allowed. */
    public String check(String value) {
        String lower = Text.lower(value.strip());
        Optional<String> checked =
                switch (type) {
                    case NUMBER, INTEGER -> checkNumber(lower);
                    case BOOLEAN -> Optional.of(lower).filter(List.of("true", "false")::contains);
                    case CHOICE -> Lists.find(choices, lower::equalsIgnoreCase);
                    case TEXT -> Optional.of(value);
                };
        return checked.orElseThrow(() -> new InputException(id + " must be " + allowed() + ", not '" + value + "'"));
    }

    /** Whether this stands for a family of keys, as {@code loss.*} does for any loss that a user names. */
    public boolean isFamily() {
        return id.endsWith(".*");
    }

    /** This option if the key is its id, or a member of it if it is a family. */
    public Optional<Option> forKey(String key) {
        if (!isFamily()) {
            return Optional.of(this).filter(any -> id.equals(key));
        }
        String prefix = id.substring(0, id.length() - 1);
        if (!key.matches(Pattern.quote(prefix) + "[\\p{L}\\p{N}][^=\\p{Cntrl}]*")) {
            return Optional.empty();
        }
        String name = Text.capitalised(key.substring(prefix.length()));
        return Optional.of(
                new Option(key, name, type, unit, Optional.empty(), minimum, maximum, choices, help, affects, flag));
    }

    /** Describes the values, as in "a number from 0 to 1". */
    public String allowed() {
        return switch (type) {
            case NUMBER -> "a number" + range();
            case INTEGER -> "a whole number" + range();
            case BOOLEAN -> "true or false";
            case CHOICE -> "one of " + String.join(", ", choices);
            case TEXT -> "text";
        };
    }

    public Option withDefault(String value) {
        return new Option(
                id, label, type, unit, Optional.of(check(value)), minimum, maximum, choices, help, affects, flag);
    }

    private Optional<String> checkNumber(String text) {
        double value = Text.parse(text).orElse(Double.NaN);
        boolean inRange = value >= minimum.orElse(-Double.MAX_VALUE) && value <= maximum.orElse(Double.MAX_VALUE);
        return inRange && (type == Type.NUMBER || value == (int) value)
                ? Optional.of(Text.plain(value))
                : Optional.empty();
    }

    private String range() {
        String from = minimum.isPresent() ? " from " + Text.plain(minimum.getAsDouble()) : "";
        String to =
                maximum.isPresent() ? (from.isEmpty() ? " up to " : " to ") + Text.plain(maximum.getAsDouble()) : "";
        return from + to + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    /** Whether {@link #check} would take the text. */
    public boolean accepts(String text) {
        try {
            check(text);
            return true;
        } catch (InputException refused) {
            return false;
        }
    }
}
