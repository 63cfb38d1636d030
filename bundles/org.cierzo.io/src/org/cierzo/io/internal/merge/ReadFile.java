package org.cierzo.io.internal.merge;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.imports.Role;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.WindChecks;
import org.cierzo.io.files.ImportKeys;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.files.TextFiles;
import org.cierzo.io.internal.geo.Footprint;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;

/** One file, read by the importer that accepts it. */
public final class ReadFile implements ImportSource {

    /** What an importer gives as the system of longitudes and latitudes whose datum the file does not state. */
    public static final String DEGREES = "degrees";

    private final Path file;
    private final Optional<Role> role;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<Path> others = new HashSet<>();
    private final Map<String, Object> facts = new LinkedHashMap<>();
    private String format = "";
    private boolean guessed;
    private boolean ofOneMast;
    private Park content;

    private ReadFile(Path file, Optional<Role> role) {
        this.file = file;
        this.role = role;
    }

    public static ReadFile read(Path file, Optional<Role> role, Map<String, String> settings, Catalog catalog) {
        ReadFile read = new ReadFile(file, role);
        read.load(settings, catalog);
        return read;
    }

    /** Reads a file for its facts. If it is sound but cannot be imported, it has no content, and a note says why. */
    public static ReadFile inspect(Path file, Optional<Role> role, Map<String, String> settings, Catalog catalog) {
        ReadFile read = new ReadFile(file, role);
        try {
            read.load(settings, catalog);
        } catch (InputException e) {
            if (read.facts.isEmpty()) {
                throw e;
            }
            read.content = Parks.empty();
            read.notes.add("It cannot be imported as it is. " + e.getMessage());
        }
        return read;
    }

    /** The id of its importer. */
    public String format() {
        return format;
    }

    public Map<String, Object> facts() {
        return facts;
    }

    @Override
    public void fact(String key, Object value) {
        facts.put(key, value);
    }

    /** For what comes from no file of the user's; the name stands for one in messages. */
    public static ReadFile of(String name, Park content) {
        ReadFile read = new ReadFile(Path.of(name), Optional.empty());
        read.content = content;
        return read;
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
    public void warn(String message) {
        note(message);
        warnings.add(notes.get(notes.size() - 1));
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

    /** Those of the notes that cast doubt on a result. */
    public List<String> warnings() {
        return warnings;
    }

    /** Whether the user says that its wind and the others are of one mast. */
    boolean isOfOneMast() {
        return ofOneMast;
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
        format = contribution.id();
        try {
            return importer.accepts(this) ? Optional.of(importer.read(this)) : Optional.empty();
        } catch (IOException e) {
            throw new InputException(file, "cannot be read: " + SafeFiles.cause(e));
        }
    }

    private void load(Map<String, String> settings, Catalog catalog) {
        SafeFiles.requireFile(file);
        ofOneMast = Boolean.parseBoolean(settings.get(ImportKeys.ONE_MAST));
        String name = Text.lower(file.getFileName().toString());
        content = catalog.all(ExtensionPoint.IMPORTERS).stream()
                .filter(c -> c.fileExtensions().stream().anyMatch(ending -> name.endsWith("." + ending)))
                .sorted(Comparator.comparingDouble(c -> -c.priority()))
                .flatMap(c -> c.guard(() -> attempt(c, settings)).stream())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file,
                        "no importer reads this kind of file; there are importers for ."
                                + String.join(", .", catalog.fileExtensions(ExtensionPoint.IMPORTERS))));
        if (content.getSite() == null) {
            content.setSite(ParkFactory.eINSTANCE.createSite());
        }
        if (content.getCrs() == null && Footprint.of(content).isPresent()) {
            SafeFiles.beside(file, "prj").ifPresent(prj -> content.setCrs(TextFiles.read(prj, note -> {})));
        }
        Snapshots.of(content.getWind()).stream()
                .flatMap(wind -> WindChecks.problems(wind).stream())
                .filter(Problem::isError)
                .forEach(problem -> {
                    throw new InputException(file, problem.cause());
                });
    }
}
