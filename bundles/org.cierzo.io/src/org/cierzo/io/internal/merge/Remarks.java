package org.cierzo.io.internal.merge;

import java.util.ArrayList;
import java.util.List;

/** What a merge tells the user. */
public final class Remarks {
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** For something assumed or adjusted. */
    public void note(String message) {
        notes.add(message);
    }

    /** For something that may make a number wrong. It is among the notes too. */
    public void warn(String message) {
        notes.add(message);
        warnings.add(message);
    }

    public List<String> notes() {
        return notes;
    }

    public List<String> warnings() {
        return warnings;
    }
}
