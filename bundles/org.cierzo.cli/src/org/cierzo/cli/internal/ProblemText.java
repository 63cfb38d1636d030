package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.cierzo.core.Problem;
import org.cierzo.core.collect.Lists;

/** Problems as text. */
final class ProblemText {
    private static final int MOST_SHOWN = 20;

    private ProblemText() {}

    static void print(PrintWriter out, List<Problem> problems) {
        if (!problems.isEmpty()) {
            out.println();
        }
        problems.stream()
                .limit(MOST_SHOWN)
                .forEach(problem -> out.println(problem.kind().severity() + ": " + problem.cause()));
        if (problems.size() > MOST_SHOWN) {
            out.println("... and " + (problems.size() - MOST_SHOWN) + " more, which --json lists");
        }
    }

    /** Errors, warnings and notes each get a paragraph, so that many of one kind hide none of the next. */
    static void printBySeverity(PrintWriter out, List<Problem> problems) {
        problems.stream()
                .collect(Collectors.groupingBy(
                        problem -> problem.kind().severity(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> print(out, alike));
    }

    static void printNotes(PrintWriter out, List<String> notes) {
        print(out, Lists.map(notes, note -> Problem.of(Problem.Kind.NOTE, note)));
    }
}
