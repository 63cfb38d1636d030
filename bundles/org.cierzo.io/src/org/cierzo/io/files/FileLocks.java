package org.cierzo.io.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.cierzo.core.InputException;

/** Lets one process at a time read, change and save a file, so that none loses another's change. */
public final class FileLocks {
    private FileLocks() {}

    /** Waits for any other holder. The system frees the lock of a process that dies. Within a process, all files share one turn. */
    public static synchronized void changing(Path file, Runnable change) {
        SafeFiles.requireWritable(file);
        try {
            Path real = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path lock = real.resolveSibling(".cierzo-"
                    + Integer.toHexString(real.getFileName().toString().hashCode()) + ".lock");
            boolean done = false;
            while (!done) {
                done = attempt(lock, change);
            }
        } catch (IOException e) {
            throw new InputException(file, "cannot be written: " + SafeFiles.cause(e));
        }
    }

    /** The holder deletes the lock's file and then marks it, which tells those who have waited on it to start again. */
    private static boolean attempt(Path lock, Runnable change) throws IOException {
        try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            channel.lock();
            if (channel.size() > 0) {
                return false;
            }
            try {
                change.run();
            } finally {
                Files.deleteIfExists(lock);
                mark(channel);
            }
            return true;
        }
    }

    private static void mark(FileChannel channel) {
        try {
            channel.write(ByteBuffer.allocate(1));
        } catch (IOException diskIsFull) {
            // Then those who wait cannot save either, and the holder's own failure says more.
        }
    }
}
