package org.cierzo.io.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.cierzo.core.InputException;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.files.TextFiles;

/**
 * The text of a table, which may be too long to hold.
 *
 * @param file what messages name
 * @param name what the table is called: its file's or its sheet's name
 * @param head enough of its start to find the header
 */
public record TableText(Path file, String name, String head, Opener whole) {
    private static final long HELD_BYTES = 8L << 20;
    private static final long LARGEST_GB = 2;
    private static final int HEAD_CHARS = 1 << 20;

    /** Gives the text from its start. */
    public interface Opener {
        Reader open() throws IOException;
    }

    public static TableText of(Path file, String name, String text) {
        String head = text.length() <= HEAD_CHARS ? text : text.substring(0, text.lastIndexOf('\n', HEAD_CHARS) + 1);
        return new TableText(file, name, head, () -> new StringReader(text));
    }

    public static TableText of(Path file, Consumer<String> notes) throws IOException {
        if (Files.size(file) <= HELD_BYTES) {
            return of(file, SafeFiles.stem(file), TextFiles.read(file, notes));
        }
        if (Files.size(file) > LARGEST_GB << 30) {
            throw new InputException(file, "the file is larger than the limit of " + LARGEST_GB + " GB");
        }
        try (Reader start = TextFiles.open(file)) {
            char[] chars = new char[HEAD_CHARS];
            String text = new String(chars, 0, IOUtils.read(start, chars)).replaceAll("\r\n?", "\n");
            return new TableText(
                    file,
                    SafeFiles.stem(file),
                    text.substring(0, text.lastIndexOf('\n') + 1),
                    () -> TextFiles.open(file));
        }
    }
}
