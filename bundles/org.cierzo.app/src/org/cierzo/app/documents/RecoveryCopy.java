package org.cierzo.app.documents;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.platform.Home;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.PlantFiles;
import org.eclipse.core.runtime.ILog;

/**
 * Unsaved work in the user's own folder. A copy is locked for as long as its workbench lives, so one that can be locked
 * was left by a crash.
 */
public final class RecoveryCopy {
    private static final String NAME = "unsaved";

    /** One thread keeps the writes and deletions in order. */
    private static final ExecutorService DISK = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "cierzo-recovery");
        thread.setDaemon(true);
        return thread;
    });

    private final Path folder;
    private FileChannel lock;

    RecoveryCopy() {
        this(root().resolve(UUID.randomUUID().toString()));
    }

    private RecoveryCopy(Path folder) {
        this.folder = folder;
    }

    /** Takes over the copies that no running workbench holds. Call it before any document is open. */
    public static List<RecoveryCopy> abandoned() {
        File[] folders = Objects.requireNonNullElse(root().toFile().listFiles(), new File[0]);
        return Arrays.stream(folders)
                .map(found -> new RecoveryCopy(found.toPath()))
                .filter(copy -> copy.file().isPresent() && copy.tryLock())
                .toList();
    }

    /** The park or the plant. */
    public Optional<Path> file() {
        return Stream.of(ParkFiles.EXTENSION, PlantFiles.EXTENSION)
                .map(ending -> folder.resolve(NAME + ending))
                .filter(Files::exists)
                .findFirst();
    }

    /** The file that the work was opened from, if any. */
    public Optional<Path> origin() {
        try {
            return Optional.of(Files.readString(folder.resolve("origin")))
                    .filter(text -> !text.isEmpty())
                    .map(Path::of);
        } catch (IOException | InvalidPathException unknown) {
            return Optional.empty();
        }
    }

    /** Deletes the copy, and waits for that. */
    public void close() {
        CompletableFuture.runAsync(this::delete, DISK).join();
    }

    void keep(String extension, Optional<Path> origin, Consumer<Path> save) {

        DISK.execute(() -> {
            try {
                Files.createDirectories(folder);
                tryLock();
                Files.writeString(
                        folder.resolve("origin"), origin.map(Path::toString).orElse(""));
                save.accept(folder.resolve(NAME + extension));
            } catch (IOException | InputException e) {
                ILog.of(RecoveryCopy.class).warn("Unsaved work is not protected against a crash", e);
            }
        });
    }

    void drop() {
        DISK.execute(this::delete);
    }

    private boolean tryLock() {
        if (lock != null) {
            return true;
        }
        try {
            FileChannel channel =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
            } else {
                lock = channel;
            }
        } catch (IOException | OverlappingFileLockException held) {
            return false;
        }
        return lock != null;
    }

    private void delete() {
        try {
            // It goes first, so that no other workbench offers it once the lock is free.
            if (file().isPresent()) {
                Files.delete(file().get());
            }
            if (lock != null) {
                lock.close();
                lock = null;
            }
            deleteTree(folder);
        } catch (IOException e) {
            ILog.of(RecoveryCopy.class).warn("A copy of unsaved work could not be deleted", e);
        }
    }

    private static void deleteTree(Path path) throws IOException {
        if (!Files.isSymbolicLink(path)) {
            for (File child : Objects.requireNonNullElse(path.toFile().listFiles(), new File[0])) {
                deleteTree(child.toPath());
            }
        }
        Files.deleteIfExists(path);
    }

    private static Path root() {
        return Home.folder().resolve("recovery");
    }
}
