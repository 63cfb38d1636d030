package org.cierzo.study.records;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;

/** When a search ends: after a time, or after a number of evaluations. The other is null. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Budget(Double seconds, Long evaluations) {

    public static final Budget DEFAULT = ofSeconds(20);

    public Budget {
        if ((seconds == null) == (evaluations == null)) {
            throw new IllegalArgumentException("a budget is a time or a number of evaluations");
        }
    }

    public static Budget ofSeconds(double seconds) {
        if (!(seconds > 0 && Double.isFinite(seconds))) {
            throw new InputException("the time must be a number of seconds above zero");
        }
        return new Budget(seconds, null);
    }

    public static Budget ofEvaluations(long evaluations) {
        if (evaluations < 1) {
            throw new InputException("the number of evaluations must be at least 1");
        }
        return new Budget(null, evaluations);
    }

    public String describe() {
        return seconds != null ? Text.plain(seconds) + " s" : Text.count(evaluations, "evaluation");
    }
}
