package org.cierzo.study.batch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cierzo.core.InputException;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.RunRecord;
import org.cierzo.study.records.Runs;
import org.cierzo.study.run.RunControl;
import org.eclipse.core.runtime.OperationCanceledException;

/** Schedules the runs of a study. Its only state is the finished records on disk, so it resumes after any kill. */
public final class StudyRun {

    /** How far a study is. The failed runs are among those that have ended. */
    public record Progress(int ended, int failed, int all) {
        public String describe() {
            return Text.format("%,d of %s", ended, Text.count(all, "run"))
                    + (failed > 0 ? ", " + failed + " failed" : "");
        }
    }

    /** What has become of a run. With neither a record nor a failure, it is still to be made. */
    public record Outcome(
            StudyCase run, Optional<RunFolder> folder, Optional<RunRecord> record, Optional<String> failure) {}

    private final Study study;
    private final Path file;
    private final List<StudyCase> cases;
    private final Map<String, String> failures = new ConcurrentHashMap<>();

    public StudyRun(Study study, Path file, Catalog catalog) {
        this.study = study;
        this.file = file;
        cases = StudyCases.of(study, file, catalog);
    }

    public Study study() {
        return study;
    }

    /** Of its records. It is made if need be. */
    public Path folder() {
        return Runs.writableFolder(file);
    }

    /** The runs that have no finished record. */
    public List<StudyCase> pending() {
        return outcomes().stream()
                .filter(outcome -> outcome.record().isEmpty())
                .map(Outcome::run)
                .toList();
    }

    /** In the study's order. */
    public List<Outcome> outcomes() {
        return cases.stream().map(this::outcome).toList();
    }

    /**
     * Makes each run that has no finished record, one on each thread.
     *
     * @param listener called at the start and after each run, by one thread at a time
     */
    public void run(CaseRunner runner, Workers workers, RunControl control, Consumer<Progress> listener) {
        Path folder = folder();
        try (FileChannel lock =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (!acquire(lock)) {
                throw new InputException(file, "the study is running already, in another process or window");
            }
            failures.clear();
            List<StudyCase> pending = pending();
            AtomicInteger ended = new AtomicInteger(cases.size() - pending.size());
            listener.accept(new Progress(ended.get(), 0, cases.size()));
            workers.run(pending.size(), i -> {
                if (!control.isStopped()) {
                    attempt(
                            runner,
                            pending.get(i),
                            new RunFolder(folder.resolve(pending.get(i).id())),
                            control);
                }
                synchronized (ended) {
                    if (!control.isStopped()) {
                        listener.accept(new Progress(ended.incrementAndGet(), failures.size(), cases.size()));
                    }
                }
            });
        } catch (IOException e) {
            throw new InputException(folder, "cannot be written: " + SafeFiles.cause(e));
        }
    }

    private void attempt(CaseRunner runner, StudyCase run, RunFolder folder, RunControl control) {
        try {
            if (Files.exists(folder.path())) {
                folder.delete();
            }
            Files.createDirectory(folder.path());
            runner.run(run, folder, control);
        } catch (OperationCanceledException stoppedWhilePreparing) {
            // The run is still to be made.
        } catch (InputException | ContributionException e) {
            failures.put(run.id(), e.getMessage());
        } catch (IOException e) {
            failures.put(run.id(), folder.path() + " cannot be made: " + SafeFiles.cause(e));
        } catch (RuntimeException | OutOfMemoryError e) {
            failures.put(run.id(), "internal error: " + e);
        }
        // Only an empty folder goes: a run that failed late leaves its best so far.
        folder.path().toFile().delete();
    }

    private Outcome outcome(StudyCase run) {
        Predicate<RunRecord> isFinished = record -> record.status() == RunRecord.Status.FINISHED;
        Optional<Runs.Entry> finished = Runs.places(file).stream()
                .map(runs -> runs.resolve(run.id()))
                .filter(Files::isDirectory)
                .map(folder -> Runs.Entry.of(new RunFolder(folder)))
                .filter(entry -> entry.record().filter(isFinished).isPresent())
                .findFirst();
        Optional<String> failure = Optional.ofNullable(failures.get(run.id()));
        return new Outcome(run, finished.map(Runs.Entry::folder), finished.flatMap(Runs.Entry::record), failure);
    }

    /** The system frees the lock when its channel closes or its process dies. */
    private static boolean acquire(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        }
    }
}
