package org.cierzo.io.internal.xml;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cierzo.core.InputException;
import org.cierzo.model.MissingExtension;
import org.cierzo.model.Park;
import org.cierzo.model.ParkPackage;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.BasicExtendedMetaData;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;

/** The XML of a park or a plant. It is screened when it is read, and before it is written. */
public final class ModelXml {
    private ModelXml() {}

    public static EObject read(byte[] bytes, Path file, EClass rootType, int newestVersion) {
        if (ParkScreening.check(file, bytes, rootType, newestVersion)) {
            return load(bytes, file);
        }
        ExtensionXml.Split parts = ExtensionXml.split(bytes, file);
        try {
            ParkScreening.check(file, parts.xml(), rootType, newestVersion);
        } catch (InputException e) {
            // The line is that of the rewritten XML, and would mislead.
            throw new InputException(
                    file, "in an extension of an older version" + e.getMessage().replaceFirst(".*?, line \\d+", ""));
        }
        Park park = (Park) load(parts.xml(), file);
        park.getExtensions().addAll(parts.missing());
        return park;
    }

    private static EObject load(byte[] bytes, Path file) {
        XMLResource resource = new XMLResourceImpl();
        try {
            resource.load(new ByteArrayInputStream(bytes), Map.of(XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true));
        } catch (IOException e) {
            throw new InputException(file, "the file is damaged: " + e.getMessage());
        }
        return resource.getContents().remove(0);
    }

    /** Takes over the copy. */
    public static byte[] write(EObject copy, Path file, int version) {
        XMLResource resource = new XMLResourceImpl();
        resource.getContents().add(copy);
        List<MissingExtension> missing =
                List.copyOf(EcoreUtil.getObjectsByType(copy.eContents(), ParkPackage.Literals.MISSING_EXTENSION));
        missing.forEach(EcoreUtil::remove);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            resource.save(
                    bytes,
                    Map.ofEntries(
                            Map.entry(XMLResource.OPTION_ENCODING, "UTF-8"),
                            Map.entry(XMLResource.OPTION_LINE_DELIMITER, "\n"),
                            Map.entry(XMLResource.OPTION_KEEP_DEFAULT_CONTENT, true),
                            Map.entry(XMLResource.OPTION_EXTENDED_META_DATA, listsAsAttributes())));
            byte[] whole = missing.isEmpty()
                    ? bytes.toByteArray()
                    : ExtensionXml.join(new ExtensionXml.Split(bytes.toByteArray(), missing));
            ParkScreening.check(file, whole, copy.eClass(), version);
            return whole;
        } catch (IOException | RuntimeException e) {
            throw new InputException(file, "not saved, because it could not be opened again: " + e.getMessage());
        }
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
