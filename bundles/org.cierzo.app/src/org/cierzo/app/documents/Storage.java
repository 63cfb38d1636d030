package org.cierzo.app.documents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.app.tasks.Outcome;
import org.cierzo.core.platform.Home;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Ties a document to its file: saves it, notices when another program changes it, and keeps a copy against a crash. */
public final class Storage<M extends EObject> {
    private static final int WATCH_EVERY_MS = 1000;

    /** A kind of file, by its ending with the dot. */
    record Format<M>(String extension, Function<Path, M> load, BiConsumer<M, Path> save, Function<M, String> name) {}

    /** A file at one moment. The stamp is empty if there is no such file. */
    public record Version(Path file, String stamp) {
        public static Version of(Path file) {
            Path absolute = file.toAbsolutePath().normalize();
            try {
                BasicFileAttributes facts = Files.readAttributes(absolute, BasicFileAttributes.class);
                return new Version(absolute, facts.lastModifiedTime() + " " + facts.size());
            } catch (IOException gone) {
                return new Version(absolute, "");
            }
        }
    }

    private record Change<M>(Version version, Outcome<M> content) {}

    private final Document<M> document;
    private final Format<M> format;
    private final LatestTask<Optional<Change<M>>> watching;
    private final RecoveryCopy recovery = new RecoveryCopy();
    private Optional<Version> version;
    private Optional<Outcome<M>> conflict = Optional.empty();
    private boolean recoveryIsStale;
    private boolean saving;
    private boolean closed;

    Storage(Document<M> document, Format<M> format, Optional<Version> version) {
        this.document = document;
        this.format = format;
        this.version = version;
        watching = new LatestTask<>(
                "Watching the file", document.executor(), LatestTask.values(found -> found.ifPresent(this::noticed)));
        document.listen(topic -> recoveryIsStale |= topic == Topic.MODEL);
        tickLater();
    }

    public Optional<Path> file() {
        return version.map(Version::file);
    }

    /** Without the dot. */
    public String ending() {
        return format.extension().substring(1);
    }

    public String title() {
        String name = Objects.toString(format.name().apply(document.model()), "");
        return file().map(path -> path.getFileName().toString()).orElse(name.isBlank() ? "Untitled" : name);
    }

    public String suggestedFileName() {
        return file().isPresent() ? title() : stem() + format.extension();
    }

    /** For the names of files that are made from it. */
    public String stem() {
        return file().map(SafeFiles::stem).orElse(Text.lower(title()).replaceAll("[^\\p{L}\\p{N}]+", "-"));
    }

    /** Runs are recorded beside this. */
    public Path placeForRuns() {
        return file().orElse(Home.folder().resolve("runs").resolve(suggestedFileName()));
    }

    /** A change on disk that the user must decide about: what is now in the file, or why it cannot be read. */
    public Optional<Outcome<M>> conflict() {
        return conflict;
    }

    /** True if saving would overwrite what another program has written. */
    public boolean wouldOverwrite() {
        return version.map(known -> Version.of(known.file()))
                .filter(now -> !now.stamp().isEmpty() && (conflict.isPresent() || !version.equals(Optional.of(now))))
                .isPresent();
    }

    /**
     * @param waiter runs the writing and waits for it. An edit that arrives meanwhile stays unsaved.
     * @throws InputException if the file cannot be written
     */
    public void saveTo(Path file, Function<Supplier<Version>, Version> waiter) {
        M copy = document.copy();
        Object state = document.history().state();
        saving = true;
        watching.cancel();
        try {
            version = Optional.of(waiter.apply(() -> {
                format.save().accept(copy, file);
                return Version.of(file);
            }));
        } finally {
            saving = false;
        }
        settle(state);
    }

    /** Takes what is on disk. Undo brings back what was here. */
    public void acceptOutside() {
        document.replaceContent("Reload", conflict.orElseThrow().orElseThrow());
        settle(document.history().state());
    }

    /** The next save overwrites what is on disk. */
    public void ignoreOutside() {
        settle(new Object());
    }

    /** Brings the copy against a crash up to date. That happens by itself within a second of each edit. */
    public void protect() {
        recoveryIsStale = false;
        if (document.isDirty()) {
            M copy = document.copyBehindPreview();
            recovery.keep(format.extension(), file(), file -> format.save().accept(copy, file));
        } else {
            recovery.drop();
        }
    }

    void close() {
        closed = true;
        watching.cancel();
        recovery.close();
    }

    private void settle(Object savedState) {
        conflict = Optional.empty();
        document.history().setSaved(savedState);
        protect();
        document.fire(Topic.FILE);
    }

    private void tickLater() {
        CompletableFuture.delayedExecutor(WATCH_EVERY_MS, TimeUnit.MILLISECONDS, document.executor())
                .execute(this::tick);
    }

    private void tick() {
        if (closed) {
            return;
        }
        tickLater();
        if (recoveryIsStale) {
            protect();
        }
        if (!saving && !watching.isBusy()) {
            version.ifPresent(known -> watching.submit(task -> Optional.of(Version.of(known.file()))
                    .filter(now -> !now.equals(known))
                    .map(now -> new Change<>(now, Outcome.of(() -> format.load().apply(now.file()))))));
        }
    }

    private void noticed(Change<M> change) {
        version = Optional.of(change.version());
        conflict = Optional.of(change.content());
        Optional<M> outside = change.content().value();
        if (outside.filter(model -> EcoreUtil.equals(model, document.model())).isPresent()) {
            settle(document.history().state());
        } else if (outside.isPresent() && !document.isDirty() && !document.isPreviewing()) {
            acceptOutside();
            document.say("Reloaded, because the file changed on disk");
        } else {
            // What is here may now be the only copy, so closing must ask.
            document.history().setSaved(new Object());
            protect();
            document.fire(Topic.FILE);
        }
    }
}
