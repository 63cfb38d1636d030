package org.cierzo.core.platform;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The user's own folder, for settings and for whatever has no place beside a park. */
public final class Home {

    private Home() {}

    /** The folder may not exist yet. */
    public static Path folder() {
        return variable("CIERZO_HOME").orElseGet(Home::usualFolder).toAbsolutePath();
    }

    /** Those that come with Cierzo. The launcher says where they are, and the manual is beside them. */
    public static Path examples() {
        return Path.of(System.getProperty("cierzo.examples", "examples")).toAbsolutePath();
    }

    public static Path plugins() {
        return folder().resolve("plugins");
    }

    /** In the order of their names. */
    public static List<Path> pluginJars() {
        File[] jars = plugins().toFile().listFiles((folder, name) -> name.endsWith(".jar"));
        return jars == null
                ? List.of()
                : Stream.of(jars).sorted().map(File::toPath).toList();
    }

    private static Path usualFolder() {
        Path user = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            return variable("APPDATA").orElse(user).resolve("Cierzo");
        }
        if (system.startsWith("Mac")) {
            return user.resolve("Library/Application Support/Cierzo");
        }
        return variable("XDG_DATA_HOME").orElse(user.resolve(".local/share")).resolve("cierzo");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
