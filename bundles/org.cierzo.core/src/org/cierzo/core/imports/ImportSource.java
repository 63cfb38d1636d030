package org.cierzo.core.imports;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A file to import, with what the user said about it.
 *
 * @noimplement
 */
public interface ImportSource {

    Path file();

    /** What the user says that the file holds. */
    Optional<Role> role();

    /** Tells the user of something that was assumed or adjusted. */
    void note(String message);

    /** Tells the user of something that may make a result wrong. It is listed among the notes too. */
    default void warn(String message) {
        note(message);
    }

    /** Declares that another file has been read with this one, so that it is not imported again on its own. */
    void alsoRead(Path other);

    /** Declares that bare points were taken for turbines. The import is refused if there are other turbines. */
    void guessedTurbines();

    /**
     * States what the file holds, for {@code cierzo inspect}. Call it once the whole file is known to be sound.
     *
     * @param value a number, a text, or a list or map of such values
     */
    void fact(String key, Object value);
}
