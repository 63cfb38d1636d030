package org.cierzo.io.internal.xml;

import java.util.Iterator;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Finds the oldest version of the file format that holds a model, so that older releases open all that they can.
 *
 * <p>In the metamodel, a later feature or class has an annotation {@value #ANNOTATION} with the detail "since". Such a
 * feature of an older class must have no default literal, since EMF would write that into every file.
 */
public final class FormatVersions {
    private static final String ANNOTATION = "urn:cierzo:format";

    private FormatVersions() {}

    public static int neededBy(EObject root) {
        int version = ownVersion(root);
        for (Iterator<EObject> contents = root.eAllContents(); contents.hasNext(); ) {
            version = Math.max(version, ownVersion(contents.next()));
        }
        return version;
    }

    private static int ownVersion(EObject object) {
        int version = since(object.eClass());
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (object.eIsSet(feature)) {
                version = Math.max(version, since(feature));
            }
        }
        return version;
    }

    private static int since(EModelElement element) {
        String version = EcoreUtil.getAnnotation(element, ANNOTATION, "since");
        return version == null ? 1 : Integer.parseInt(version);
    }
}
