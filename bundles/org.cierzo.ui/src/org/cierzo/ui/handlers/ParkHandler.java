package org.cierzo.ui.handlers;

import org.cierzo.app.documents.ParkDocument;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Optional;

/** A handler that is enabled while a park is in front. */
public abstract class ParkHandler {
    @CanExecute
    public boolean canExecute(@Optional ParkDocument document) {
        return document != null;
    }
}
