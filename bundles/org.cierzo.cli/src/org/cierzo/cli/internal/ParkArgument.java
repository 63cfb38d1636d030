package org.cierzo.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Overrides;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.model.Park;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The park that a command works on, and the wake model to use. */
final class ParkArgument {

    @Parameters(paramLabel = "PARK", description = "A .park file. It is not changed.")
    private Path file;

    @Option(names = "--wake", paramLabel = "ID", description = "The wake model (default: the park's).")
    private String wakeModel;

    Path file() {
        return file;
    }

    /** Loads the park, with this call's settings laid over its own. */
    Park load(CierzoCommand cierzo, Map<String, String> settings) {
        Park park = ParkFiles.load(file);
        if (wakeModel != null) {
            settings.put(Keys.WAKE_MODEL, wakeModel);
        }
        Parks.setSettings(park, Overrides.merge(cierzo.catalog(), Parks.settings(park), settings));
        return park;
    }

    /** Runs work on the park, and puts the file's name before any complaint about it. */
    <T> T naming(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(file, e.getMessage());
        }
    }

    /** Checks that {@code --out} can be written, and is not the input. */
    void requireOtherFile(Path out) {
        requireOtherFile(out, file);
    }

    static void requireOtherFile(Path out, Path file) {
        SafeFiles.requireWritable(out);
        try {
            if (Files.exists(out) && Files.isSameFile(out, file)) {
                throw new InputException(out, "--out must not be the input, which only import changes");
            }
        } catch (IOException e) {
            throw new InputException(out, "cannot be written: " + SafeFiles.cause(e));
        }
    }
}
