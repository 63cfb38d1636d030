package org.cierzo.ui.document;

import java.nio.file.Path;
import org.cierzo.ui.widgets.Icons;
import org.eclipse.jface.resource.ImageDescriptor;

/** Hands a document to its editor. */
public record ParkInput(ParkDocument document) implements DocumentInput {
    /** The editor is in the bundle of the map. */
    public static final String EDITOR_ID = "org.cierzo.ui.map.editor";

    @Override
    public String getName() {
        return document.storage().title();
    }

    @Override
    public String getToolTipText() {
        return document.storage().file().map(Path::toString).orElse("Not saved yet");
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.descriptor("turbine");
    }
}
