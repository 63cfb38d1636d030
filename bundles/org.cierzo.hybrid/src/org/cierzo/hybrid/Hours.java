package org.cierzo.hybrid;

import java.time.LocalDate;
import java.util.stream.IntStream;

/** The hours of a year of 365 days. */
public final class Hours {
    public static final int PER_DAY = 24;
    public static final int DAYS = 365;
    public static final int PER_YEAR = DAYS * PER_DAY;

    private static final int[] MONTH_OF_DAY = IntStream.rangeClosed(1, DAYS)
            .map(day -> LocalDate.ofYearDay(2001, day).getMonthValue() - 1)
            .toArray();

    private Hours() {}

    /** From 0. */
    public static int month(int hour) {
        return MONTH_OF_DAY[hour / PER_DAY];
    }

    /** Its place in a table of 12 months by 24 hours. In the study's annex, December takes the days that months of 30 leave. */
    public static int cell(int hour, boolean annex) {
        return PER_DAY * (annex ? Math.min(11, hour / PER_DAY / 30) : month(hour)) + hour % PER_DAY;
    }
}
