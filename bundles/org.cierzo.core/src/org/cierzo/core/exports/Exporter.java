package org.cierzo.core.exports;

import java.io.IOException;
import java.io.OutputStream;

/** Writes one file format, contributed to {@code org.cierzo.core.exporters}. */
public interface Exporter {
    /**
     * Writes the whole file to a stream, which the caller closes. Nothing reaches the disk unless this returns.
     *
     * @throws org.cierzo.core.InputException if the park lacks something that the format needs
     */
    void write(ExportSource source, OutputStream out) throws IOException;
}
