package org.cierzo.core.validation;

import java.nio.file.Path;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;

/** The size beyond which a layout is refused, since the work on wakes and cables grows with its square. */
public final class TurbineLimit {
    /** Neighbours included. The largest real farms have a few thousand. */
    public static final int MOST_TURBINES = 10_000;

    /** Completes a sentence about a file. */
    public static final String CAUSE =
            "it passes the limit of " + Text.count(MOST_TURBINES, "turbine") + " in a park, neighbours included";

    private TurbineLimit() {}

    /** A reader calls this as soon as it knows the count. */
    public static void check(Path file, long turbines) {
        if (turbines > MOST_TURBINES) {
            throw new InputException(file, CAUSE + "; keep just your farm and those near it");
        }
    }
}
