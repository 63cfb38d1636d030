package org.cierzo.io.internal.grid;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.cierzo.core.InputException;
import org.cierzo.core.terrain.Grids;

/** The numbers of one band of a TIFF image, from its strips or tiles. */
final class TiffBand {
    private static final int STRIP_OFFSETS = 273;
    private static final int ROWS_PER_STRIP = 278;
    private static final int STRIP_BYTES = 279;
    private static final int PLANAR = 284;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTES = 325;
    private static final int SIGNED = 2;

    /** No method that is read here packs by more. */
    private static final long TIGHTEST_PACKING = 3000;

    private final Tiff tiff;
    private final int band;
    private final int bits;
    private final int format;
    private final int predictor;
    /** How many bands share a block. */
    private final int stride;

    TiffBand(Tiff tiff, int band) {
        this.tiff = tiff;
        this.band = band;
        bits = tiff.number(Tiff.BITS, 1);
        format = tiff.number(Tiff.SAMPLE_FORMAT, 1);
        predictor = tiff.number(PREDICTOR, 1);
        stride = tiff.number(PLANAR, 1) == 2 ? 1 : tiff.number(Tiff.SAMPLES, 1);
        boolean whole = Integer.bitCount(bits) == 1 && bits >= (format == Tiff.FLOATING ? 32 : 8) && bits <= 64;
        if (!(whole || bits == 1 && format == 1 && predictor == 1) || format > Tiff.FLOATING || stride < 1) {
            throw new InputException(tiff.file(), "its kind of number is not read");
        }
    }

    /** Row by row from the top, with NaN where a block is left out. The caller has checked the size. */
    float[] values() {
        int width = tiff.number(Tiff.WIDTH, 0);
        int height = tiff.number(Tiff.HEIGHT, 0);
        boolean tiled = tiff.numbers(TILE_WIDTH).length > 0;
        int blockWidth = tiled ? tiff.number(TILE_WIDTH, 0) : width;
        int blockHeight = tiled ? tiff.number(TILE_HEIGHT, 0) : Math.min(height, tiff.number(ROWS_PER_STRIP, height));
        double[] offsets = tiff.numbers(tiled ? TILE_OFFSETS : STRIP_OFFSETS);
        double[] lengths = tiff.numbers(tiled ? TILE_BYTES : STRIP_BYTES);
        if ((double) Math.max(width, blockWidth) * Math.max(height, blockHeight) * stride * bits / 8
                        > TIGHTEST_PACKING * (double) tiff.bytes().limit()
                || (double) blockWidth * blockHeight * stride > Grids.MOST_VALUES / 2) {
            throw new InputException(
                    tiff.file(), "its header announces more cells than the file can hold, or than one block may have");
        }
        float[] values = new float[width * height];
        Arrays.fill(values, Float.NaN);
        int rowBytes = (int) (((long) blockWidth * stride * bits + 7) / 8);
        int across = (width + blockWidth - 1) / blockWidth;
        int blocks = across * ((height + blockHeight - 1) / blockHeight);
        for (int block = 0; block < blocks; block++) {
            int index = block + (stride == 1 ? band * blocks : 0);
            int top = block / across * blockHeight;
            int left = block % across * blockWidth;
            int rows = lengths[index] == 0 ? 0 : Math.min(blockHeight, height - top);
            byte[] plain = unpack(tiff.bytes().slice((int) offsets[index], (int) lengths[index]), rowBytes * rows);
            for (int row = 0; row < rows; row++) {
                decode(
                        Arrays.copyOfRange(plain, row * rowBytes, (row + 1) * rowBytes),
                        values,
                        (top + row) * width + left,
                        Math.min(blockWidth, width - left));
            }
        }
        return values;
    }

    /** Undoes the predictors: 2 stores differences of samples, and 3 differences of their bytes, sorted by weight. */
    private void decode(byte[] row, float[] values, int start, int columns) {
        for (int i = stride; predictor == 3 && i < row.length; i++) {
            row[i] += row[i - stride];
        }
        int spare = Long.SIZE - bits;
        long before = 0;
        for (int column = 0; column < columns; column++) {
            long sample = sample(row, column * stride + band % stride) + (predictor == 2 ? before : 0);
            before = sample;
            values[start + column] = switch (format) {
                case Tiff.FLOATING ->
                    bits == 32 ? Float.intBitsToFloat((int) sample) : (float) Double.longBitsToDouble(sample);
                case SIGNED -> sample << spare >> spare;
                default -> sample << spare >>> spare;
            };
        }
    }

    private long sample(byte[] row, int index) {
        if (bits == 1) {
            return row[index / 8] >> 7 - index % 8 & 1;
        }
        int size = bits / 8;
        boolean highFirst = tiff.bytes().order() == ByteOrder.BIG_ENDIAN;
        long sample = 0;
        for (int i = 0; i < size; i++) {
            int at = predictor == 3 ? i * (row.length / size) + index : index * size + (highFirst ? i : size - 1 - i);
            sample = sample << 8 | row[at] & 0xFF;
        }
        return sample;
    }

    private byte[] unpack(ByteBuffer packed, int length) {
        byte[] plain = new byte[length];
        int made =
                switch (tiff.compression()) {
                    case "LZW" -> Unpacking.lzw(packed, plain);
                    case "DEFLATE" -> Unpacking.deflate(packed, plain);
                    case "PACKBITS" -> Unpacking.packBits(packed, plain);
                    default -> {
                        packed.get(0, plain);
                        yield length;
                    }
                };
        if (made < length) {
            throw new InputException(tiff.file(), "the TIFF file is cut short or damaged");
        }
        return plain;
    }
}
