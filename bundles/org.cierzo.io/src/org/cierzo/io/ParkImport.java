package org.cierzo.io;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.crs.Crs;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.TurbineLimit;
import org.cierzo.io.files.ImportKeys;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.internal.geo.Footprint;
import org.cierzo.io.internal.merge.NorthChoice;
import org.cierzo.io.internal.merge.ParkMerge;
import org.cierzo.io.internal.merge.Placing;
import org.cierzo.io.internal.merge.ReadFile;
import org.cierzo.io.internal.merge.Remarks;
import org.cierzo.io.internal.netcdf.MesoscaleImporter;
import org.cierzo.model.Park;
import org.cierzo.model.TurbineType;

/** Files that have been read, and wait to be merged into a park, once. */
public final class ParkImport {

    private final List<ReadFile> files;
    private final Catalog catalog;
    private final Remarks remarks = new Remarks();
    private final Map<String, String> settings;
    private Optional<String> parkCrs = Optional.empty();
    private boolean placed;

    private ParkImport(List<ReadFile> files, Map<String, String> settings, Catalog catalog) {
        this.settings = settings;
        this.files = files;
        this.catalog = catalog;
    }

    /**
     * @param role what the files of points hold
     * @param settings checked values of the importers' options
     */
    public static ParkImport read(
            List<Path> paths, Optional<Role> role, Map<String, String> settings, Catalog catalog) {
        ParkImport read = new ParkImport(new ArrayList<>(), new HashMap<>(settings), catalog);
        List<Path> all =
                paths.stream().flatMap(given -> filesOf(given, catalog)).toList();
        for (Path path : all) {
            if (isAboutOthers(path) && !all.stream().allMatch(ParkImport::isAboutOthers)) {
                read.remarks.note(path + ": it is left out, since it holds no data; read it for terms of use");
            } else if (read.files.stream().noneMatch(file -> file.includes(path)) && !isCompanion(path, paths)) {
                LongWork.checkCancelled();
                LongWork.announce("Reading " + path.getFileName());
                ReadFile file = ReadFile.read(path, role, settings, catalog);
                TurbineLimit.check(path, file.content().getTurbines().size());
                read.files.removeIf(earlier -> file.includes(earlier.file()));
                read.files.add(file);
            }
        }
        if (role.isPresent() && !paths.isEmpty() && !read.holds(role.get())) {
            throw new InputException(paths.get(0), "it cannot be read as " + Text.id(role.get()));
        }
        return read;
    }

    /** The endings of the files that can be imported, without the dot. */
    public static List<String> fileExtensions(Catalog catalog) {
        return catalog.fileExtensions(ExtensionPoint.IMPORTERS);
    }

    /**
     * Returns what was assumed or adjusted. After an {@link InputException} the park may be half changed, so the caller
     * must not keep it.
     */
    public List<String> mergeInto(Park park, boolean replace) {
        LongWork.announce("Adding the files to the park");
        placingIn(park).run();
        NorthChoice north = new NorthChoice(park);
        parkCrs.ifPresent(park::setCrs);
        Optional<String> typeName =
                Optional.ofNullable(settings.get(ImportKeys.TYPE)).map(name -> provideType(name, park));
        if (!holds(Role.TURBINE_TYPE)) {
            useSizesWithoutType();
        }
        new ParkMerge(park, replace, remarks)
                .merge(files, Boolean.parseBoolean(settings.get(ImportKeys.UPDATE)), typeName, catalog);
        north.settle(files, remarks);
        List<String> all = new ArrayList<>();
        files.forEach(file -> all.addAll(file.notes()));
        all.addAll(remarks.notes());
        return all;
    }

    /** Those of the merge's notes that may make a number wrong. */
    public List<String> warnings() {
        return Stream.concat(files.stream().flatMap(file -> file.warnings().stream()), remarks.warnings().stream())
                .toList();
    }

    /** The names that {@code import.type} may have, apart from those of the types in the files; doubtful curves are marked. */
    public static List<String> typeChoices(Park park) {
        Map<String, String> names = new LinkedHashMap<>();
        Stream.concat(
                        park.getTurbineTypes().stream(),
                        TurbineLibrary.entries(note -> {}).stream().map(TurbineLibrary.Entry::type))
                .filter(type -> type.getCurve() != null)
                .forEach(type -> names.putIfAbsent(
                        Text.lower(Parks.label(type)), Snapshots.of(type).markedName()));
        return List.copyOf(names.values());
    }

    /** What each file holds. Ask before the merge, which empties them. */
    public List<Inspection> inspections() {
        return files.stream().map(Inspection::of).toList();
    }

    /** The slow part of a merge, which may be done beforehand on another thread: projecting into the park's system. */
    public Runnable placingIn(Park park) {
        Optional<Box> parkBox = Footprint.of(park);
        Placing placing = new Placing(
                Optional.ofNullable(park.getCrs()),
                parkBox,
                Optional.ofNullable(settings.get(ImportKeys.CRS)),
                remarks::note);
        return () -> {
            if (!placed) {
                parkCrs = placing.place(files);
                readAtSite(parkBox);
            }
            placed = true;
        };
    }

