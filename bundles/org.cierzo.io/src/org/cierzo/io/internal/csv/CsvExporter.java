package org.cierzo.io.internal.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.exports.ExportSource;
import org.cierzo.core.exports.Exporter;
import org.cierzo.core.imports.Role;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.CsvText;

/** Writes one part of a park as a table that imports again, with every digit. */
public record CsvExporter(Settings settings) implements Exporter {
    @Override
    public void write(ExportSource source, OutputStream out) throws IOException {
        String part = settings.text("export.table");
        List<List<?>> rows = new ParkTables(source.park(), source::note).of(Text.constant(Role.class, part));
        if (rows.isEmpty()) {
            throw new InputException(source.file(), "the park has no " + part + " to write as a table");
        }
        out.write(CsvText.of(rows).getBytes(StandardCharsets.UTF_8));
    }
}
