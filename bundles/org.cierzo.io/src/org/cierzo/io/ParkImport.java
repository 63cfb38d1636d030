package org.cierzo.io;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.imports.Role;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.support.Parks;
import org.cierzo.core.support.Text;
import org.cierzo.io.internal.geo.Footprint;
import org.cierzo.io.internal.merge.ParkMerge;
import org.cierzo.io.internal.merge.Placing;
import org.cierzo.io.internal.merge.ReadFile;
import org.cierzo.model.Park;
import org.cierzo.model.TurbineType;

/** Files that have been read, and wait to be merged into a park, once. */
public final class ParkImport {

    private final List<ReadFile> files;
    private final Catalog catalog;
    private final List<String> notes = new ArrayList<>();
    private final Optional<String> givenCrs;
    private Optional<String> parkCrs = Optional.empty();
    private boolean placed;

    private ParkImport(List<ReadFile> files, Optional<String> givenCrs, Catalog catalog) {
        this.givenCrs = givenCrs;
        this.files = files;
        this.catalog = catalog;
    }

    /**
     * @param role what the files of points hold
     * @param settings checked values of the importers' options
     */
    public static ParkImport read(
            List<Path> paths, Optional<Role> role, Map<String, String> settings, Catalog catalog) {
        return read(paths, Optional.empty(), role, settings, catalog);
    }

    /** With a type from the library, as if it were one more file. */
    public static ParkImport read(
            List<Path> paths,
            Optional<String> libraryType,
            Optional<Role> role,
            Map<String, String> settings,
            Catalog catalog) {
        ParkImport read =
                new ParkImport(new ArrayList<>(), Optional.ofNullable(settings.get(Keys.IMPORT_CRS)), catalog);
        for (Path path :
                paths.stream().flatMap(given -> filesOf(given, catalog)).toList()) {
            if (read.files.stream().noneMatch(file -> file.includes(path)) && !isCompanion(path, paths)) {
                read.files.add(ReadFile.read(path, role, settings, catalog));
            }
        }
        libraryType.ifPresent(name -> read.files.add(fromLibrary(name, settings)));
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
        placingIn(park).run();
        parkCrs.ifPresent(park::setCrs);
        new ParkMerge(park, replace, notes::add).merge(files, catalog);
        List<String> all = new ArrayList<>();
        files.forEach(file -> all.addAll(file.notes()));
        all.addAll(notes);
        return all;
    }

    /** What each file holds. Ask before the merge, which empties them. */
    public List<Inspection> inspections() {
        return files.stream().map(Inspection::of).toList();
    }

    /** The slow part of a merge, which may be done beforehand on another thread: projecting into the park's system. */
    public Runnable placingIn(Park park) {
        Placing placing = new Placing(Optional.ofNullable(park.getCrs()), Footprint.of(park), givenCrs, notes::add);
        return () -> {
            parkCrs = placed ? parkCrs : placing.place(files);
            placed = true;
        };
    }

    /** Such a file is found by the one that it belongs to, as the parts of a shapefile and a picture's world file are. */
    private static boolean isCompanion(Path file, List<Path> all) {
        return all.stream().anyMatch(other -> !isSideFile(other)) && isSideFile(file);
    }

    private static boolean isSideFile(Path file) {
        return Text.lower(file.toString())
                .matches("(?s).*\\.(pgw|jgw|gfw|bpw|tfw|wld|prj|shx|dbf|cpg|qpj|qix|sbn|sbx|qmd|(shp|aux)\\.xml)");
    }

    /** A folder stands for those of its files that can be imported. */
    private static Stream<Path> filesOf(Path path, Catalog catalog) {
        File[] listed = path.toFile()
                .listFiles(file -> file.isFile()
                        && fileExtensions(catalog).stream()
                                .anyMatch(ending -> Text.lower(file.getName()).endsWith("." + ending)));
        if (listed != null && listed.length == 0) {
            throw new InputException(path, "this folder holds no file that can be imported");
        }
        return listed == null
                ? Stream.of(path)
                : Stream.of(listed)
                        .map(File::toPath)
                        .sorted(Comparator.comparing(SafeFiles::stem).thenComparing(Path::toString));
    }

    private static ReadFile fromLibrary(String name, Map<String, String> settings) {
        Park park = Parks.empty();
        TurbineType type = TurbineLibrary.find(name).type();
        Optional.ofNullable(settings.get(Keys.IMPORT_HUB_HEIGHT))
                .map(Double::valueOf)
                .ifPresent(type::setHubHeightM);
        park.getTurbineTypes().add(type);
        return ReadFile.of("the library", park);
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
