package org.cierzo.io;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.extensions.Extensions;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.internal.xml.FormatVersions;
import org.cierzo.io.internal.xml.ModelXml;
import org.cierzo.io.internal.xml.PackedNumbers;
import org.cierzo.model.Extension;
import org.cierzo.model.Numbers;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.ParkPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Loads and saves {@code .park} files. Every failure is an {@link InputException} that names the file. */
public final class ParkFiles {

    public static final String EXTENSION = ".park";

    private static final int NEWEST_VERSION = 2;

    private ParkFiles() {}

    public static Park load(Path file) {
        return fromBytes(SafeFiles.read(file), file);
    }

    /** The file is named in messages, and other files are found relative to it. */
    public static Park fromBytes(byte[] bytes, Path file) {
        Park park = (Park) ModelXml.read(bytes, file, ParkPackage.Literals.PARK, NEWEST_VERSION);
        if (park.getSite() == null) {
            park.setSite(ParkFactory.eINSTANCE.createSite());
        }
        Parks.assignIds(park);
        relocate(
                park, file, (folder, other) -> folder.resolve(other).normalize().toString());
        PackedNumbers.unpack(park, file);
        return park;
    }

    /** Leaves the park itself untouched. What could not be loaded again is not written. */
    public static void save(Park park, Path file) {
        SafeFiles.requireWritable(file);
        SafeFiles.write(file, toBytes(park, file));
    }

    /** What {@link #save} would write to the file. Large grids are written beside that now. */
    public static byte[] toBytes(Park park, Path file) {
        Park copy = EcoreUtil.copy(park);
        copy.getExtensions().removeIf(Extensions::isEmpty);
        for (Extension extension : copy.getExtensions()) {
            Extensions.installed(Extensions.namespace(extension))
                    .map(Extensions::version)
                    .ifPresent(extension::setVersion);
        }
        PackedNumbers.pack(copy, file);
        relocate(copy, file, ParkFiles::relative);
        copy.setFormatVersion(FormatVersions.neededBy(copy));
        Parks.assignIds(copy);
        return ModelXml.write(copy, file, NEWEST_VERSION);
    }

    private static void relocate(Park park, Path file, BiFunction<Path, Path, String> fromFolderAndOther) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        UnaryOperator<String> relocated = name -> {
            try {
                return fromFolderAndOther.apply(folder, Path.of(Objects.toString(name, "")));
            } catch (InvalidPathException e) {
                throw new InputException(file, "'" + name + "' is no valid file name");
            }
        };
        park.getSite().getPictures().forEach(picture -> picture.setFile(relocated.apply(picture.getFile())));
        Parks.all(park, Numbers.class).stream()
                .filter(numbers -> numbers.getFile() != null)
                .forEach(numbers -> numbers.setFile(relocated.apply(numbers.getFile())));
    }

    /** A file on another drive has no relative path. */
    private static String relative(Path folder, Path other) {
        return (folder.getRoot().equals(other.getRoot()) ? folder.relativize(other) : other)
                .toString()
                .replace(File.separatorChar, '/');
    }
}
