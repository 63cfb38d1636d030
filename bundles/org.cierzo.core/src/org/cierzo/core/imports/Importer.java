package org.cierzo.core.imports;

import java.io.IOException;
import org.cierzo.model.Park;

/** Reads one file format, contributed to {@code org.cierzo.core.importers}. */
public interface Importer {

    /** Tells formats apart that share a file extension. Importers are asked in falling order of priority. */
    default boolean accepts(ImportSource source) throws IOException {
        return true;
    }

    /**
     * Returns a new park that holds just what the file holds. Ids and the site may be left out. The caller merges it
     * into the user's park, and only if every file could be read. If the file states a coordinate system, give it to the
     * park as EPSG:N, as a PROJ string or as WKT, and the caller projects the content.
     *
     * @throws org.cierzo.core.InputException with the file, the line and the cause
     */
    Park read(ImportSource source) throws IOException;
}
