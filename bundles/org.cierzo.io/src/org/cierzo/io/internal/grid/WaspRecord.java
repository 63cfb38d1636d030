package org.cierzo.io.internal.grid;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.WindData;

/**
 * One line of a .wrg or .rsf file.
 *
 * @param sectors the frequency, A and k of each in turn
 */
record WaspRecord(String name, Position position, double groundM, double heightM, float[] sectors) {
    /** Name 10, x 10, y 10, z 8, height 5, A 5, k 6, power 15 and the number of sectors 3. */
    private static final int HEAD_WIDTH = 72;

    /** Per mille 4, tenths of m/s 4 and hundredths 5. */
    private static final int SECTOR_WIDTH = 13;

    private static final int HEAD_NUMBERS = 8;
    private static final int[] DIVISORS = {1000, 10, 100};

    /** Fixed fields may touch, so they are tried first; some programs just put spaces between the values. */
    static Optional<WaspRecord> parse(String line) {
        String bare = line.stripTrailing();
        return fixed(bare).or(() -> spaced(bare.strip().split("\\s+")));
    }

    private static Optional<WaspRecord> fixed(String line) {
        int count = (line.length() - HEAD_WIDTH) / SECTOR_WIDTH;
        // A height of 100.0 m overflows its field in some files, and shifts the rest by one.
        int shift = (line.length() - HEAD_WIDTH) % SECTOR_WIDTH;
        int tail = HEAD_WIDTH + shift;
        if (count < 1 || shift > 1 || whole(line, tail - 3, tail) != count) {
            return Optional.empty();
        }
        float[] sectors = new float[count * DIVISORS.length];
        for (int sector = 0; sector < count; sector++) {
            int at = tail + sector * SECTOR_WIDTH;
            sectors[3 * sector] = whole(line, at, at + 4);
            sectors[3 * sector + 1] = whole(line, at + 4, at + 8);
            sectors[3 * sector + 2] = whole(line, at + 8, at + SECTOR_WIDTH);
        }
        Stream<String> place = Stream.of(
                line.substring(10, 20), line.substring(20, 30), line.substring(30, 38), line.substring(38, 43 + shift));
        return of(line.substring(0, 10), place, sectors);
    }

    /** The number of sectors is the last word that counts just the words after it. */
    private static Optional<WaspRecord> spaced(String[] words) {
        for (int count = (words.length - HEAD_NUMBERS) / DIVISORS.length; count > 0; count--) {
            int tail = words.length - count * DIVISORS.length;
            if (words[tail - 1].equals(Integer.toString(count))) {
                float[] sectors = new float[count * DIVISORS.length];
                for (int i = 0; i < sectors.length; i++) {
                    sectors[i] = (float) Words.number(words[tail + i]);
                }
                int head = tail - HEAD_NUMBERS;
                return of(String.join(" ", Arrays.copyOf(words, head)), Arrays.stream(words, head, head + 4), sectors);
            }
        }
        return Optional.empty();
    }

    private static Optional<WaspRecord> of(String name, Stream<String> head, float[] sectors) {
        double[] numbers = head.mapToDouble(word -> Words.number(word.strip())).toArray();
        double sum = numbers[0] + numbers[1] + numbers[2] + numbers[3];
        for (int i = 0; i < sectors.length; i++) {
            sectors[i] /= DIVISORS[i % DIVISORS.length];
            sum += sectors[i];
        }
        return Double.isFinite(sum)
                ? Optional.of(new WaspRecord(
                        name.strip(), new Position(numbers[0], numbers[1]), numbers[2], numbers[3], sectors))
                : Optional.empty();
    }

    /** Digits after any spaces; NaN for anything else. */
    private static float whole(String line, int from, int to) {
        int value = -1;
        for (int at = from; at < to; at++) {
            char letter = line.charAt(at);
            if (letter >= '0' && letter <= '9') {
                value = 10 * Math.max(0, value) + letter - '0';
            } else if (letter != ' ' || value >= 0) {
                return Float.NaN;
            }
        }
        return value < 0 ? Float.NaN : value;
    }

    WindData.Rose rose() {
        int count = sectors.length / DIVISORS.length;
        // Through their shortest digits, so that 0.076 stays that.
        double[] values = new double[sectors.length];
        Arrays.setAll(values, i -> Double.parseDouble(Float.toString(sectors[i])));
        return new WindData.Rose(Lists.generate(
                count,
                i -> new WindData.Sector(360.0 * i / count, values[3 * i], values[3 * i + 1], values[3 * i + 2])));
    }
}
