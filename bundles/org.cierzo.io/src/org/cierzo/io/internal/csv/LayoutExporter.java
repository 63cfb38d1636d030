package org.cierzo.io.internal.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.cierzo.core.exports.ExportSource;
import org.cierzo.core.exports.Exporter;
import org.cierzo.core.park.TurbineData;
import org.cierzo.io.CsvText;

/** Writes the turbines as a table that imports again, with every digit of their positions. */
public final class LayoutExporter implements Exporter {

    @Override
    public void write(ExportSource source, OutputStream out) throws IOException {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of("turbine", "x_m", "y_m", "hub_height_m", "locked", "neighbour"));
        for (TurbineData turbine : source.park().turbines()) {
            rows.add(List.of(
                    turbine.name(),
                    turbine.position().x(),
                    turbine.position().y(),
                    turbine.hubHeightM() > 0 ? turbine.hubHeightM() : "",
                    turbine.locked(),
                    turbine.neighbour()));
        }
        out.write(CsvText.of(rows).getBytes(StandardCharsets.UTF_8));
    }
}
