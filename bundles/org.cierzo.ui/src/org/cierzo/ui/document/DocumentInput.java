package org.cierzo.ui.document;

import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** An input that Eclipse neither lists nor restores, since Cierzo reopens its documents itself. */
interface DocumentInput extends IEditorInput {
    @Override
    default boolean exists() {
        return false;
    }

    @Override
    default IPersistableElement getPersistable() {
        return null;
    }

    @Override
    default <T> T getAdapter(Class<T> type) {
        return null;
    }
}
