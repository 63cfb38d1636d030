package org.cierzo.io.internal;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import org.cierzo.core.park.WindData;

/** The times of a series' records. */
public final class SeriesTimes {
    private SeriesTimes() {}

    /** As ISO 8601, in UTC. */
    public static List<String> of(WindData.Series series) {
        List<String> times = new ArrayList<>();
        LocalDateTime time = LocalDateTime.parse(series.start());
        for (int i = 0; i < series.size(); i++) {
            time = time.plusSeconds((long) series.secondsBefore(i));
            times.add(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time) + "Z");
        }
        return times;
    }
}
