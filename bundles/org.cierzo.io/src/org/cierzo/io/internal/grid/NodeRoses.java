package org.cierzo.io.internal.grid;

import java.util.Arrays;
import java.util.function.Function;
import org.cierzo.core.InputException;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.terrain.Resources;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.Frequencies;

/** Checks the roses of a resource one by one, by the rules for any rose, and counts what it adjusts. */
public final class NodeRoses {
    private static final double GREATEST_SCALE_MS = 50;

    /** Keeps the rounding of floats from pushing a sum of 0.999 out of what is used as given. */
    private static final double SUM_DIGITS = 1e6;

    private long rescaled;
    private long sound;

    /** A rose with a missing value, or without any wind, becomes no data. Returns whether it has data. */
    public boolean settle(float[] values, int first, int count, Function<String, InputException> error) {
        double sum = 0;
        boolean missing = false;
        for (int at = first; at < first + count; at += Resources.VALUES_PER_SECTOR) {
            sum += values[at];
            missing |= Float.isNaN(values[at] + values[at + 1] + values[at + 2]);
            if (values[at] < 0
                    || values[at + 1] < 0
                    || values[at + 1] > GREATEST_SCALE_MS
                    || values[at + 2] < 0
                    || values[at + 2] == 0 && values[at] * values[at + 1] > 0) {
                throw error.apply("sector " + ((at - first) / Resources.VALUES_PER_SECTOR + 1)
                        + " needs a frequency from 0, a Weibull A from 0 to 50 m/s and a k above 0");
            }
        }
        if (missing || sum == 0) {
            Arrays.fill(values, first, first + count, Float.NaN);
            return false;
        }
        double whole = Frequencies.whole(sum);
        double rounded = Math.rint(sum * SUM_DIGITS) / SUM_DIGITS;
        double factor = Frequencies.factor(rounded / whole)
                .orElseThrow(() -> error.apply("the " + Frequencies.describe(rounded, whole)));
        for (int at = first; at < first + count; at += Resources.VALUES_PER_SECTOR) {
            values[at] *= (float) (factor / whole);
        }
        rescaled += factor == 1 ? 0 : 1;
        sound++;
        return true;
    }

    public void report(ImportSource source) {
        if (sound == 0) {
            throw new InputException(source.file(), "it has no point with wind");
        }
        if (rescaled > 0) {
            source.note(
                    "at " + Text.count(rescaled, "point") + " the frequencies do not quite sum to 1, and are rescaled");
        }
    }
}
