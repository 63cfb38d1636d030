package org.cierzo.report.document;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;

/** Saves a report in the format that a file's ending names, or its parts one by one. */
public final class ReportFiles {

    public static final List<String> ENDINGS = List.of("html", "xlsx");

    private static final int LONGEST_NAME = 80;

    private ReportFiles() {}

    /** Call it before the work of making the report. */
    public static void requireWritable(Path file) {
        if (ENDINGS.stream().noneMatch(ending -> Text.lower(file.toString()).endsWith("." + ending))) {
            throw new InputException(file, "the name of a report must end in .html or .xlsx");
        }
        SafeFiles.requireWritable(file);
    }

    public static byte[] bytes(Report report, Path file) {
        return Text.lower(file.toString()).endsWith(".xlsx") ? XlsxReport.of(report) : HtmlReport.of(report);
    }

    public static void save(Report report, Path file) {
        SafeFiles.write(file, bytes(report, file));
    }

    public static void save(Sheet sheet, Path file) {
        // Without the mark, Excel takes the file to be in the system's code page.
        SafeFiles.write(file, ("\uFEFF" + sheet.csv()).getBytes(StandardCharsets.UTF_8));
    }

    /** Each figure as PNG and as SVG, and each table as CSV. */
    public static void saveParts(Report report, Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException(folder, "the folder cannot be made: " + SafeFiles.cause(e));
        }
        Set<String> taken = new HashSet<>();
        report.all(Sheet.class).forEach(sheet -> save(sheet, folder.resolve(unique(sheet.title(), ".csv", taken))));
        report.all(Report.Figure.class).forEach(figure -> {
            for (String ending : List.of(".png", ".svg")) {
                Path file = folder.resolve(unique(figure.title(), ending, taken));
                SafeFiles.write(file, figure.picture().bytes(file, figure.widthPx(), figure.heightPx()));
            }
        });
    }

    /** A title as a file's name, without an ending. */
    public static String stem(String title) {
        String words = Text.lower(title).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        return words.isEmpty() ? "untitled" : words.substring(0, Math.min(LONGEST_NAME, words.length()));
    }

    private static String unique(String title, String ending, Set<String> taken) {
        String name = stem(title) + ending;
        for (int copy = 2; !taken.add(name); copy++) {
            name = stem(title) + "-" + copy + ending;
        }
        return name;
    }
}
