package org.cierzo.io;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.platform.Home;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.TurbineTypeChecks;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.model.Park;
import org.cierzo.model.TurbineType;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The turbine types that any park can take: those that come with Cierzo, and a file for each of the user's own. */
public final class TurbineLibrary {
    private static final String BUILT_IN = "turbines.park";

    /** The file is absent for a type that comes with Cierzo. */
    public record Entry(String name, TurbineType type, Optional<Path> file) {}

    private TurbineLibrary() {}

    public static Path folder() {
        return Home.folder().resolve("turbines");
    }

    /** Fresh copies, the user's own last. One of those hides a built-in namesake. A damaged file is passed over. */
    public static List<Entry> entries(Consumer<String> notes) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        add(builtIn(), Optional.empty(), entries);
        File[] files = Objects.requireNonNullElse(
                folder().toFile().listFiles((folder, name) -> name.endsWith(ParkFiles.EXTENSION)), new File[0]);
        for (Path file : Stream.of(files).sorted().map(File::toPath).toList()) {
            try {
                add(ParkFiles.load(file), Optional.of(file), entries);
            } catch (InputException e) {
                notes.accept(e.getMessage());
            }
        }
        return List.copyOf(entries.values());
    }

    /** @throws InputException with the names that there are, if this one is not among them */
    public static Entry find(String name) {
        List<Entry> all = entries(note -> {});
        return Lists.find(all, entry -> isCalled(entry.type(), name))
                .orElseThrow(() -> new InputException("the library has no turbine type '" + name + "'; there are: "
                        + Lists.join(all, entry -> Snapshots.of(entry.type()).markedName(), ", ")));
    }

    public static boolean has(String name) {
        return entries(note -> {}).stream().anyMatch(entry -> isCalled(entry.type(), name));
    }

    /** A name may be given as lists show it, with its mark. */
    static boolean isCalled(TurbineType type, String name) {
        return Parks.label(type).equalsIgnoreCase(name)
                || Snapshots.of(type).markedName().equalsIgnoreCase(name);
    }

    /** Takes the place of any namesake. Returns the file. */
    public static Path add(TurbineType type) {
        String name = Parks.label(type);
        TurbineTypeChecks.flaw(Snapshots.of(type)).ifPresent(flaw -> {
            throw new InputException("The turbine type '" + name + "' cannot be used: " + flaw);
        });
        try {
            Files.createDirectories(folder());
        } catch (IOException e) {
            throw new InputException(folder(), "cannot be written: " + SafeFiles.cause(e));
        }
        Optional<Path> known = has(name) ? find(name).file() : Optional.empty();
        Park park = known.map(ParkFiles::load).orElseGet(Parks::empty);
        TurbineType copy = EcoreUtil.copy(type);
        copy.setId(null);
        copy.setName(name);
        drop(park, name, known.orElse(folder()));
        park.getTurbineTypes().add(copy);
        Path file = known.orElseGet(() -> freeFile(name));
        ParkFiles.save(park, file);
        return file;
    }

    public static void remove(String name) {
        Path file = find(name)
                .file()
                .orElseThrow(() -> new InputException("'" + name + "' comes with Cierzo, and cannot be removed"));
        Park park = ParkFiles.load(file);
        drop(park, name, file);
        try {
            if (Parks.elements(park).isEmpty() && park.getWind() == null) {
                Files.delete(file);
            } else {
                ParkFiles.save(park, file);
            }
        } catch (IOException e) {
            throw new InputException(file, "cannot be removed: " + SafeFiles.cause(e));
        }
    }

    /** A user may have put a whole park into the folder. */
    private static void drop(Park park, String name, Path file) {
        if (!park.getTurbines().isEmpty()) {
            throw new InputException(file, "'" + name + "' belongs to a whole park; change or remove that file");
        }
        park.getTurbineTypes().removeIf(type -> isCalled(type, name));
    }

    private static Path freeFile(String name) {
        String stem = Text.lower(name).replaceAll("[^a-z0-9]+", "-").replaceFirst("(?<=.{60}).*", "");
        return IntStream.iterate(1, copy -> copy + 1)
                .mapToObj(copy -> folder().resolve(stem + (copy == 1 ? "" : "-" + copy) + ParkFiles.EXTENSION))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    private static void add(Park park, Optional<Path> file, Map<String, Entry> entries) {
        park.getTurbineTypes()
                .forEach(type -> entries.put(
                        Text.lower(Parks.label(type)), new Entry(Parks.label(type), EcoreUtil.copy(type), file)));
    }

    /** The types that come with Cierzo, the V80 first. */
    public static Park builtIn() {
        try (InputStream stream = TurbineLibrary.class.getResourceAsStream(BUILT_IN)) {
            return ParkFiles.fromBytes(stream.readAllBytes(), Path.of(BUILT_IN));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
