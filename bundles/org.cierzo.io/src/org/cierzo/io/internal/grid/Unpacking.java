package org.cierzo.io.internal.grid;

import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** TIFF's kinds of compression. Each fills an array as far as its input is sound, and returns how far that is. */
final class Unpacking {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int CODES = 4096;

    private Unpacking() {}

    static int deflate(ByteBuffer packed, byte[] plain) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            return inflater.inflate(plain);
        } catch (DataFormatException e) {
            return 0;
        } finally {
            inflater.end();
        }
    }

    static int packBits(ByteBuffer packed, byte[] plain) {
        int made = 0;
        for (int at = 0; made < plain.length && at < packed.limit(); ) {
            int code = packed.get(at++);
            for (int i = 0; code != Byte.MIN_VALUE && i <= Math.abs(code) && made < plain.length; i++) {
                plain[made++] = packed.get(code < 0 ? at : at + i);
            }
            at += code >= 0 ? code + 1 : code == Byte.MIN_VALUE ? 0 : 1;
        }
        return made;
    }

    /** Each code stands for a stretch of what has been made: the one before it, and one more byte. */
    static int lzw(ByteBuffer packed, byte[] plain) {
        int[] starts = new int[CODES + 1];
        int[] lengths = new int[CODES + 1];
        int next = END + 1;
        int made = 0;
        int held = 0;
        int bits = 0;
        while (made < plain.length) {
            int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next));
            for (; bits < width && packed.hasRemaining(); bits += 8) {
                held = held << 8 | packed.get() & 0xFF;
            }
            bits -= width;
            int code = bits < 0 ? END : held >> bits & (1 << width) - 1;
            if (code == END || code >= next) {
                break;
            }
            if (code == CLEAR) {
                next = END + 1;
            } else {
                int length = code < CLEAR ? 1 : Math.min(lengths[code], plain.length - made);
                starts[next] = made;
                lengths[next] = length + 1;
                for (int i = 0; i < length; i++) {
                    plain[made++] = code < CLEAR ? (byte) code : plain[starts[code] + i];
                }
                next = Math.min(next + 1, CODES);
            }
        }
        return made;
    }
}
