package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cierzo.core.Problem;
import org.cierzo.core.validation.ParkValidator;

/**
 * What reading files had to say.
 *
 * @param warnings those of the notes that may make a number wrong
 */
record ImportNotes(List<String> notes, List<String> warnings) {
    /** Errors, warnings and notes each get a paragraph, so that many of one kind hide none of the next. */
    static void print(PrintWriter out, List<Problem> problems) {
        problems.stream()
                .collect(Collectors.groupingBy(
                        problem -> problem.kind().severity(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> EvaluationOutput.printProblems(out, alike));
    }

    /** The warnings first. */
    List<Problem> problems() {
        return ParkValidator.sorted(notes.stream()
                .map(note -> Problem.of(warnings.contains(note) ? Problem.Kind.WARNING : Problem.Kind.NOTE, note))
                .toList());
    }

    Map<String, Object> json() {
        return Json.object("notes", notes, "warnings", warnings);
    }
}
