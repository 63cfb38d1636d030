package org.cierzo.io.internal.wasp;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.TextFiles;

/** The lines of a WAsP text file below its title, as numbers. Blank lines are skipped. */
final class NumberLines {
    private static final Pattern GAP = Pattern.compile("[\\s;\\u00A0]+|(?<=\\.\\d{0,20}),|,(?=\\s|$)");

    private final Path file;
    private final Iterator<String> lines;
    private final String title;
    private long line = 1;
    private String ahead;

    NumberLines(Path file) {
        this.file = file;
        lines = TextFiles.read(file, note -> {}).lines().iterator();
        title = lines.hasNext() ? lines.next() : "";
    }

    String title() {
        return title;
    }

    boolean hasNext() {
        while (ahead == null && lines.hasNext()) {
            String text = lines.next();
            line++;
            ahead = text.isBlank() ? null : text;
        }
        return ahead != null;
    }

    double[] next() {
        if (!hasNext()) {
            throw error("the file is cut short");
        }
        String text = ahead;
        ahead = null;
        return GAP.splitAsStream(text.replace("\"", "").strip())
                .filter(word -> !word.isEmpty())
                .mapToDouble(this::number)
                .toArray();
    }

    private double number(String word) {
        double number = Text.parse(word.replace(',', '.')).orElse(Double.NaN);
        if (!(Math.abs(number) < 1e9)) {
            throw error("'" + Text.clipped(word, 40) + "' is not a number");
        }
        return number;
    }

    /** A line of at least so many numbers. */
    double[] next(int least, String what) {
        double[] numbers = next();
        if (numbers.length < least) {
            throw error("this line must hold " + what);
        }
        return numbers;
    }

    /** So many numbers, wrapped in any way but ending with a line. Nothing is allocated for those that are not there. */
    double[] wrapped(long count, String what) {
        DoubleStream.Builder all = DoubleStream.builder();
        for (long read = 0; read < count; ) {
            double[] numbers = next();
            read += numbers.length;
            if (read > count) {
                throw error("this line goes beyond the " + count + " numbers of " + what);
            }
            DoubleStream.of(numbers).forEach(all);
        }
        return all.build().toArray();
    }

    int count(double number, int most, String what) {
        if (number % 1 != 0 || number < 1 || number > most) {
            throw error("there cannot be " + Text.plain(number) + " " + what);
        }
        return (int) number;
    }

    InputException error(String cause) {
        return new InputException(file, line, cause);
    }
}
