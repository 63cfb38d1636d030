package org.cierzo.ui.widgets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.platform.Home;
import org.cierzo.io.files.SafeFiles;
import org.eclipse.core.runtime.ILog;

/** What the workbench remembers from one start to the next. Losing it harms nothing, so failures are only logged. */
public final class Memory {
    private static final int MOST_RECENT = 10;

    private Memory() {}

    /** Empty if nothing is remembered. */
    public static List<String> get(String key) {
        return read().getProperty(key, "").lines().toList();
    }

    /** Reads first, since several workbenches may share the file. */
    public static void put(String key, List<String> values) {
        Properties all = read();
        all.setProperty(key, String.join("\n", values));
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            all.store(bytes, null);
            Files.createDirectories(Home.folder());
            SafeFiles.write(file(), bytes.toByteArray());
        } catch (IOException | InputException e) {
            ILog.of(Memory.class).warn("The workbench cannot remember its state", e);
        }
    }

    /** The latest first. */
    public static List<String> recentFiles() {
        return get("recent");
    }

    public static void addRecent(Path file) {
        Stream<String> files = Stream.concat(Stream.of(file.toString()), recentFiles().stream());
        put("recent", files.distinct().limit(MOST_RECENT).toList());
    }

    private static Properties read() {
        Properties all = new Properties();
        if (Files.exists(file())) {
            try (InputStream stream = Files.newInputStream(file())) {
                all.load(stream);
            } catch (IOException | IllegalArgumentException e) {
                ILog.of(Memory.class).warn("The workbench has forgotten its state", e);
            }
        }
        return all;
    }

    private static Path file() {
        return Home.folder().resolve("workbench.properties");
    }
}
