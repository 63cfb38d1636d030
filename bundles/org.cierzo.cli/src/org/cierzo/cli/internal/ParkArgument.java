package org.cierzo.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.cierzo.app.operations.Operation;
import org.cierzo.app.operations.ParkOperation;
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
        return load(cierzo, file, wakeModel, settings);
    }

    static Park load(CierzoCommand cierzo, Path file, String wakeModel, Map<String, String> settings) {
        Park park = ParkFiles.load(file);
        if (wakeModel != null) {
            settings.put(Keys.WAKE_MODEL, wakeModel);
        }
        Parks.setSettings(park, Overrides.merge(cierzo.catalog(), Parks.settings(park), settings));
        return park;
    }

    /** Runs an operation on the park, and puts the file's name before any complaint about it. */
    <Q extends Record, R> R perform(CierzoCommand cierzo, Operation<Q, R> operation, Q request) {
        return perform(cierzo, operation, request, file);
    }

    static <Q extends Record, R> R perform(CierzoCommand cierzo, Operation<Q, R> operation, Q request, Path file) {
        cierzo.task();
        return naming(file, () -> cierzo.perform(operation, request));
    }

    static <T> T naming(Path file, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(file, e.getMessage());
        }
    }

    /** The same, and saves the park with the result in it if {@code out} is not null. */
    <Q extends Record, R> R perform(
            CierzoCommand cierzo, ParkOperation<Q, R> operation, Q request, Park park, Path out) {
        requireOtherFile(out);
        R result = perform(cierzo, operation, request);
        if (out != null) {
            operation
                    .edit(request, result, cierzo.catalog())
                    .ifPresent(edit -> edit.change().accept(park));
            Parks.assignIds(park);
            ParkFiles.save(park, out);
        }
        return result;
    }

    /** Checks that {@code --out} can be written, and is not the input. It may be null. */
    void requireOtherFile(Path out) {
        requireOtherFile(out, file);
    }

    static void requireOtherFile(Path out, Path file) {
        if (out == null) {
            return;
        }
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
