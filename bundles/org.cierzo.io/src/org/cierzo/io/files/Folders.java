package org.cierzo.io.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cierzo.core.InputException;

/** Work on whole folders. */
public final class Folders {
    private Folders() {}

    public static Path temporary() {
        try {
            return Files.createTempDirectory("cierzo");
        } catch (IOException e) {
            throw new InputException(
                    Path.of(System.getProperty("java.io.tmpdir")), "cannot be written: " + SafeFiles.cause(e));
        }
    }

    /** Links are removed, and never followed. */
    public static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new InputException(folder, "cannot be deleted: " + SafeFiles.cause(e));
        }
    }

    /** Adds a file, or a folder with all that is in it. */
    public static void zip(Path source, String name, ZipOutputStream zip) throws IOException {
        try (Stream<Path> files = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(new ZipEntry(Path.of(name)
                        .resolve(source.relativize(file))
                        .toString()
                        .replace(File.separatorChar, '/')));
                Files.copy(file, zip);
            }
        }
    }
}
