package org.cierzo.io.internal.grid;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;
import org.cierzo.core.terrain.Grids;
import org.cierzo.io.SafeFiles;

/** The first image of a TIFF or BigTIFF file (TIFF 6.0), for its tags and the numbers of its first band. */
final class Tiff {
    static final int WIDTH = 256;
    static final int HEIGHT = 257;
    static final int BITS = 258;
    static final int PHOTOMETRIC = 262;
    static final int SAMPLES = 277;

    private static final int COMPRESSION = 259;
    private static final int STRIP_OFFSETS = 273;
    private static final int ROWS_PER_STRIP = 278;
    private static final int STRIP_BYTES = 279;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTES = 325;
    private static final int SAMPLE_FORMAT = 339;
    private static final int SIGNED = 2;
    private static final int FLOATING = 3;

    /** By the code of a tag's type. */
    private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    /** No method that is read here packs by more. */
    private static final long TIGHTEST_PACKING = 3000;

    private record Tag(int type, int count, int at) {}

    private final Path file;
    private final ByteBuffer bytes;
    private final Map<Integer, Tag> tags = new HashMap<>();

    private Tiff(Path file, ByteBuffer bytes) {
        this.file = file;
        this.bytes = bytes.order(bytes.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int word = bytes.getShort(2) == 43 ? 8 : 4;
        if (word == 4 && bytes.getShort(2) != 42) {
            throw new InputException(file, "this is not a TIFF file");
        }
        int directory = Math.toIntExact(whole(word, word));
        int countBytes = word == 8 ? 8 : 2;
        for (int i = 0; i < whole(directory, countBytes); i++) {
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
                            : channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size())));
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

    /** Row by row from the top. The caller has checked the size. */
    float[] band(DoubleUnaryOperator meaning) {
        int width = number(WIDTH, 0);
        int height = number(HEIGHT, 0);
        int size = number(BITS, 1) / 8;
        int format = number(SAMPLE_FORMAT, 1);
        requireNumbers(size, format);
        boolean tiled = tags.containsKey(TILE_WIDTH);
        int blockWidth = tiled ? number(TILE_WIDTH, 0) : width;
        int blockHeight = tiled ? number(TILE_HEIGHT, 0) : Math.min(height, number(ROWS_PER_STRIP, height));
        double[] offsets = numbers(tiled ? TILE_OFFSETS : STRIP_OFFSETS);
        double[] lengths = numbers(tiled ? TILE_BYTES : STRIP_BYTES);
        if ((double) Math.max(width, blockWidth) * Math.max(height, blockHeight) * size
                        > TIGHTEST_PACKING * (double) bytes.limit()
                || (double) blockWidth * blockHeight > Grids.MOST_VALUES / 2) {
            throw new InputException(
                    file, "its header announces more cells than the file can hold, or than one block may have");
        }
        float[] values = new float[width * height];
        int across = (width + blockWidth - 1) / blockWidth;
        for (int block = 0; block < across * ((height + blockHeight - 1) / blockHeight); block++) {
            int top = block / across * blockHeight;
            int left = block % across * blockWidth;
            int rows = Math.min(blockHeight, height - top);
            byte[] plain = lengths[block] == 0
                    ? null
                    : unpack(bytes.slice((int) offsets[block], (int) lengths[block]), blockWidth * rows * size);
            for (int row = 0; row < rows; row++) {
                double[] line = plain == null
                        ? null
                        : line(
                                Arrays.copyOfRange(plain, row * blockWidth * size, (row + 1) * blockWidth * size),
                                size,
                                format);
                for (int column = 0; column < Math.min(blockWidth, width - left); column++) {
                    values[(top + row) * width + left + column] =
                            line == null ? Float.NaN : (float) meaning.applyAsDouble(line[column]);
                }
            }
        }
        return values;
    }

    private void requireNumbers(int size, int format) {
        if (Integer.bitCount(number(BITS, 1)) != 1
                || size < (format == FLOATING ? 4 : 1)
                || size > 8
                || format > FLOATING) {
            throw new InputException(file, "its kind of number is not read");
        }
    }

    /** Undoes the predictors: 2 stores differences of samples, and 3 differences of their bytes, sorted by weight. */
    private double[] line(byte[] row, int size, int format) {
        int predictor = number(PREDICTOR, 1);
        for (int i = 1; predictor == 3 && i < row.length; i++) {
            row[i] += row[i - 1];
        }
        double[] line = new double[row.length / size];
        boolean highFirst = bytes.order() == ByteOrder.BIG_ENDIAN;
        int spare = Long.SIZE - 8 * size;
        long before = 0;
        for (int column = 0; column < line.length; column++) {
            long bits = 0;
            for (int i = 0; i < size; i++) {
                bits = bits << 8
                        | row[
                                        predictor == 3
                                                ? i * line.length + column
                                                : column * size + (highFirst ? i : size - 1 - i)]
                                & 0xFF;
            }
            bits += predictor == 2 ? before : 0;
            before = bits;
            line[column] = switch (format) {
                case FLOATING -> size == 4 ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
                case SIGNED -> bits << spare >> spare;
                default -> bits << spare >>> spare;
            };
        }
        return line;
    }

    private byte[] unpack(ByteBuffer packed, int length) {
        byte[] plain = new byte[length];
        int made =
                switch (compression()) {
                    case "LZW" -> Unpacking.lzw(packed, plain);
                    case "DEFLATE" -> Unpacking.deflate(packed, plain);
                    case "PACKBITS" -> Unpacking.packBits(packed, plain);
                    default -> {
                        packed.get(0, plain);
                        yield length;
                    }
                };
        if (made < length) {
            throw new InputException(file, "the TIFF file is cut short or damaged");
        }
        return plain;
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
