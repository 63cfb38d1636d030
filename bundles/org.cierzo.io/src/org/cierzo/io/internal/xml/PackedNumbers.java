package org.cierzo.io.internal.xml;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.terrain.Grids;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.model.Numbers;
import org.cierzo.model.Park;

/**
 * Stores the grids and series of a park: small ones in its file, and large ones in the folder {@code NAME.data} beside
 * it. Those files are named by their content and never change, so copies of a park share them by hard links.
 */
public final class PackedNumbers {
    static final String ENDING = ".floats";
    private static final int LARGEST_INLINE_BYTES = 512 << 10;
    private static final int CHUNK_VALUES = 1 << 16;

    /** No zlib stream expands by more. */
    private static final int GREATEST_EXPANSION = 1040;

    /** Packing a large grid takes seconds, and a park is saved often. */
    private static final Map<FloatBuffer, Packed> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private record Packed(byte[] bytes, Optional<Path> file) {}

    private PackedNumbers() {}

    /** Fills in the values of a park that has just been read. Numbers whose file is lost stay without values. */
    public static void unpack(Park park, Path parkFile) {
        for (Numbers numbers : Parks.all(park, Numbers.class)) {
            if (numbers.getFile() == null) {
                try {
                    adopt(
                            numbers,
                            new Packed(
                                    Base64.getDecoder().decode(Objects.toString(numbers.getPacked(), "")),
                                    Optional.empty()));
                } catch (IllegalArgumentException | DataFormatException e) {
                    throw new InputException(parkFile, "the park is damaged: a grid or a series cannot be unpacked");
                }
            } else {
                readFile(numbers);
            }
        }
    }

    /** Readies a copy of a park for its file, and writes the data files that it will name. */
    public static void pack(Park copy, Path parkFile) {
        for (Numbers numbers : Parks.all(copy, Numbers.class)) {
            if (numbers.getValues() == null) {
                continue;
            }
            Packed packed =
                    KNOWN.computeIfAbsent(numbers.getValues(), values -> new Packed(deflate(values), Optional.empty()));
            boolean inline = packed.bytes().length <= LARGEST_INLINE_BYTES;
            numbers.setCount(numbers.getValues().limit());
            numbers.setPacked(inline ? Base64.getEncoder().encodeToString(packed.bytes()) : null);
            numbers.setFile(inline ? null : writeFile(packed, parkFile).toString());
            if (!inline) {
                KNOWN.put(numbers.getValues(), new Packed(packed.bytes(), Optional.of(Path.of(numbers.getFile()))));
            }
        }
    }

    private static void readFile(Numbers numbers) {
        Path file = Path.of(numbers.getFile());
        try {
            // Packing never makes numbers much longer, so a larger file is another.
            if (Files.isRegularFile(file)
                    && Files.size(file) <= 5L * Math.min(numbers.getCount(), Grids.MOST_VALUES) + 64) {
                adopt(numbers, new Packed(Files.readAllBytes(file), Optional.of(file)));
            }
        } catch (IOException | DataFormatException reportedAsAProblemOfThePark) {
            numbers.setValues(null);
        }
    }

    private static void adopt(Numbers numbers, Packed packed) throws DataFormatException {
        numbers.setValues(inflate(packed.bytes(), numbers.getCount()));
        numbers.setPacked(null);
        numbers.setFile(null);
        KNOWN.put(numbers.getValues(), packed);
    }

    private static Path writeFile(Packed packed, Path parkFile) {
        Path folder = parkFile.toAbsolutePath().normalize().resolveSibling(SafeFiles.stem(parkFile) + ".data");
        Path file = folder.resolve(UUID.nameUUIDFromBytes(packed.bytes()) + ENDING);
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException(folder, "cannot be written: " + SafeFiles.cause(e));
        }
        if (!holds(file, packed)
                && packed.file()
                        .filter(other -> holds(other, packed) && link(file, other))
                        .isEmpty()) {
            SafeFiles.write(file, packed.bytes());
        }
        return file;
    }

    private static boolean holds(Path file, Packed packed) {
        try {
            return Files.size(file) == packed.bytes().length && Arrays.equals(Files.readAllBytes(file), packed.bytes());
        } catch (IOException absent) {
            return false;
        }
    }

    private static boolean link(Path file, Path other) {
        try {
            return Files.exists(Files.createLink(file, other));
        } catch (IOException | UnsupportedOperationException onAnotherDisk) {
            return false;
        }
    }

    private static byte[] deflate(FloatBuffer values) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater =
                new Deflater(values.limit() > 16 * CHUNK_VALUES ? Deflater.BEST_SPEED : Deflater.DEFAULT_COMPRESSION);
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK_VALUES * Float.BYTES);
        try (DeflaterOutputStream stream = new DeflaterOutputStream(bytes, deflater, CHUNK_VALUES)) {
            for (int from = 0; from < values.limit(); from += CHUNK_VALUES) {
                int count = Math.min(CHUNK_VALUES, values.limit() - from);
                chunk.asFloatBuffer().put(values.slice(from, count));
                stream.write(chunk.array(), 0, count * Float.BYTES);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    private static FloatBuffer inflate(byte[] bytes, int count) throws DataFormatException {
        if (count < 0
                || count > Grids.MOST_VALUES
                || (long) count * Float.BYTES > (long) GREATEST_EXPANSION * bytes.length) {
            throw new DataFormatException();
        }
        FloatBuffer values = FloatBuffer.allocate(count);
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK_VALUES * Float.BYTES);
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(bytes);
            while (!inflater.finished()) {
                int length = inflater.inflate(chunk.array());
                if (length == 0 && !inflater.finished()
                        || length % Float.BYTES != 0
                        || length / Float.BYTES > values.remaining()) {
                    throw new DataFormatException();
                }
                values.put(chunk.asFloatBuffer().limit(length / Float.BYTES));
            }
        } finally {
            inflater.end();
        }
        if (values.hasRemaining()) {
            throw new DataFormatException();
        }
        return values.flip().asReadOnlyBuffer();
    }
}
