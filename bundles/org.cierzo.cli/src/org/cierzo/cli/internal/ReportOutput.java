package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.app.json.Json;
import org.cierzo.app.operations.Operation;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.ReportFiles;
import picocli.CommandLine.Option;

/** Where a command saves its report. */
final class ReportOutput {

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Save the report as one .html page, or as an .xlsx workbook.")
    private Path out;

    @Option(
            names = "--parts",
            paramLabel = "FOLDER",
            description = "Save each of its charts as PNG and SVG, and each table as CSV.")
    private Path parts;

    /** Call it before the work. */
    void check() {
        Optional.ofNullable(out).ifPresent(ReportFiles::requireWritable);
    }

    boolean isWanted() {
        return out != null || parts != null;
    }

    /** Makes the report only if it is wanted. */
    <R> void save(CierzoCommand cierzo, Operation<?, R> operation, R result) {
        if (!isWanted()) {
            return;
        }
        Report report = operation.report(result, cierzo.task());
        Optional.ofNullable(out).ifPresent(file -> ReportFiles.save(report, file));
        Optional.ofNullable(parts).ifPresent(folder -> ReportFiles.saveParts(report, folder));
    }

    Map<String, Object> json() {
        Map<String, Object> json =
                Json.object("file", Objects.toString(out, null), "parts", Objects.toString(parts, null));
        json.values().removeIf(Objects::isNull);
        return json;
    }

    void print(PrintWriter text) {
        Stream.of(out, parts).filter(Objects::nonNull).forEach(place -> text.println("Saved " + place));
    }
}
