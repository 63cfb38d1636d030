package org.cierzo.io.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.cierzo.core.InputException;

/** Whole-file reads and writes that fail with a plain cause, as an {@link InputException}, and lose nothing. */
public final class SafeFiles {

    private static final int LARGEST_MB = 64;

    private SafeFiles() {}

    public static byte[] read(Path file) {
        requireFile(file);
        try (var stream = Files.newInputStream(file)) {
            byte[] bytes = stream.readNBytes((LARGEST_MB << 20) + 1);
            if (bytes.length > LARGEST_MB << 20) {
                throw new InputException(file, "the file is larger than the limit of " + LARGEST_MB + " MB");
            }
            if (bytes.length == 0) {
                throw new InputException(file, "the file is empty");
            }
            return bytes;
        } catch (IOException e) {
            throw new InputException(file, "cannot be read: " + cause(e));
        }
    }

    public static void requireFile(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file, "this is a folder, not a file");
        }
        if (Files.notExists(file)) {
            throw new InputException(file, "no such file");
        }
    }

    /** Lets long work fail before it starts, and not when it has a result to save. */
    public static void requireWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(file, "cannot be written: it is not an ordinary file");
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(file, "cannot be written: its folder does not exist");
        }
        if (!Files.isWritable(folder) || Files.exists(file) && !Files.isWritable(file)) {
            throw new InputException(file, "cannot be written: permission denied");
        }
    }

    /** Writes beside the file and renames, so that a crash or a full disk leaves the old content whole. */
    public static void write(Path file, byte[] bytes) {
        requireWritable(file);
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path draft = target.resolveSibling(".cierzo-" + UUID.randomUUID() + ".tmp");
            try {
                writeThrough(draft, bytes);
                var view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (view != null && Files.exists(target)) {
                    Files.setPosixFilePermissions(draft, view.readAttributes().permissions());
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new InputException(file, "cannot be written: " + cause(e));
        }
    }

    /** The file's name without its ending. */
    public static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    public static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return e instanceof FileSystemException known && known.getReason() != null ? known.getReason() : e.toString();
    }

    private static void writeThrough(Path file, byte[] bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(true);
        }
    }

    /** The file of the same name with another ending, in either letter case. */
    public static Optional<Path> beside(Path file, String ending) {
        return Stream.of(ending, ending.toUpperCase(Locale.ROOT))
                .map(text -> file.resolveSibling(stem(file) + "." + text))
                .filter(Files::isRegularFile)
                .findFirst();
    }
}
