package org.cierzo.starter;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Finds Equinox a folder that this process alone writes to, since the installation may be read-only and is shared. Each is kept
 * for a later start, which its caches then halve.
 */
final class ConfigurationArea {
    private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    /** The system frees its lock when the process ends, in whatever way. */
    private static FileChannel held;

    private ConfigurationArea() {}

    static Path claim(Path installation) throws IOException {
        Path source = installation.resolve("configuration");
        // The caches hold absolute paths.
        String key = UUID.nameUUIDFromBytes(
                        (installation + Files.readString(source.resolve(BUNDLES))).getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(24);
        for (Path cache : caches()) {
            try {
                return filled(free(cache.resolve(key)), source);
            } catch (IOException readOnlyOrFull) {
                continue;
            }
        }
        Path scratch = Files.createTempDirectory("cierzo");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(scratch.toFile())));
        return filled(scratch, source);
    }

    private static List<Path> caches() {
        Optional<Path> usual = variable("LOCALAPPDATA")
                .or(() -> variable("XDG_CACHE_HOME"))
                .or(() -> variable("HOME")
                        .map(home -> home.resolve(
                                System.getProperty("os.name").startsWith("Mac") ? "Library/Caches" : ".cache")));
        return Stream.of(
                        Optional.ofNullable(System.getProperty("cierzo.cache")).map(Path::of),
                        variable("CIERZO_HOME").map(home -> home.resolve("cache")),
                        usual.map(cache -> cache.resolve("cierzo/starts")))
                .flatMap(Optional::stream)
                .map(Path::toAbsolutePath)
                .toList();
    }

    private static Path free(Path areas) throws IOException {
        for (int number = 1; ; number++) {
            Path area = Files.createDirectories(areas.resolve(Integer.toString(number)));
            held = FileChannel.open(area.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (held.tryLock() != null) {
                return area;
            }
            held.close();
        }
    }

    private static Path filled(Path area, Path source) throws IOException {
        for (String name : List.of("config.ini", BUNDLES)) {
            Path copy = area.resolve(name);
            if (Files.notExists(copy) || Files.mismatch(copy, source.resolve(name)) >= 0) {
                Files.createDirectories(copy.getParent());
                Files.copy(source.resolve(name), copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return area;
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    private static void delete(File file) {
        Optional.ofNullable(file.listFiles())
                .ifPresent(children -> Stream.of(children).forEach(ConfigurationArea::delete));
        file.delete();
    }
}
