package org.cierzo.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.cierzo.core.InputException;
import org.cierzo.core.support.Parks;
import org.cierzo.io.internal.PackedNumbers;
import org.cierzo.io.internal.ParkScreening;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.BasicExtendedMetaData;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;

/** Loads and saves {@code .park} files. Every failure is an {@link InputException} that names the file. */
public final class ParkFiles {

    public static final String EXTENSION = ".park";

    private static final int FORMAT_VERSION = 1;

    private ParkFiles() {}

    public static Park load(Path file) {
        return fromBytes(SafeFiles.read(file), file);
    }

    /** The file is named in messages, and other files are found relative to it. */
    public static Park fromBytes(byte[] bytes, Path file) {
        ParkScreening.check(file, bytes, FORMAT_VERSION);
        XMLResource resource = new XMLResourceImpl();
        try {
            resource.load(new ByteArrayInputStream(bytes), Map.of(XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true));
        } catch (IOException e) {
            throw new InputException(file, "the park is damaged: " + e.getMessage());
        }
        Park park = (Park) resource.getContents().remove(0);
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
        PackedNumbers.pack(copy, file);
        relocate(copy, file, ParkFiles::relative);
        copy.setFormatVersion(FORMAT_VERSION);
        Parks.assignIds(copy);
        XMLResource resource = new XMLResourceImpl();
        resource.getContents().add(copy);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            resource.save(
                    bytes,
                    Map.of(
                            XMLResource.OPTION_ENCODING,
                            "UTF-8",
                            XMLResource.OPTION_LINE_DELIMITER,
                            "\n",
                            XMLResource.OPTION_KEEP_DEFAULT_CONTENT,
                            true,
                            XMLResource.OPTION_EXTENDED_META_DATA,
                            listsAsAttributes()));
            ParkScreening.check(file, bytes.toByteArray(), FORMAT_VERSION);
        } catch (IOException | RuntimeException e) {
            throw new InputException(file, "not saved, because it could not be opened again: " + e.getMessage());
        }
        return bytes.toByteArray();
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
        PackedNumbers.all(park).stream()
                .filter(numbers -> numbers.getFile() != null)
                .forEach(numbers -> numbers.setFile(relocated.apply(numbers.getFile())));
    }

    /** A file on another drive has no relative path. */
    private static String relative(Path folder, Path other) {
        return (folder.getRoot().equals(other.getRoot()) ? folder.relativize(other) : other)
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** EMF would give each number of a wind table a line of its own. */
    private static ExtendedMetaData listsAsAttributes() {
        return new BasicExtendedMetaData() {
            @Override
            public int getFeatureKind(EStructuralFeature feature) {
                return feature instanceof EAttribute ? ATTRIBUTE_FEATURE : super.getFeatureKind(feature);
            }
        };
    }
}
