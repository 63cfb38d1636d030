package org.cierzo.study.records;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.PlantFiles;
import org.cierzo.io.files.Folders;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.model.Park;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The record of one run. Its {@code run.json} is small, so that hundreds list at once, and is always written last. */
public record RunFolder(Path path) {

    private static final String RECORD = "run.json";
    private static final String LABEL = "label.json";
    private static final String HISTORY = "history.json.gz";
    private static final String GENERATIONS = "generations.json.gz";

    /** What the user has said of a run. It has a file of its own, which a run that still goes on leaves alone. */
    public record Label(String name, String note) {
        public Label {
            name = Objects.toString(name, "").replaceAll("\\p{Cc}", " ").strip();
            note = Objects.toString(note, "");
        }
    }

    /** Takes the folder, or its {@code run.json}. */
    public static RunFolder at(Path given) {
        Path folder = given.endsWith(RECORD) ? given.toAbsolutePath().getParent() : given;
        if (!Files.isRegularFile(folder.resolve(RECORD))) {
            throw new InputException(
                    given,
                    Files.exists(given)
                            ? "this is not the folder of one run, which has a " + RECORD
                                    + "; 'cierzo runs PARK' lists those"
                            : "there is no such run");
        }
        return new RunFolder(folder);
    }

    /** Creating a folder is atomic, so runs that start in the same second get different names. */
    public static RunFolder create(Path parkFile, String optimizerId) {
        Path runs = Runs.writableFolder(parkFile);
        String name = LocalDateTime.now().format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT)) + "-"
                + Runs.safeName(optimizerId);
        for (int copy = 1; ; copy++) {
            try {
                return new RunFolder(Files.createDirectory(runs.resolve(copy == 1 ? name : name + "-" + copy)));
            } catch (FileAlreadyExistsException taken) {
                continue;
            } catch (IOException e) {
                throw new InputException(runs, "the run cannot be recorded here: " + SafeFiles.cause(e));
            }
        }
    }

    public Path startPark() {
        return path.resolve("start.park");
    }

    public Path bestPark() {
        return path.resolve("best.park");
    }

    /** The plant that a sizing has found, with that design first. */
    public Path bestPlant() {
        return path.resolve("best" + PlantFiles.EXTENSION);
    }

    public boolean isOfPlant() {
        return Files.exists(bestPlant());
    }

    public RunRecord read() {
        Path file = path.resolve(RECORD);
        JsonNode tree = RecordFiles.read(file, JsonNode.class);
        int version = tree.path("format_version").asInt();
        if (version < 1 || version > RunRecord.FORMAT_VERSION) {
            throw new InputException(file, version < 1 ? "this is not a run record" : "saved by a newer Cierzo");
        }
        return RecordFiles.convert(file, tree, RunRecord.class);
    }

    /** It has at least one point. */
    public List<HistoryPoint> history() {
        List<HistoryPoint> history = Stream.of(RecordFiles.read(path.resolve(HISTORY), HistoryPoint[].class))
                .filter(Objects::nonNull)
                .toList();
        if (history.isEmpty()) {
            throw new InputException(path.resolve(HISTORY), "the record is damaged: it has no history");
        }
        return history;
    }

    /** Empty if the optimiser has no generations, or the run was killed. */
    public List<Generation> generations() {
        Path file = path.resolve(GENERATIONS);
        return Files.exists(file) ? List.of(RecordFiles.read(file, Generation[].class)) : List.of();
    }

    /** Without a name of the user's, the run has that of its folder. */
    public Label label() {
        Path file = path.resolve(LABEL);
        Label label = Files.exists(file) ? RecordFiles.read(file, Label.class) : new Label("", "");
        return label.name().isEmpty() ? new Label(folderName(), label.note()) : label;
    }

    public void setLabel(Label label) {
        RecordFiles.write(path.resolve(LABEL), label);
    }

    public String folderName() {
        return path.toAbsolutePath().normalize().getFileName().toString();
    }

    /** Links are removed, and never followed. */
    public void delete() {
        Folders.delete(path);
    }

    /** Takes a record that was made elsewhere from a copy of the park, and that lacks its large grids and its pictures. */
    public void receive(Map<String, byte[]> files, Park origin) {
        Function<String, byte[]> content = name -> Optional.ofNullable(files.get(name))
                .orElseThrow(() -> new InputException(path, "the record came without its " + name));
        for (Path file : List.of(startPark(), bestPark())) {
            // This puts the grids where the other park names them.
            ParkFiles.toBytes(origin, file);
            Park park = ParkFiles.fromBytes(content.apply(file.getFileName().toString()), file);
            park.getSite()
                    .getPictures()
                    .addAll(EcoreUtil.copyAll(origin.getSite().getPictures()));
            ParkFiles.save(park, file);
        }
        Stream.of(GENERATIONS, HISTORY, RECORD)
                .filter(name -> !name.equals(GENERATIONS) || files.containsKey(name))
                .forEach(name -> SafeFiles.write(path.resolve(name), content.apply(name)));
    }

    /** False until the first layout has been scored. */
    boolean hasRecord() {
        return Files.exists(path.resolve(RECORD));
    }

    void requireParts() {
        (isOfPlant() ? Stream.of(path.resolve(HISTORY)) : Stream.of(startPark(), bestPark(), path.resolve(HISTORY)))
                .forEach(SafeFiles::requireFile);
    }

    public void write(RunRecord record, List<HistoryPoint> history) {
        RecordFiles.write(path.resolve(HISTORY), history);
        RecordFiles.write(path.resolve(RECORD), record);
    }

    public void write(List<Generation> generations) {
        if (!generations.isEmpty()) {
            RecordFiles.write(path.resolve(GENERATIONS), generations);
        }
    }
}
