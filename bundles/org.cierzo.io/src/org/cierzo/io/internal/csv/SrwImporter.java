package org.cierzo.io.internal.csv;

import java.io.IOException;
import org.cierzo.core.Settings;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.registry.Keys;
import org.cierzo.io.internal.table.SrwText;
import org.cierzo.io.internal.table.TableText;
import org.cierzo.model.Park;

/** Reads the wind resource file of NREL's System Advisor Model. */
public record SrwImporter(Settings settings) implements Importer {
    @Override
    public Park read(ImportSource source) throws IOException {
        CsvImporter tables = new CsvImporter(settings);
        Park park = tables.interpret(
                tables.table(SrwText.titled(TableText.of(source.file(), source::note)), source), source);
        source.note("its temperature and pressure are not applied to the power curves; " + Keys.DENSITY + " or "
                + Keys.TEMPERATURE + " does that");
        return park;
    }
}
