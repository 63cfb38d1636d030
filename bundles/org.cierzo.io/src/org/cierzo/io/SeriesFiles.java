package org.cierzo.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.cierzo.core.park.WindData;
import org.cierzo.io.files.SafeFiles;

/** Writes a time series as a table that can be imported again. */
public final class SeriesFiles {
    private SeriesFiles() {}

    public static void write(WindData.Series series, Path file) {
        StringBuilder text = new StringBuilder("time,wind_speed_ms,direction_deg\n");
        LocalDateTime time = LocalDateTime.parse(series.start());
        for (int i = 0; i < series.size(); i++) {
            time = time.plusSeconds((long) series.secondsBefore(i));
            text.append(time + "," + (float) series.speedMs(i) + "," + (float) series.directionDeg(i) + "\n");
        }
        SafeFiles.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
