package org.cierzo.ui.widgets;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.Arrays;
import org.cierzo.app.documents.Document;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.PlantDocument;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A part that shows the park in front. Its controls are made anew for each park, and their listeners go with them. */
public abstract class DocumentView {
    private Composite root;
    private Document<?> shown;

    /** The parent's one child fills it. */
    protected abstract void build(Composite parent, ParkDocument document);

    /** For a part that shows hybrid plants too. */
    protected void build(Composite parent, PlantDocument document) {
        new CLabel(parent, SWT.CENTER).setText("This view is for parks");
    }

    @PostConstruct
    public final void create(Composite parent) {
        root = new Composite(parent, SWT.NONE);
        root.setLayout(new FillLayout());
        rebuild();
    }

    @Inject
    public final void follow(@Optional Document<?> document) {
        shown = document;
        if (root != null && !root.isDisposed()) {
            rebuild();
        }
    }

    @Focus
    public final void focus() {
        root.setFocus();
    }

    protected final Composite root() {
        return root;
    }

    private void rebuild() {
        Arrays.stream(root.getChildren()).forEach(Control::dispose);
        if (shown instanceof PlantDocument plant) {
            build(root, plant);
        } else if (shown instanceof ParkDocument park) {
            build(root, park);
        } else {
            new CLabel(root, SWT.CENTER).setText("No park is open");
        }
        root.layout(true, true);
        root.requestLayout();
    }
}
