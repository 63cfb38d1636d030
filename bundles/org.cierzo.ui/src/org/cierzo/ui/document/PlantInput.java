package org.cierzo.ui.document;

import java.nio.file.Path;
import org.cierzo.ui.widgets.Icons;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** Hands a plant to its editor. */
public record PlantInput(PlantDocument document) implements IEditorInput {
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
    public boolean exists() {
        return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.descriptor("substation");
    }

    @Override
    public IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return null;
    }
}
