package org.cierzo.io.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cierzo.core.collect.Lists;

/** Splits text into the records that are not blank. A space as the delimiter stands for any run of spaces and tabs. */
final class Records {
    /** As the delimiter, it stands for two spaces or more, so that a cell may hold single ones. */
    static final char ALIGNED = '\u001F';

    static final int MOST_COLUMNS = 1000;

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cntrl}]+");

    /** Takes a record whose cells are not yet tidy, and says whether to go on. */
    interface Taker {
        boolean take(long line, List<String> cells);
    }

    private Records() {}

    /** The first rows, up to any quote that goes wrong. */
    static List<Row> head(String text, char delimiter, int mostRows) {
        List<Row> rows = new ArrayList<>();
        each(new StringReader(text), delimiter, (line, cells) -> {
            rows.add(new Row(
                    line, Lists.map(cells.subList(0, Math.min(cells.size(), MOST_COLUMNS + 1)), Records::tidy)));
            return rows.size() < mostRows;
        });
        return rows;
    }

    /** Returns the line on which a quote went wrong and reading ended. */
    static OptionalLong each(Reader text, char delimiter, Taker taker) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter > ' ')
                .setTrailingData(true)
                .get();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(
                delimiter == ' ' || delimiter == ALIGNED ? new SingleSpaced(new BufferedReader(text), delimiter) : text,
                format)) {
            for (CSVRecord record : parser) {
                List<String> cells = Arrays.asList(record.values());
                if (!isBlank(cells, 0) && !taker.take(line, cells)) {
                    break;
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            return OptionalLong.of(line);
        }
        return OptionalLong.empty();
    }

    /** From one cell on. */
    static boolean isBlank(List<String> cells, int first) {
        for (int i = first; i < cells.size(); i++) {
            if (!tidy(cells.get(i)).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    static String tidy(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char letter = cell.charAt(i);
            if (letter > '~'
                    || letter < ' '
                    || letter == ' ' && (i == 0 || i + 1 == cell.length() || cell.charAt(i - 1) == ' ')) {
                return SPACES.matcher(Normalizer.normalize(cell, Normalizer.Form.NFC)
                                .replace("\u200B", "")
                                .replace("\uFEFF", ""))
                        .replaceAll(" ")
                        .strip();
            }
        }
        return cell;
    }

    /** Leaves one delimiter between cells, and none before a unit in brackets. */
    private static final class SingleSpaced extends Reader {
        private static final Pattern GAP = Pattern.compile("[ \\t]+");

        private static final Pattern WIDE_GAP = Pattern.compile("[ \\t]{2,}|\\t");

        private final char delimiter;
        private final BufferedReader lines;
        private CharBuffer line = CharBuffer.allocate(0);

        SingleSpaced(BufferedReader lines, char delimiter) {
            this.delimiter = delimiter;
            this.lines = lines;
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            if (!line.hasRemaining()) {
                String next = lines.readLine();
                if (next == null) {
                    return -1;
                }
                line = CharBuffer.wrap((delimiter == ' ' ? GAP : WIDE_GAP)
                                .matcher(next.strip())
                                .replaceAll(String.valueOf(delimiter))
                                .replace(" (", "(")
                                .replace(" [", "[")
                        + "\n");
            }
            int count = Math.min(length, line.remaining());
            line.get(into, offset, count);
            return count;
        }

        @Override
        public void close() throws IOException {
            lines.close();
        }
    }
}
