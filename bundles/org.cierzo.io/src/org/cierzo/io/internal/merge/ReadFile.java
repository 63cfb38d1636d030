package org.cierzo.io.internal.merge;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.imports.Role;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.support.Snapshots;
import org.cierzo.core.support.Text;
import org.cierzo.core.validation.WindChecks;
import org.cierzo.io.SafeFiles;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;

/** One file, read by the importer that accepts it. */
public final class ReadFile implements ImportSource {

    private final Path file;
    private final Optional<Role> role;
    private final List<String> notes = new ArrayList<>();
    private final Set<Path> others = new HashSet<>();
    private boolean guessed;
    private Park content;

    private ReadFile(Path file, Optional<Role> role) {
        this.file = file;
        this.role = role;
    }

    public static ReadFile read(Path file, Optional<Role> role, Map<String, String> settings, Catalog catalog) {
        SafeFiles.requireFile(file);
        List<Contribution<Importer>> all = catalog.all(ExtensionPoint.IMPORTERS);
        String name = Text.lower(file.getFileName().toString());
        ReadFile read = new ReadFile(file, role);
        read.content = all.stream()
                .filter(c -> c.fileExtensions().stream().anyMatch(ending -> name.endsWith("." + ending)))
                .sorted(Comparator.comparingDouble(c -> -c.priority()))
                .flatMap(c -> c.guard(() -> read.attempt(c, settings)).stream())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file,
                        "no importer reads this kind of file; there are importers for ."
                                + String.join(", .", fileExtensions(catalog))));
        if (read.content.getSite() == null) {
            read.content.setSite(ParkFactory.eINSTANCE.createSite());
        }
        Snapshots.of(read.content.getWind()).stream()
                .flatMap(wind -> WindChecks.problems(wind).stream())
                .filter(Problem::isError)
                .forEach(problem -> {
                    throw new InputException(file, problem.cause());
                });
        return read;
    }

    /** For what comes from no file of the user's; the name stands for one in messages. */
    public static ReadFile of(String name, Park content) {
        ReadFile read = new ReadFile(Path.of(name), Optional.empty());
        read.content = content;
        return read;
    }

    public static List<String> fileExtensions(Catalog catalog) {
        return catalog.all(ExtensionPoint.IMPORTERS).stream()
                .flatMap(importer -> importer.fileExtensions().stream())
                .distinct()
                .toList();
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public Optional<Role> role() {
        return role;
    }

    @Override
    public void note(String message) {
        notes.add(file + ": " + message);
    }

    @Override
    public void alsoRead(Path other) {
        others.add(other.toAbsolutePath().normalize());
    }

    /** Whether another file has been read with this one. */
    public boolean includes(Path other) {
        return others.contains(other.toAbsolutePath().normalize());
    }

    @Override
    public void guessedTurbines() {
        guessed = true;
        note("nothing says what its points are, so they are read as turbines");
    }

    public Park content() {
        return content;
    }

    public List<String> notes() {
        return notes;
    }

    public boolean isGuessed() {
        return guessed;
    }

    public boolean holds(Role wanted) {
        return switch (wanted) {
            case TURBINE_TYPE -> content.getTurbineTypes().stream().anyMatch(type -> type.getCurve() != null);
            case CATALOGUE ->
                !content.getMvConductors().isEmpty()
                        || !content.getHvConductors().isEmpty()
                        || !content.getTransformers().isEmpty();
            case WIND -> content.getWind() != null;
            case ELEVATION -> content.getSite().getElevation() != null;
            case ROUGHNESS -> content.getSite().getRoughness() != null;
            default -> !ParkMerge.elementsOf(content, wanted).isEmpty();
        };
    }

    private Optional<Park> attempt(Contribution<Importer> contribution, Map<String, String> settings) {
        Importer importer = contribution.create(settings);
        try {
            return importer.accepts(this) ? Optional.of(importer.read(this)) : Optional.empty();
        } catch (IOException e) {
            throw new InputException(file, "cannot be read: " + SafeFiles.cause(e));
        }
    }
}
