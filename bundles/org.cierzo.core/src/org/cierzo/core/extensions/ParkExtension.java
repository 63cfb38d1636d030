package org.cierzo.core.extensions;

import java.util.Set;
import org.cierzo.core.registry.Effect;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.model.Extension;
import org.eclipse.emf.ecore.EClass;
import org.w3c.dom.Element;

/**
 * Tells Cierzo of a bundle's own subclass of {@link Extension}. Its declaration gives the namespace of its Ecore package
 * and the version of its format, so the class is loaded only for a park that has the extension.
 */
public interface ParkExtension<E extends Extension> {
    ExtensionPoint<ParkExtension<?>> POINT = new ExtensionPoint<>(
            ExtensionPoint.CORE, "parkExtensions", "park extension", ParkExtension.class, Set.of(Effect.values()));

    /** The Ecore class of {@code E}. */
    EClass type();

    /**
     * An immutable copy for {@link org.cierzo.core.park.ParkSnapshot#extension}. It is taken after every edit, and equal
     * models must give equal records.
     */
    Record snapshot(E model);

    /** Rewrites the {@code <extensions>} element of an older file for the next version. It is called once for each step. */
    default void migrate(Element xml, int fromVersion) {}
}
