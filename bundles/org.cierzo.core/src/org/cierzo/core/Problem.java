package org.cierzo.core;

import java.util.List;
import java.util.Optional;
import org.cierzo.core.park.Position;

/**
 * A finding about a park.
 *
 * @param cause what is wrong, as a sentence that names the objects
 * @param subjectIds the ids of the objects at fault; empty if it is the park's wind, its settings or the whole
 * @param place where on the map to look
 * @noinstantiate
 */
public record Problem(Kind kind, String cause, List<String> subjectIds, Optional<Position> place) {

    /** What a problem means for a result, gravest first. */
    public enum Kind {
        /** The park cannot be scored. */
        FAULT("error"),
        /** The park can be scored, but is not feasible. */
        BREACH("error"),
        /** The result deserves doubt. */
        WARNING("warning"),
        /** Something was assumed or adjusted. */
        NOTE("info");

        private final String severity;

        Kind(String severity) {
            this.severity = severity;
        }

        public String severity() {
            return severity;
        }
    }

    public Problem {
        subjectIds = List.copyOf(subjectIds);
    }

    public static Problem of(Kind kind, String cause, String... subjectIds) {
        return new Problem(kind, cause, List.of(subjectIds), Optional.empty());
    }

    public Problem at(Position position) {
        return new Problem(kind, cause, subjectIds, Optional.of(position));
    }

    public boolean isError() {
        return kind == Kind.FAULT || kind == Kind.BREACH;
    }
}
