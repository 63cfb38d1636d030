package org.cierzo.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cierzo.core.InputException;
import org.cierzo.core.exports.ExportSource;
import org.cierzo.core.exports.Exporter;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.support.Text;
import org.cierzo.core.support.Workers;

/** Writes a park in the format that a file's ending names. */
public final class ParkExport {
    private record Source(ParkSnapshot park, Path file, int threads, List<String> notes) implements ExportSource {
        @Override
        public void note(String message) {
            notes.add(message);
        }
    }

    private ParkExport() {}

    /** The exporter's options are among the park's settings. Returns what was left out or adjusted. */
    public static List<String> write(ParkSnapshot park, Path file, Catalog catalog, Workers workers) {
        SafeFiles.requireWritable(file);
        List<Contribution<Exporter>> all = catalog.all(ExtensionPoint.EXPORTERS);
        String name = Text.lower(file.getFileName().toString());
        Contribution<Exporter> contribution = all.stream()
                .filter(c -> c.fileExtensions().stream().anyMatch(ending -> name.endsWith("." + ending)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file,
                        "no exporter writes this kind of file; there are exporters for ."
                                + String.join(", .", fileExtensions(catalog))));
        Exporter exporter = contribution.create(park.settings());
        Source source = new Source(park, file, workers.threads(), new ArrayList<>());
        SafeFiles.write(file, contribution.guard(() -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try {
                exporter.write(source, bytes);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return bytes.toByteArray();
        }));
        return source.notes();
    }

    /** The endings of the files that can be written, without the dot. */
    public static List<String> fileExtensions(Catalog catalog) {
        return catalog.all(ExtensionPoint.EXPORTERS).stream()
                .flatMap(c -> c.fileExtensions().stream())
                .distinct()
                .toList();
    }
}
