package org.cierzo.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** Finds the files that tests read. */
public final class TestFiles {
    private static final Path ROOT = Path.of(System.getProperty("cierzo.root"));

    private TestFiles() {}

    /** A file of {@code ../shared}. Without that folder the test is skipped, or with CI=true it fails. */
    public static Path shared(String path) {
        Path folder = ROOT.resolveSibling("shared");
        if (!Files.isDirectory(folder)) {
            String cause = "the reference data is not at " + folder;
            if ("true".equals(System.getenv("CI"))) {
                Assertions.fail(cause);
            }
            Assumptions.abort(cause);
        }
        return folder.resolve(path);
    }

    /** A file of the checkout. */
    public static Path own(String path) {
        return ROOT.resolve(path);
    }

    /** Whether releng/record is running, so that generated files are written before they are compared. */
    public static boolean isRecording() {
        return "true".equals(System.getenv("CIERZO_RECORD"));
    }

    public static Path example(String name) {
        return ROOT.resolve("examples").resolve(name + ".park");
    }

    public static Path examplePlant() {
        return ROOT.resolve("examples/piedra-buena.plant");
    }

    /** A file of {@code tests/samples}. */
    public static Path sample(String path) {
        return ROOT.resolve("tests/samples").resolve(path);
    }

    /** The rows of a table without quotes, each by the titles of its columns. */
    public static List<Map<String, String>> rows(Path csv) {
        List<String[]> lines =
                read(csv).lines().map(line -> line.split(",", -1)).toList();
        String[] titles = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, titles.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> titles[i], i -> cells[i])))
                .toList();
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path write(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Copies a folder to a new one. */
    public static void copyFolder(Path from, Path to) throws IOException {
        Files.createDirectory(to);
        try (Stream<Path> files = Files.list(from)) {
            for (Path file : files.toList()) {
                if (Files.isDirectory(file)) {
                    copyFolder(file, to.resolve(file.getFileName()));
                } else {
                    Files.copy(file, to.resolve(file.getFileName()));
                }
            }
        }
    }
}
