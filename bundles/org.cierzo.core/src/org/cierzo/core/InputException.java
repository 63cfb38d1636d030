package org.cierzo.core;

import java.nio.file.Path;

/** Input that the user must mend. The message is one line that can be shown as it is. */
public final class InputException extends RuntimeException {

    private static final long serialVersionUID = 1;

    public InputException(String cause) {
        super(cause.strip().replaceAll("\\s*\\R\\s*", " ").replaceAll("\\p{Cntrl}", "?"));
    }

    public InputException(Path file, String cause) {
        this(file + ": " + cause);
    }

    /** Lines count from 1. */
    public InputException(Path file, long line, String cause) {
        this(file + ", line " + line + ": " + cause);
    }
}
