package org.cierzo.app.parks;

import java.util.List;
import java.util.Map;
import org.cierzo.app.json.Json;
import org.cierzo.core.Problem;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.validation.ParkValidator;

/**
 * What reading files had to say.
 *
 * @param warnings those of the notes that may make a number wrong
 */
public record ImportNotes(List<String> notes, List<String> warnings) {
    /** The warnings first. */
    public List<Problem> problems() {
        return ParkValidator.sorted(Lists.map(
                notes, note -> Problem.of(warnings.contains(note) ? Problem.Kind.WARNING : Problem.Kind.NOTE, note)));
    }

    public Map<String, Object> json() {
        return Json.object("notes", notes, "warnings", warnings);
    }
}
