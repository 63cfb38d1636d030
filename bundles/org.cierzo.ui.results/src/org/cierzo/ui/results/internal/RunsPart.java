package org.cierzo.ui.results.internal;

import org.cierzo.app.documents.Document;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.PlantDocument;
import org.cierzo.ui.widgets.DocumentView;
import org.eclipse.swt.widgets.Composite;

/** A part that shows the runs of the park or the plant in front. */
abstract class RunsPart extends DocumentView {
    abstract void build(Composite parent, Document<?> document, DocumentRuns runs);

    @Override
    protected final void build(Composite parent, ParkDocument document) {
        build(parent, document, DocumentRuns.of(document));
    }

    @Override
    protected final void build(Composite parent, PlantDocument document) {
        build(parent, document, DocumentRuns.of(document));
    }
}
