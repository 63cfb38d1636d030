package org.cierzo.io.tests;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Spoils a file in the ways that reach deep into a parser: by its numbers, lines and words as well as by its bytes. */
record Mutations(Random random) {
    private static final List<String> NUMBERS = List.of(
            "0",
            "-0",
            "1",
            "-1",
            "360",
            "0.0000001",
            "1e308",
            "-1e308",
            "1e-320",
            "NaN",
            "Infinity",
            "",
            "2147483647",
            "-2147483648",
            "4294967296",
            "99999999999999999999",
            "65536",
            "1000000",
            "1,5",
            "1.2.3",
            "-999");
    private static final List<String> SIGNS = List.of(
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            " ",
            "#",
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            "<",
            ">",
            "/",
            ":",
            "-",
            "&a ",
            "*a",
            "~",
            "|",
            "\u00c3\u00a9");
    private static final int[] WORDS = {0, -1, 1, 255, 65_535, Integer.MAX_VALUE, Integer.MIN_VALUE, 1 << 24, 1 << 30};
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*");
    private static final int LARGEST_BYTES = 2 << 20;

    byte[] of(byte[] sound) throws IOException {
        if (sound.length > 4 && sound[0] == 'P' && sound[1] == 'K' && random.nextInt(8) > 0) {
            return inArchive(sound);
        }
        byte[] bytes = sound;
        boolean text = IntStream.range(0, Math.min(sound.length, 200)).noneMatch(i -> sound[i] == 0);
        for (int left = 1 + random.nextInt(3); left > 0 && bytes.length > 0; left--) {
            bytes = text && random.nextInt(10) > 0
                    ? inText(new String(bytes, StandardCharsets.ISO_8859_1)).getBytes(StandardCharsets.ISO_8859_1)
                    : inBytes(bytes);
        }
        return bytes.length > LARGEST_BYTES ? Arrays.copyOf(bytes, LARGEST_BYTES) : bytes;
    }

    private byte[] inArchive(byte[] archive) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                entries.put(entry.getName(), in.readAllBytes());
            }
        }
        String chosen = any(List.copyOf(entries.keySet()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getKey().equals(chosen) ? of(entry.getValue()) : entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private byte[] inBytes(byte[] sound) {
        byte[] bytes = sound.clone();
        int at = place(bytes.length);
        int kind = random.nextInt(6);
        if (kind == 0) {
            return Arrays.copyOf(bytes, at);
        }
        ByteBuffer buffer =
                ByteBuffer.wrap(bytes).order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        if (kind < 3 && at + Double.BYTES <= bytes.length) {
            buffer.putInt(at & ~1, WORDS[random.nextInt(WORDS.length)]);
        } else if (kind == 3 && at + Double.BYTES <= bytes.length) {
            buffer.putDouble(at & ~3, any(List.of(Double.NaN, 1e300, -1e300, 0.0, 1e-300, Double.POSITIVE_INFINITY)));
        } else {
            bytes[at] = (byte) (kind == 4 ? random.nextInt() : bytes[at] + 1 - 2 * random.nextInt(2));
        }
        return bytes;
    }

    private String inText(String text) {
        int at = place(text.length());
        int lineStart = text.lastIndexOf('\n', at) + 1;
        int lineEnd = Math.max(lineStart, text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1);
        int end = Math.min(text.length(), at + 1 + random.nextInt(12));
        return switch (random.nextInt(10)) {
            case 0, 1, 2 -> swapped(text, NUMBER, at, any(NUMBERS));
            case 3 ->
                swapped(
                        text,
                        WORD,
                        at,
                        WORD.matcher(text.substring(place(text.length())))
                                .results()
                                .map(MatchResult::group)
                                .findFirst()
                                .orElse(""));
            case 4 -> text.substring(0, lineStart) + text.substring(lineEnd);
            case 5 -> text.substring(0, lineEnd) + text.substring(lineStart);
            case 6 -> text.substring(0, at) + any(SIGNS) + text.substring(at);
            case 7 -> text.substring(0, at) + text.substring(end);
            // Long runs find deep recursion, and patterns that backtrack.
            case 8 ->
                text.substring(0, at)
                        + text.substring(at, end).repeat(any(List.of(2, 50, 20_000)))
                        + text.substring(end);
            default ->
                NUMBER.matcher(text.substring(0, lineEnd))
                                .region(lineStart, lineEnd)
                                .replaceAll(any(NUMBERS))
                        + text.substring(lineEnd);
        };
    }

    private static String swapped(String text, Pattern pattern, int from, String other) {
        Matcher found = pattern.matcher(text);
        return found.find(from) ? text.substring(0, found.start()) + other + text.substring(found.end()) : text;
    }

    /** Headers decide the most, so half of the places are near the start. */
    private int place(int length) {
        return random.nextInt(random.nextBoolean() ? length : Math.min(length, 600));
    }

    <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
