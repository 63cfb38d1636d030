package org.cierzo.study.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.platform.Home;
import org.cierzo.core.text.Text;
import org.cierzo.io.PlantFiles;
import org.cierzo.io.files.SafeFiles;

/** Where a park's runs are kept: beside it, or in the user's own folder if that place is read-only. */
public final class Runs {
    public static final String STUDY_EXTENSION = "study";

    /** A folder without a record is a run that is just starting, for so long. */
    private static final long STARTING_S = 120;

    /** A run as a list shows it. It has either a record, or the cause why that cannot be read. */
    public record Entry(RunFolder folder, RunFolder.Label label, Optional<RunRecord> record, Optional<String> damage) {

        public static Entry of(RunFolder folder) {
            RunFolder.Label label = new RunFolder.Label(folder.folderName(), "");
            try {
                label = folder.label();
                RunRecord record = folder.read();
                folder.requireParts();
                return new Entry(folder, label, Optional.of(record), Optional.empty());
            } catch (InputException e) {
                return new Entry(folder, label, Optional.empty(), Optional.of(e.getMessage()));
            }
        }

        public String status() {
            return record.map(Runs::status).orElse("damaged");
        }
    }

    private Runs() {}

    /** An unfinished run is still going on, or was killed. */
    public static String status(RunRecord record) {
        return record.status() == RunRecord.Status.RUNNING ? "unfinished" : Text.id(record.status());
    }

    /** The latest first. A damaged record is listed as such. The file may be a study too. */
    public static List<Entry> of(Path parkFile) {
        List<Entry> entries = new ArrayList<>();
        for (Path runs : places(parkFile)) {
            if (Files.isDirectory(runs)) {
                try (Stream<Path> folders = Files.list(runs)) {
                    folders.filter(Files::isDirectory)
                            .map(RunFolder::new)
                            .filter(folder -> !isStarting(folder))
                            .map(Entry::of)
                            .forEach(entries::add);
                } catch (IOException e) {
                    throw new InputException(runs, "cannot be read: " + SafeFiles.cause(e));
                }
            }
        }
        return entries.stream()
                .sorted(Comparator.comparing((Entry entry) ->
                                entry.record().map(RunRecord::startedAt).orElse("~"))
                        .thenComparing(entry -> entry.folder().folderName())
                        .reversed())
                .toList();
    }

    /** A study or a plant keeps its ending in the name, so that it does not share a folder with a park. */
    private static String folderName(Path owner) {
        return (owner.toString().endsWith("." + STUDY_EXTENSION) || PlantFiles.isPlant(owner)
                        ? owner.getFileName()
                        : SafeFiles.stem(owner))
                + ".runs";
    }

    public static String safeName(String text) {
        return text.replaceAll("[^\\w.-]", "_");
    }

    /** The folders that may hold the runs of a park or a study. */
    public static List<Path> places(Path owner) {
        return List.of(owner.resolveSibling(folderName(owner)), fallback(owner));
    }

    /** Makes the folder for the runs of a park or a study. */
    public static Path writableFolder(Path owner) {
        Path beside = owner.resolveSibling(folderName(owner));
        Path folder =
                Files.isDirectory(beside) && Files.isWritable(beside) || Files.notExists(beside) && canCreate(beside)
                        ? beside
                        : fallback(owner);
        try {
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException(folder, "runs cannot be recorded here either: " + SafeFiles.cause(e));
        }
    }

    /** Files of one name in different folders must not share their runs. */
    private static Path fallback(Path owner) {
        String origin = Integer.toHexString(
                owner.toAbsolutePath().normalize().getParent().toString().hashCode());
        return Home.folder().resolve("runs").resolve(origin).resolve(folderName(owner));
    }

    private static boolean canCreate(Path folder) {
        try {
            return Files.isDirectory(Files.createDirectories(folder));
        } catch (IOException readOnly) {
            return false;
        }
    }

    private static boolean isStarting(RunFolder folder) {
        try {
            return !folder.hasRecord()
                    && Files.getLastModifiedTime(folder.path())
                            .toInstant()
                            .isAfter(Instant.now().minusSeconds(STARTING_S));
        } catch (IOException deleted) {
            return true;
        }
    }
}
