package org.cierzo.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cierzo.core.InputException;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.exports.ExportSource;
import org.cierzo.core.exports.Exporter;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;

/** Writes a park in the format that a file's ending names. */
public final class ParkExport {
    private record Source(ParkSnapshot park, Path file, int threads, List<String> notes, Map<Path, byte[]> siblings)
            implements ExportSource {
        @Override
        public void sibling(String fileName, byte[] content) {
            siblings.put(file.resolveSibling(Path.of(fileName).getFileName()), content);
        }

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
                .filter(c -> fit(c, name) > 0)
                .max(Comparator.comparingInt(c -> fit(c, name)))
                .orElseThrow(() -> new InputException(
                        file,
                        "no exporter writes this kind of file; there are exporters for ."
                                + String.join(", .", fileExtensions(catalog))));
        Exporter exporter = contribution.create(park.settings());
        Source source = new Source(park, file, workers.threads(), new ArrayList<>(), new LinkedHashMap<>());
        LongWork.announce("Making " + file.getFileName());
        byte[] content = contribution.guard(() -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try {
                exporter.write(source, bytes);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return bytes.toByteArray();
        });
        park.typesInUse().stream()
                .filter(type -> type.basis().mark().isPresent())
                .forEach(type ->
                        source.note("Tell those who use this file that it rests on the type " + type.markedName()));
        LongWork.checkCancelled();
        source.siblings().keySet().forEach(SafeFiles::requireWritable);
        source.siblings().forEach(SafeFiles::write);
        SafeFiles.write(file, content);
        return source.notes();
    }

    /** The endings of the files that can be written, without the dot. */
    public static List<String> fileExtensions(Catalog catalog) {
        return catalog.fileExtensions(ExtensionPoint.EXPORTERS);
    }

    /** The length of its longest ending that a name has, so that .iea37.yaml goes before .yaml. */
    private static int fit(Contribution<Exporter> exporter, String name) {
        return exporter.fileExtensions().stream()
                .filter(ending -> name.endsWith("." + ending))
                .mapToInt(String::length)
                .max()
                .orElse(0);
    }
}
