package org.cierzo.cli.internal;

import java.util.Arrays;
import java.util.List;
import org.cierzo.core.InputException;
import org.cierzo.core.support.Text;

/** Reads a flag whose value is the id of an enum constant. */
final class Choices {

    private Choices() {}

    static <E extends Enum<E>> E parse(Class<E> type, String flag, String value) {
        List<String> ids = Arrays.stream(type.getEnumConstants()).map(Text::id).toList();
        if (!ids.contains(Text.lower(value))) {
            throw new InputException(flag + " must be one of " + String.join(", ", ids) + ", not '" + value + "'");
        }
        return Text.constant(type, value);
    }
}
