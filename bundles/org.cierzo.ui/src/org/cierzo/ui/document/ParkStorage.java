package org.cierzo.ui.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.platform.Home;
import org.cierzo.core.text.Text;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Park;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;

/** Ties a document to its file: saves it, notices when another program changes it, and keeps a copy against a crash. */
public final class ParkStorage {
    private static final int WATCH_EVERY_MS = 1000;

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

    /** What is now in the file, or why it cannot be read. */
    public record Outside(Version version, Optional<Park> park, String failure) {
        static Outside read(Version version) {
            try {
                return new Outside(version, Optional.of(ParkFiles.load(version.file())), "");
            } catch (InputException e) {
                return new Outside(version, Optional.empty(), e.getMessage());
            }
        }
    }

    private final ParkDocument document;
    private final Display display = Display.getCurrent();
    private final LatestJob<Optional<Outside>> watching =
            new LatestJob<>("Watching the file", found -> found.ifPresent(this::noticed));
    private final Runnable tick = this::tick;
    private final RecoveryCopy recovery = new RecoveryCopy();
    private Optional<Version> version;
    private Optional<Outside> conflict = Optional.empty();
    private boolean recoveryIsStale;
    private boolean saving;

    ParkStorage(ParkDocument document, Optional<Version> version) {
        this.document = document;
        this.version = version;
        document.listen(topic -> recoveryIsStale |= topic == Topic.MODEL);
        display.timerExec(WATCH_EVERY_MS, tick);
    }

    public Optional<Path> file() {
        return version.map(Version::file);
    }

    public String title() {
        String name = document.snapshot().name();
        return file().map(path -> path.getFileName().toString()).orElse(name.isBlank() ? "Untitled" : name);
    }

    public String suggestedFileName() {
        return file().isPresent()
                ? title()
                : Text.lower(title()).replaceAll("[^\\p{L}\\p{N}]+", "-") + ParkFiles.EXTENSION;
    }

    /** A change on disk that the user must decide about. */
    public Optional<Outside> conflict() {
        return conflict;
    }

    /** True if saving would overwrite what another program has written. */
    public boolean wouldOverwrite() {
        return version.map(known -> Version.of(known.file()))
                .filter(now -> !now.stamp().isEmpty() && (conflict.isPresent() || !version.equals(Optional.of(now))))
                .isPresent();
    }

    /** @throws InputException if the file cannot be written */
    public void saveTo(Path file) {
        Park copy = document.copy();
        saving = true;
        watching.cancel();
        try {
            version = Optional.of(Busy.call(() -> {
                ParkFiles.save(copy, file);
                return Version.of(file);
            }));
        } finally {
            saving = false;
        }
        settle(true);
    }

    /** Takes what is on disk. Undo brings back what was here. */
    public void acceptOutside() {
        Park outside = conflict.orElseThrow().park().orElseThrow();
        document.edit("Reload", park -> Parks.replaceContent(park, outside));
        settle(true);
    }

    /** The next save overwrites what is on disk. */
    public void ignoreOutside() {
        settle(false);
    }

    /** Brings the copy against a crash up to date. That happens by itself within a second of each edit. */
    public void protect() {
        recoveryIsStale = false;
        if (document.isDirty()) {
            recovery.keep(document.copyBehindPreview(), file());
        } else {
            recovery.drop();
        }
    }

    /** Runs are recorded beside this. */
    public Path placeForRuns() {
        return file().orElse(Home.folder().resolve("runs").resolve(suggestedFileName()));
    }

    void close() {
        display.timerExec(-1, tick);
        watching.cancel();
        recovery.close();
    }

    private void settle(boolean sameAsFile) {
        conflict = Optional.empty();
        if (sameAsFile) {
            document.history().markSaved();
        } else {
            document.history().markUnsaved();
        }
        protect();
        document.fire(Topic.FILE);
    }

    private void tick() {
        display.timerExec(WATCH_EVERY_MS, tick);
        if (recoveryIsStale) {
            protect();
        }
        if (!saving && !watching.isBusy()) {
            version.ifPresent(known -> watching.submit(monitor -> Optional.of(Version.of(known.file()))
                    .filter(now -> !now.equals(known))
                    .map(Outside::read)));
        }
    }

    private void noticed(Outside outside) {
        version = Optional.of(outside.version());
        conflict = Optional.of(outside);
        if (outside.park()
                .filter(park -> EcoreUtil.equals(park, document.park()))
                .isPresent()) {
            settle(true);
        } else if (outside.park().isPresent() && !document.isDirty() && !document.isPreviewing()) {
            acceptOutside();
            document.view().say("Reloaded, because the file changed on disk");
        } else {
            // What is here may now be the only copy, so closing must ask.
            document.history().markUnsaved();
            protect();
            document.fire(Topic.FILE);
        }
    }
}
