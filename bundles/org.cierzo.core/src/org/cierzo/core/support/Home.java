package org.cierzo.core.support;

import java.nio.file.Path;
import java.util.Optional;

/** The user's own folder, for settings and for whatever has no place beside a park. */
public final class Home {

    private Home() {}

    /** The folder may not exist yet. */
    public static Path folder() {
        return variable("CIERZO_HOME").orElseGet(Home::usualFolder).toAbsolutePath();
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
