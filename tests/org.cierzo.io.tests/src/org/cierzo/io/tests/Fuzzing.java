package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.io.Inspection;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.ParkImport;
import org.cierzo.io.files.Folders;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.model.Park;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What releng/fuzz runs; its name keeps it out of the tests. Any spoilt file must give a park that can be checked and saved, or a
 * refusal, within the tests' heap and a few seconds. A case depends only on the seed, its number and the samples.
 */
class Fuzzing {
    private static final long LARGEST_SAMPLE_BYTES = 300_000;
    private static final long PATIENCE_S = 20;
    private static final Path FINDINGS = TestFiles.own(".build/fuzz");

    @TempDir
    Path folder;

    @Test
    void anyInputGivesAResultOrARefusal() throws IOException, InterruptedException {
        long seed = Long.parseLong(System.getenv().getOrDefault("CIERZO_FUZZ_SEED", "1"));
        Instant end =
                Instant.now().plusSeconds(Long.parseLong(System.getenv().getOrDefault("CIERZO_FUZZ_SECONDS", "600")));
        List<List<Path>> kinds = samples();
        Map<String, String> findings = new TreeMap<>();
        Map<String, Integer> outcomes = new TreeMap<>();
        for (long number = 0; Instant.now().isBefore(end) && !findings.containsKey("no end"); number++) {
            Mutations mutations = new Mutations(new Random(new SplittableRandom(seed << 32 | number).nextLong()));
            Path file = spoil(mutations.any(mutations.any(kinds)), mutations);
            String outcome = outcome(file);
            boolean sound = outcome.equals("read") || outcome.equals("refused");
            outcomes.merge(sound ? outcome : "failed", 1, Integer::sum);
            if (!sound && !findings.containsKey(outcome)) {
                Path kept = Files.createDirectories(FINDINGS).resolve(seed + "-" + number);
                if (Files.notExists(kept)) {
                    TestFiles.copyFolder(file.getParent(), kept);
                }
                findings.put(outcome, kept.resolve(file.getFileName()).toString());
            }
            Folders.delete(file.getParent());
        }
        System.out.println("Seed " + seed + ", " + kinds.size() + " kinds of file: " + outcomes);
        findings.forEach((outcome, file) -> System.out.println(file + ": " + outcome));
        assertEquals(0, findings.size(), "kinds of failure");
    }

    /** By their ending, so that each reader gets its share. */
    private static List<List<Path>> samples() throws IOException {
        List<String> endings = ParkImport.fileExtensions(TestParks.CATALOG);
        Map<String, List<Path>> byEnding = new TreeMap<>();
        for (Path root : List.of(
                TestFiles.own("tests/samples"),
                TestFiles.own("examples"),
                TestFiles.shared("faults"),
                TestFiles.shared("reference"))) {
            try (Stream<Path> files = Files.walk(root)) {
                files.sorted()
                        .filter(file -> file.toFile().isFile()
                                && file.toFile().length() <= LARGEST_SAMPLE_BYTES
                                && endings.contains(ending(file)))
                        .filter(file -> !file.toString()
                                .matches(".*(licences|LICENSE|expected|measured|/schema/|/cables/|/pictures/).*"))
                        .forEach(file -> byEnding.computeIfAbsent(ending(file), any -> new ArrayList<>())
                                .add(file));
            }
        }
        // Tables have the most forms.
        return Stream.concat(byEnding.values().stream(), Collections.nCopies(4, byEnding.get("csv")).stream())
                .toList();
    }

    private static String ending(Path file) {
        return Text.lower(file.getFileName().toString().replaceFirst(".*\\.", ""));
    }

    /** Copies a sample with its side files, and spoils one of them. */
    private Path spoil(Path sample, Mutations mutations) throws IOException {
        Path copy = Files.createDirectory(folder.resolve("case"));
        List<Path> parts;
        try (Stream<Path> beside = Files.list(sample.getParent())) {
            parts = beside.filter(file -> file.equals(sample)
                            || SafeFiles.stem(file).equals(SafeFiles.stem(sample))
                                    && ending(file).matches("dbf|shx|prj|cpg|jpgw|tfw|msk|xml"))
                    .sorted()
                    .toList();
        }
        Path spoilt = mutations.any(parts);
        for (Path part : parts) {
            Files.write(
                    copy.resolve(part.getFileName()),
                    part.equals(spoilt) ? mutations.of(Files.readAllBytes(part)) : Files.readAllBytes(part));
        }
        return copy.resolve(sample.getFileName());
    }

    private static String outcome(Path file) throws InterruptedException {
        FutureTask<String> task = new FutureTask<>(() -> read(file));
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(PATIENCE_S, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            System.out.println("No end at "
                    + Stream.of(thread.getStackTrace())
                            .filter(Fuzzing::isOurs)
                            .limit(4)
                            .toList());
            return "no end";
        } catch (ExecutionException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            return cause.getClass().getName() + " at "
                    + Stream.of(cause.getStackTrace())
                            .filter(Fuzzing::isOurs)
                            .limit(2)
                            .toList();
        }
    }

    private static boolean isOurs(StackTraceElement frame) {
        return frame.getClassName().startsWith("org.cierzo");
    }

    private static String read(Path file) {
        Park park = Parks.empty();
        try {
            ParkImport read = ParkImport.read(
                    List.of(file),
                    Optional.empty(),
                    Map.of("import.diameter", "80", "import.hub-height", "70"),
                    TestParks.CATALOG);
            read.inspections().forEach(Inspection::worded);
            read.mergeInto(park, false);
        } catch (InputException e) {
            return "refused";
        }
        ParkValidator.inputProblems(Snapshots.of(park), TestParks.CATALOG);
        ParkFiles.save(park, file.resolveSibling("saved.park"));
        ParkFiles.load(file.resolveSibling("saved.park"));
        return "read";
    }
}
