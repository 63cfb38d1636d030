package org.cierzo.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.cierzo.core.InputException;
import org.cierzo.core.support.Home;
import org.cierzo.io.SafeFiles;

/** The record of one run: a folder with {@code run.json}, the park as it was, and the park with the best layout. */
public record RunFolder(Path path) {

    private static final ObjectMapper JSON = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(SerializationFeature.INDENT_OUTPUT, SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    /** Makes a new folder in {@code NAME.runs} beside the park, or in the user's own folder if that is read-only. */
    static RunFolder create(Path parkFile, String optimizerId) {
        String runs = SafeFiles.stem(parkFile) + ".runs";
        String name = LocalDateTime.now().format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT)) + "-"
                + optimizerId.replaceAll("[^\\w.-]", "_");
        try {
            return createIn(parkFile.resolveSibling(runs), name);
        } catch (IOException besidePark) {
            Path fallback = Home.folder().resolve("runs").resolve(runs);
            try {
                return createIn(fallback, name);
            } catch (IOException e) {
                throw new InputException(fallback, "the run cannot be recorded here either: " + SafeFiles.cause(e));
            }
        }
    }

    public Path startPark() {
        return path.resolve("start.park");
    }

    public Path bestPark() {
        return path.resolve("best.park");
    }

    public RunRecord read() {
        Path file = recordFile();
        try {
            JsonNode tree = JSON.readTree(SafeFiles.read(file));
            int version = tree.path("format_version").asInt();
            if (version < 1 || version > RunRecord.FORMAT_VERSION) {
                throw new InputException(file, version < 1 ? "this is not a run record" : "saved by a newer Cierzo");
            }
            return JSON.treeToValue(tree, RunRecord.class);
        } catch (JsonProcessingException e) {
            throw new InputException(file, "the record is damaged: " + e.getOriginalMessage());
        } catch (IOException e) {
            throw new InputException(file, "the record is damaged: " + e.getMessage());
        }
    }

    void write(RunRecord record) {
        try {
            SafeFiles.write(recordFile(), JSON.writeValueAsBytes(record));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Empty if the optimiser has no generations, or the run was killed. */
    public List<Generation> generations() {
        Path file = generationsFile();
        try {
            return Files.exists(file) ? List.of(JSON.readValue(SafeFiles.read(file), Generation[].class)) : List.of();
        } catch (IOException e) {
            throw new InputException(file, "the record is damaged: " + e.getMessage());
        }
    }

    void write(List<Generation> generations) {
        try {
            if (!generations.isEmpty()) {
                SafeFiles.write(
                        generationsFile(),
                        JSON.writer()
                                .without(SerializationFeature.INDENT_OUTPUT)
                                .writeValueAsBytes(generations));
            }
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    private Path generationsFile() {
        return path.resolve("generations.json");
    }

    private Path recordFile() {
        return path.resolve("run.json");
    }

    /** Creating a folder is atomic, so runs that start in the same second get different names. */
    private static RunFolder createIn(Path runs, String name) throws IOException {
        Files.createDirectories(runs);
        for (int copy = 1; ; copy++) {
            try {
                return new RunFolder(Files.createDirectory(runs.resolve(copy == 1 ? name : name + "-" + copy)));
            } catch (FileAlreadyExistsException taken) {
                continue;
            }
        }
    }
}
