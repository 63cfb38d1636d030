package org.cierzo.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.core.imports.Role;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.support.Text;
import org.cierzo.io.internal.merge.ParkMerge;
import org.cierzo.io.internal.merge.ReadFile;
import org.cierzo.model.Park;

/** Files that have been read, and wait to be merged into a park, once. */
public final class ParkImport {

    private final List<ReadFile> files;
    private final Catalog catalog;
    private final List<String> notes = new ArrayList<>();

    private ParkImport(List<ReadFile> files, Catalog catalog) {
        this.files = files;
        this.catalog = catalog;
    }

    /**
     * @param role what the files of points hold
     * @param settings checked values of the importers' options
     */
    public static ParkImport read(
            List<Path> paths, Optional<Role> role, Map<String, String> settings, Catalog catalog) {
        ParkImport read = new ParkImport(
                paths.stream()
                        .map(path -> ReadFile.read(path, role, settings, catalog))
                        .toList(),
                catalog);
        if (role.isPresent() && !paths.isEmpty() && !read.holds(role.get())) {
            throw new InputException(paths.get(0), "it cannot be read as " + Text.id(role.get()));
        }
        if (!read.holds(Role.TURBINE_TYPE)) {
            read.useSizesWithoutType(settings);
        }
        return read;
    }

    /** The endings of the files that can be imported, without the dot. */
    public static List<String> fileExtensions(Catalog catalog) {
        return ReadFile.fileExtensions(catalog);
    }

    /**
     * Returns what was assumed or adjusted. After an {@link InputException} the park may be half changed, so the caller
     * must not keep it.
     */
    public List<String> mergeInto(Park park, boolean replace) {
        new ParkMerge(park, replace, notes::add).merge(files, catalog);
        List<String> all = new ArrayList<>();
        files.forEach(file -> all.addAll(file.notes()));
        all.addAll(notes);
        return all;
    }

    private boolean holds(Role role) {
        return files.stream().anyMatch(file -> file.holds(role));
    }

    private void useSizesWithoutType(Map<String, String> settings) {
        if (settings.containsKey(Keys.IMPORT_DIAMETER)) {
            notes.add("The rotor diameter is not used, because no turbine curve came with it");
        }
        String hubHeightM = settings.get(Keys.IMPORT_HUB_HEIGHT);
        if (hubHeightM != null && !holds(Role.TURBINES)) {
            notes.add("The hub height is not used, because no turbines and no turbine curve came with it");
        } else if (hubHeightM != null) {
            files.stream()
                    .flatMap(file -> file.content().getTurbines().stream())
                    .filter(turbine -> turbine.getHubHeightM() == null)
                    .forEach(turbine -> turbine.setHubHeightM(Double.valueOf(hubHeightM)));
        }
    }
}
