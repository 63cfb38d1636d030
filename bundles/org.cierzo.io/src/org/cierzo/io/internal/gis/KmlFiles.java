package org.cierzo.io.internal.gis;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cierzo.core.InputException;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.internal.Archive;
import org.cierzo.io.internal.XmlElement;

/** A KML file and those that it links. A link is followed only inside its archive, or else inside its folder. */
final class KmlFiles {
    private static final int MOST_DOCUMENTS = 500;
    private static final int MOST_MB = 128;

    /**
     * A KML document.
     *
     * @param entry its name in the file, if that is an archive
     */
    record Document(Path file, Optional<String> entry) {}

    private final ImportSource source;
    private final Set<Document> met = new HashSet<>();
    private long bytesRead;

    KmlFiles(ImportSource source) {
        this.source = source;
    }

    /** The file itself, or the main document of an archive. */
    Document first(Path file) throws IOException {
        if (!Text.lower(file.toString()).endsWith(".kmz")) {
            return new Document(file, Optional.empty());
        }
        try (Archive archive = new Archive(file, "a KMZ archive")) {
            return new Document(
                    file,
                    Optional.of(archive.names(".kml").stream()
                            .min(Comparator.comparing((String name) -> name.contains("/"))
                                    .thenComparing(name -> !name.equalsIgnoreCase("doc.kml")))
                            .orElseThrow(() -> new InputException(file, "the archive holds no KML file"))));
        }
    }

    /** Empty if it has been read before. */
    Optional<XmlElement> read(Document document) throws IOException {
        if (!met.add(new Document(document.file.toRealPath(), document.entry))) {
            return Optional.empty();
        }
        byte[] bytes;
        if (document.entry.isPresent()) {
            try (Archive archive = new Archive(document.file, "a KMZ archive")) {
                bytes = archive.bytes(document.entry.get()).orElseThrow();
            }
        } else {
            bytes = SafeFiles.read(document.file);
        }
        bytesRead += bytes.length;
        if (met.size() > MOST_DOCUMENTS || bytesRead > (long) MOST_MB << 20) {
            throw new InputException(
                    source.file(),
                    "its links pass the limit of " + Text.count(MOST_DOCUMENTS, "file") + " or " + MOST_MB + " MB");
        }
        source.alsoRead(document.file);
        return Optional.of(XmlElement.read(document.file, bytes));
    }

    /** Empty for an address on a network, an absolute path, one that leads out, and a file that is not there. */
    Optional<Document> linked(Document from, String address) throws IOException {
        String path = decoded(address.strip()).replace('\\', '/');
        if (path.contains(":") || path.startsWith("/") || !Text.lower(path).matches("(?s).*\\.km[lz]")) {
            return Optional.empty();
        }
        if (from.entry.isPresent()) {
            String name = normalised(from.entry.get() + "/../" + path);
            try (Archive archive = new Archive(from.file, "a KMZ archive")) {
                return archive.names(".kml").stream()
                        .filter(entry -> entry.equalsIgnoreCase(name)
                                || Archive.inUtf8(entry).equalsIgnoreCase(name))
                        .findFirst()
                        .map(entry -> new Document(from.file, Optional.of(entry)));
            }
        }
        try {
            Path file = from.file.resolveSibling(path);
            Path folder = source.file().toAbsolutePath().getParent().toRealPath();
            return Files.isRegularFile(file) && file.toRealPath().startsWith(folder)
                    ? Optional.of(first(file))
                    : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static String decoded(String address) {
        try {
            return URLDecoder.decode(address.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return address;
        }
    }

    private static String normalised(String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.split("/")) {
            if (step.equals("..") && !steps.isEmpty() && !steps.peekLast().equals("..")) {
                steps.removeLast();
            } else if (!List.of("", ".").contains(step)) {
                steps.addLast(step);
            }
        }
        return String.join("/", steps);
    }
}
