package org.cierzo.core.text;

import java.util.Arrays;
import java.util.List;
import org.cierzo.core.InputException;

/** Reads a value that is the id of an enum constant. */
public final class Choices {

    private Choices() {}

    public static <E extends Enum<E>> E parse(Class<E> type, String name, String value) {
        List<String> ids = Arrays.stream(type.getEnumConstants()).map(Text::id).toList();
        if (!ids.contains(Text.lower(value))) {
            throw new InputException(name + " must be one of " + String.join(", ", ids) + ", not '" + value + "'");
        }
        return Text.constant(type, value);
    }
}
