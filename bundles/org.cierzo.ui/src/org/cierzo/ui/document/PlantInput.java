package org.cierzo.ui.document;

import java.nio.file.Path;
import org.cierzo.ui.widgets.Icons;
import org.eclipse.jface.resource.ImageDescriptor;

/** Hands a plant to its editor. */
public record PlantInput(PlantDocument document) implements DocumentInput {
    /** The editor is in the bundle for hybrid plants. */
    public static final String EDITOR_ID = "org.cierzo.ui.hybrid.editor";

    @Override
    public String getName() {
        return document.title();
    }

    @Override
    public String getToolTipText() {
        return document.file().map(Path::toString).orElse("Not saved yet");
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.descriptor("substation");
    }
}
