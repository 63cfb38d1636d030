package org.cierzo.io.internal.table;

import java.util.function.Consumer;
import org.cierzo.core.imports.ImportSource;

/** Takes what the user must be told about a table. */
public record TableNotes(Consumer<String> notes, Consumer<String> warnings) {
    public static TableNotes of(ImportSource source) {
        return new TableNotes(source::note, source::warn);
    }

    void note(String message) {
        notes.accept(message);
    }

    void warn(String message) {
        warnings.accept(message);
    }
}