    /** A model's series is read again once the site is known, for its nearest point. */
    private void readAtSite(Optional<Box> parkBox) {
        Predicate<ReadFile> modelled = file -> file.facts().containsKey(MesoscaleImporter.GRID_POINTS)
                && !settings.containsKey(MesoscaleImporter.POINT);
        if (files.stream().noneMatch(modelled)) {
            return;
        }
        Optional<Position> site = parkBox.or(() -> files.stream()
                        .flatMap(file -> Footprint.of(file.content()).stream())
                        .findFirst())
                .flatMap(box -> parkCrs.map(code -> Crs.of(code).toDegrees(box.centre())));
        Map<String, String> located = new HashMap<>(settings);
        site.ifPresent(degrees -> located.put(MesoscaleImporter.POINT, degrees.x() + "," + degrees.y()));
        files.replaceAll(file -> {
            if (modelled.test(file)
                    && site.isEmpty()
                    && !file.facts().get(MesoscaleImporter.GRID_POINTS).equals(1)) {
                throw new InputException(
                        file.file(),
                        "it has " + file.facts().get(MesoscaleImporter.GRID_POINTS)
                                + " points, and the park has no place on the globe yet; import it with or after the site, or pick one with --set "
                                + MesoscaleImporter.POINT + "=LONGITUDE,LATITUDE");
            }
            return modelled.test(file) && site.isPresent()
                    ? ReadFile.read(file.file(), file.role(), located, catalog)
                    : file;
        });
    }

    /** Such a file is found by the one that it belongs to, as the parts of a shapefile and a picture's world file are. */
    private static boolean isCompanion(Path file, List<Path> all) {
        return all.stream().anyMatch(other -> !isSideFile(other)) && isSideFile(file);
    }

    /** Data come with a text that describes or licenses them. */
    private static boolean isAboutOthers(Path file) {
        return Text.lower(String.valueOf(file.getFileName()))
                .matches(
                        "(?s).*(read.?me|lies.?mich|l[ée]eme|lisez.?moi|licen[cs]e|attribution|copyright|terms).*\\.(txt|md)|read.?me|licen[cs]e");
    }

    private static boolean isSideFile(Path file) {
        return Text.lower(file.toString())
                .matches(
                        "(?s).*\\.(pgw|jgw|gfw|bpw|tfw|jpgw|pngw|tifw|wld|msk|ovr|prj|shx|dbf|cpg|qpj|qix|sbn|sbx|qmd|(shp|aux)\\.xml)");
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

    /**
     * Returns the type's own name. The library's joins the import as if it were one more file, unless the files have
     * the type, or the park has it for the turbines that come.
     */
    private String provideType(String given, Park park) {
        Optional<String> inFiles = files.stream()
                .flatMap(file -> nameIn(file.content(), given).stream())
                .findFirst();
        Optional<String> inPark = nameIn(park, given);
        if (inFiles.isPresent() || inPark.isPresent() && (holds(Role.TURBINES) || !TurbineLibrary.has(given))) {
            return inFiles.or(() -> inPark).orElseThrow();
        }
        if (!TurbineLibrary.has(given)) {
            Stream<String> brought = files.stream()
                    .flatMap(file -> file.content().getTurbineTypes().stream())
                    .filter(type -> type.getCurve() != null)
                    .map(Parks::label);
            throw new InputException(
                    "the files, the park and the library have no turbine type '" + given + "'; there are: "
                            + Stream.concat(brought, typeChoices(park).stream())
                                    .distinct()
                                    .collect(Collectors.joining(", ")));
        }
        files.add(fromLibrary(given));
        return TurbineLibrary.find(given).name();
    }

    private static Optional<String> nameIn(Park park, String given) {
        return park.getTurbineTypes().stream()
                .filter(type -> type.getCurve() != null && TurbineLibrary.isCalled(type, given))
                .map(Parks::label)
                .findFirst();
    }

    private ReadFile fromLibrary(String name) {
        Park park = Parks.empty();
        TurbineType type = TurbineLibrary.find(name).type();
        Optional.ofNullable(settings.get(ImportKeys.HUB_HEIGHT))
                .map(Double::valueOf)
                .ifPresent(type::setHubHeightM);
        park.getTurbineTypes().add(type);
        return ReadFile.of("the library", park);
    }

    private boolean holds(Role role) {
        return files.stream().anyMatch(file -> file.holds(role));
    }

    private void useSizesWithoutType() {
        if (settings.containsKey(ImportKeys.DIAMETER)) {
            remarks.note("The rotor diameter is not used, because no turbine curve came with it");
        }
        String hubHeightM = settings.get(ImportKeys.HUB_HEIGHT);
        if (hubHeightM != null && !holds(Role.TURBINES)) {
            remarks.note("The hub height is not used, because no turbines and no turbine curve came with it");
        } else if (hubHeightM != null) {
            files.stream()
                    .flatMap(file -> file.content().getTurbines().stream())
                    .filter(turbine -> turbine.getHubHeightM() == null)
                    .forEach(turbine -> turbine.setHubHeightM(Double.valueOf(hubHeightM)));
        }
    }
}
