package org.cierzo.ui.files;

import java.nio.file.Path;
import org.cierzo.app.documents.Document;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.ui.widgets.Icons;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** Hands a document to its editor. Eclipse neither lists nor restores it, since Cierzo reopens its documents itself. */
public record DocumentInput(Document<?> document) implements IEditorInput {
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
        return Icons.descriptor(document instanceof ParkDocument ? "turbine" : "substation");
    }

    @Override
    public boolean exists() {
        return false;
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
