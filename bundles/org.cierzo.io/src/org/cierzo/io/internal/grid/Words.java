package org.cierzo.io.internal.grid;

import java.nio.file.Path;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;

/** The words of a text, one after another, with the line that each is on. */
final class Words {
    private final Path file;
    private final String text;
    private int at;
    private long line = 1;

    Words(Path file, String text) {
        this.file = file;
        this.text = text;
    }

    /** Reads a decimal number with either mark; NaN if the word is none. It is quick, since a grid has millions. */
    static double number(String word) {
        for (int i = 0; i < word.length(); i++) {
            char letter = word.charAt(i);
            if ((letter < '+' || letter > '9') && letter != 'e' && letter != 'E') {
                return Double.NaN;
            }
        }
        try {
            return Double.parseDouble(word.replace(',', '.'));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    boolean hasNext() {
        for (; at < text.length() && isSpace(text.charAt(at)); at++) {
            line += text.charAt(at) == '\n' && at + 1 < text.length() ? 1 : 0;
        }
        return at < text.length();
    }

    boolean nextIsName() {
        return hasNext() && Character.isLetter(text.charAt(at)) && !text.regionMatches(true, at, "nan", 0, 3);
    }

    String next() {
        if (!hasNext()) {
            throw error("the grid is cut short");
        }
        int first = at;
        while (at < text.length() && !isSpace(text.charAt(at))) {
            at++;
        }
        return text.substring(first, at);
    }

    /** The word NaN is read as that. */
    double nextNumber() {
        String word = next();
        double value = number(word);
        if (Double.isNaN(value) && !word.matches("(?i)-?nan")) {
            throw error("'" + word.substring(0, Math.min(40, word.length())) + "' is not a number");
        }
        return value;
    }

    /** Checks first that the text is long enough, so that a header alone allocates nothing. */
    void requireRoomFor(long values) {
        if (2 * values - 1 > text.length() - at) {
            throw error("the grid is cut short: its header announces " + Text.count(values, "value"));
        }
    }

    void requireEnd() {
        if (hasNext()) {
            throw error("the grid has more values than its header announces");
        }
    }

    InputException error(String cause) {
        return new InputException(file, line, cause);
    }

    private static boolean isSpace(char letter) {
        return letter <= ' ' || letter == '\u00A0';
    }
}
