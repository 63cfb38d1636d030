package org.cierzo.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cierzo.core.InputException;

/** Assertions that JUnit lacks. */
public final class Checks {
    private Checks() {}

    public static void assertRelative(double expected, double actual, double tolerance) {
        assertEquals(expected, actual, Math.abs(expected) * tolerance);
    }

    public static void assertContains(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "'" + part + "' is not in: " + text);
        }
    }

    /** The work must be refused as bad input, with a message that holds all the parts. */
    public static void assertRefused(Runnable work, String... parts) {
        assertContains(assertThrows(InputException.class, work::run).getMessage(), parts);
    }
}
