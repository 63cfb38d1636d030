package org.cierzo.io.internal.grid;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.io.files.SafeFiles;

/** The tags of one image in a TIFF or BigTIFF file (TIFF 6.0). */
final class Tiff {
    static final int WIDTH = 256;
    static final int HEIGHT = 257;
    static final int BITS = 258;
    static final int SAMPLES = 277;
    static final int SAMPLE_FORMAT = 339;
    static final int FLOATING = 3;

    private static final int COMPRESSION = 259;
    private static final int MOST_IMAGES = 64;

    /** By the code of a tag's type. */
    private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private record Tag(int type, int count, int at) {}

    private final Path file;
    private final ByteBuffer bytes;
    private final Map<Integer, Tag> tags = new HashMap<>();
    private final long next;

    /** @param offset where its directory starts; zero for the first */
    private Tiff(Path file, ByteBuffer bytes, long offset) {
        this.file = file;
        this.bytes = bytes.order(bytes.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int word = bytes.getShort(2) == 43 ? 8 : 4;
        if (word == 4 && bytes.getShort(2) != 42) {
            throw new InputException(file, "this is not a TIFF file");
        }
        int directory = Math.toIntExact(offset == 0 ? whole(word, word) : offset);
        int countBytes = word == 8 ? 8 : 2;
        int entries = (int) whole(directory, countBytes) & 0xFFFF;
        next = whole(directory + countBytes + entries * (4 + 2 * word), word);
        for (int i = 0; i < entries; i++) {
            int at = directory + countBytes + i * (4 + 2 * word);
            int type = (int) whole(at + 2, 2);
            long count = whole(at + 4, word);
            int size = type < TYPE_BYTES.length ? TYPE_BYTES[type] : 0;
            long start = count * size <= word ? at + 4L + word : whole(at + 4 + word, word);
            if (size > 0
                    && count >= 0
                    && count <= bytes.limit()
                    && start >= 0
                    && start <= bytes.limit() - count * size) {
                tags.put((int) whole(at, 2), new Tag(type, (int) count, (int) start));
            }
        }
    }

    /** Works on a file, and turns any reading beyond its bytes into a plain error. */
    static <T> T with(Path file, Function<Tiff, T> work) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            if (channel.size() > Integer.MAX_VALUE) {
                throw new InputException(file, "the file is larger than the limit of 2 GB; crop it to the site");
            }
            // A mapped file stays locked on Windows, so only a large one is mapped.
            return work.apply(new Tiff(
                    file,
                    channel.size() < 32 << 20
                            ? ByteBuffer.wrap(SafeFiles.read(file))
                            : channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()),
                    0));
        } catch (IndexOutOfBoundsException | ArithmeticException e) {
            throw new InputException(file, "the TIFF file is cut short or damaged");
        }
    }

    Path file() {
        return file;
    }

    /** None if it lacks the tag. */
    double[] numbers(int code) {
        Tag tag = tags.getOrDefault(code, new Tag(1, 0, 0));
        int size = TYPE_BYTES[tag.type()];
        return IntStream.range(0, Math.min(tag.count(), 1 << 22))
                .map(i -> tag.at() + i * size)
                .mapToDouble(at -> tag.type() == 12
                        ? bytes.getDouble(at)
                        : tag.type() == 11 ? bytes.getFloat(at) : whole(at, size))
                .toArray();
    }

    int number(int code, int usual) {
        return (int) DoubleStream.of(numbers(code)).findFirst().orElse(usual);
    }

    String text(int code) {
        return DoubleStream.of(numbers(code))
                .mapToObj(letter -> String.valueOf((char) letter))
                .collect(Collectors.joining())
                .replace("\0", "");
    }

    String compression() {
        return switch (number(COMPRESSION, 1)) {
            case 1 -> "none";
            case 5 -> "LZW";
            case 8, 32_946 -> "DEFLATE";
            case 32_773 -> "PACKBITS";
            default -> throw new InputException(file, "its compression is not read; save it with LZW, DEFLATE or none");
        };
    }

    ByteBuffer bytes() {
        return bytes;
    }

    /** Overviews and masks. */
    List<Tiff> laterImages() {
        return Stream.iterate(
                        this, Objects::nonNull, image -> image.next == 0 ? null : new Tiff(file, bytes, image.next))
                .skip(1)
                .limit(MOST_IMAGES)
                .toList();
    }

    private long whole(int at, int size) {
        return switch (size) {
            case 1 -> Byte.toUnsignedInt(bytes.get(at));
            case 2 -> Short.toUnsignedInt(bytes.getShort(at));
            case 4 -> Integer.toUnsignedLong(bytes.getInt(at));
            default -> bytes.getLong(at);
        };
    }
}
