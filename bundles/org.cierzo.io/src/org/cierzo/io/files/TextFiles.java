package org.cierzo.io.files;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.cierzo.core.InputException;

/** Reads text in the encodings that editors and spreadsheets write. */
public final class TextFiles {

    private TextFiles() {}

    /** Returns the text without a byte-order mark, and with every line ending as one line feed. */
    public static String read(Path file, Consumer<String> notes) {
        return decode(file, SafeFiles.read(file), notes);
    }

    /** As {@link #read}, for bytes that have been read. */
    public static String decode(Path file, byte[] bytes, Consumer<String> notes) {
        Charset charset = charset(bytes);
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            if (!charset.equals(StandardCharsets.UTF_8)) {
                throw new InputException(file, "this is not a text file, or it is cut short");
            }
            text = new String(bytes, Charset.forName("windows-1252"));
            notes.accept("it is not UTF-8, so it is read as Windows-1252; check any accents in names");
        }
        // Ctrl-Z ends the files of some old programs.
        text = text.replace("\uFEFF", "").replaceAll("\r\n?", "\n").replaceFirst("\u001A\\s*$", "");
        if (text.chars().anyMatch(c -> c < ' ' && !Character.isWhitespace(c) || c >= 0xFFFE)) {
            throw new InputException(file, "this is not a text file; from a spreadsheet, save it as CSV or .xlsx");
        }
        return text;
    }

    /** For a file too large to hold. Bytes that do not fit its encoding become one replacement letter each. */
    public static Reader open(Path file) throws IOException {
        BufferedInputStream bytes = new BufferedInputStream(Files.newInputStream(file));
        bytes.mark(4);
        Charset charset = charset(bytes.readNBytes(4));
        bytes.reset();
        BufferedReader text = new BufferedReader(new InputStreamReader(bytes, charset));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }

    private static Charset charset(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        int first = ByteBuffer.wrap(bytes).getInt();
        if (first == 0xFFFE0000 || first == 0x0000FEFF) {
            return Charset.forName("UTF-32");
        }
        if (first >>> 16 == 0xFFFE || bytes[0] != 0 && bytes[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return first >>> 16 == 0xFEFF || bytes[0] == 0 && bytes[1] != 0
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }
}
