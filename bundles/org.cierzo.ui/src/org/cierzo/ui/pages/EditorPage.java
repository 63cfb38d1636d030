package org.cierzo.ui.pages;

import java.util.Set;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.registry.ExtensionPoint;
import org.eclipse.swt.widgets.Composite;

/** A page of a park's editor. One instance serves one editor. */
public interface EditorPage {
    ExtensionPoint<EditorPage> POINT =
            new ExtensionPoint<>("org.cierzo.ui", "pages", "page", EditorPage.class, Set.of());

    /** Called when the page is first shown. The parent's one child fills it. */
    void create(Composite parent, ParkDocument document);
}
