package org.cierzo.io.internal.gis;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cierzo.core.text.Text;

/** The dBASE III table that holds a shapefile's attributes. */
final class Dbase {
    /** The key that marks a deleted row. */
    static final String DELETED = "*";

    private static final int BLOCK = 32;
    private static final int LANGUAGE = 29;
    private static final int NAME_BYTES = 11;
    private static final int LONGEST_TEXT = 254;
    private static final int DECIMALS = 6;
    private static final byte END_OF_FIELDS = 0x0D;

    private Dbase() {}

    /** Gives each row by its index, and throws what a buffer throws if the table is cut short. */
    static IntFunction<Map<String, Object>> read(byte[] table, Optional<byte[]> codePage) {
        ByteBuffer bytes = ByteBuffer.wrap(table).order(ByteOrder.LITTLE_ENDIAN);
        int start = Short.toUnsignedInt(bytes.getShort(8));
        int rowBytes = Math.max(1, Short.toUnsignedInt(bytes.getShort(10)));
        List<Charset> charsets = CodePages.of(codePage, Byte.toUnsignedInt(bytes.get(LANGUAGE)));
        List<String> titles = new ArrayList<>();
        for (int field = BLOCK; field + BLOCK <= start && table[field] != END_OF_FIELDS; field += BLOCK) {
            titles.add(text(bytes.slice(field, NAME_BYTES), charsets));
        }
        return row -> {
            ByteBuffer cells = bytes.slice(start + Objects.checkIndex(row, bytes.getInt(4)) * rowBytes, rowBytes);
            Map<String, Object> values = new LinkedHashMap<>(cells.get(0) == '*' ? Map.of(DELETED, true) : Map.of());
            for (int field = 0, at = 1; field < titles.size(); field++) {
                int width = Byte.toUnsignedInt(table[BLOCK * (field + 1) + 16]);
                String text = text(cells.slice(at, width), charsets);
                // Stars fill a number that has no value, and zeros a date.
                boolean date = table[BLOCK * (field + 1) + NAME_BYTES] == 'D';
                values.put(
                        titles.get(field), text.chars().allMatch(letter -> letter == (date ? '0' : '*')) ? "" : text);
                at += Math.max(1, width);
            }
            return values;
        };
    }

    /** In UTF-8. A column is of numbers if all its values are. */
    static byte[] write(List<Map<String, Object>> rows) {
        List<String> names =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        ToIntFunction<String> widest = name ->
                rows.stream().mapToInt(row -> cell(row.get(name)).length).reduce(1, Math::max);
        int[] widths = names.stream().mapToInt(widest).toArray();
        int start = BLOCK * (names.size() + 1) + 1;
        int rowBytes = 1 + IntStream.of(widths).sum();
        ByteBuffer bytes =
                ByteBuffer.allocate(start + rows.size() * rowBytes + 1).order(ByteOrder.LITTLE_ENDIAN);
        // The date is fixed, so that equal parks give equal files.
        bytes.put(new byte[] {3, 100, 1, 1})
                .putInt(rows.size())
                .putShort((short) start)
                .putShort((short) rowBytes);
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            boolean numeric =
                    rows.stream().map(row -> row.get(name)).allMatch(value -> value == null || value instanceof Double);
            bytes.position(BLOCK * (i + 1))
                    .put(name.getBytes(StandardCharsets.US_ASCII))
                    .put(BLOCK * (i + 1) + NAME_BYTES, (byte) (numeric ? 'N' : 'C'));
            bytes.position(BLOCK * (i + 1) + 16).put((byte) widths[i]).put((byte) (numeric ? DECIMALS : 0));
        }
        bytes.position(start - 1).put(END_OF_FIELDS);
        Arrays.fill(bytes.array(), start, bytes.limit(), (byte) ' ');
        for (Map<String, Object> row : rows) {
            bytes.get();
            for (int i = 0; i < names.size(); i++) {
                byte[] cell = cell(row.get(names.get(i)));
                int padding = row.get(names.get(i)) instanceof Double ? widths[i] - cell.length : 0;
                bytes.put(bytes.position() + padding, cell).position(bytes.position() + widths[i]);
            }
        }
        return bytes.put((byte) 0x1A).array();
    }

    private static byte[] cell(Object value) {
        String text = value instanceof Double number
                ? Text.format("%." + DECIMALS + "f", number)
                : Objects.toString(value, "");
        while (text.getBytes(StandardCharsets.UTF_8).length > LONGEST_TEXT) {
            text = text.substring(0, text.offsetByCodePoints(Math.min(text.length(), LONGEST_TEXT + 1), -1));
        }
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** In the first of two encodings, if the bytes fit that. */
    private static String text(ByteBuffer cell, List<Charset> charsets) {
        String text;
        try {
            text = charsets.get(0).newDecoder().decode(cell).toString();
        } catch (CharacterCodingException e) {
            text = charsets.get(1).decode(cell.rewind()).toString();
        }
        return text.substring(0, (text + '\0').indexOf('\0')).strip();
    }
}
