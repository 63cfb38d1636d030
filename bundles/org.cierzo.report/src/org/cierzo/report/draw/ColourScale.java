package org.cierzo.report.draw;

import java.util.function.DoubleToIntFunction;
import org.cierzo.core.text.Text;

/**
 * Colours for a range of values, and what a legend says of them.
 *
 * @param ramp from a share of the range to a colour
 */
public record ColourScale(String title, double low, double high, DoubleToIntFunction ramp) {
    public int argb(double value) {
        return ramp.applyAsInt(high > low ? (value - low) / (high - low) : 0.5);
    }

    /** With enough digits to tell the ends apart. */
    public String label(double value) {
        double span = high > low ? high - low : Math.max(1, Math.abs(high));
        return Text.fixed(value, (int) Math.max(0, Math.min(3, Math.ceil(1.5 - Math.log10(span)))));
    }
}
