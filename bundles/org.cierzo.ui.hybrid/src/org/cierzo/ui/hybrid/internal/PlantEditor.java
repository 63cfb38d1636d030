package org.cierzo.ui.hybrid.internal;

import org.cierzo.ui.document.PlantDocument;
import org.cierzo.ui.document.PlantInput;
import org.cierzo.ui.files.Plants;
import org.cierzo.ui.pages.SubPages;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;

/** The editor of a hybrid plant: forms on the left, and on the right what they lead to. */
public final class PlantEditor extends EditorPart {
    private PlantDocument document;
    private SashForm root;

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        document = ((PlantInput) input).document();
    }

    @Override
    public void createPartControl(Composite parent) {
        root = new SashForm(parent, SWT.HORIZONTAL);
        new PlantForms(new SubPages(root), document).create();
        new PlantResults(root, document);
        root.setWeights(37, 63);
        document.follow(root, () -> {
            setPartName(document.title());
            firePropertyChange(PROP_DIRTY);
        });
    }

    @Override
    public void setFocus() {
        root.setFocus();
    }

    @Override
    public boolean isDirty() {
        return document.isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        monitor.setCanceled(!Plants.save(document));
    }

    @Override
    public void doSaveAs() {
        Plants.saveAs(document);
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }
}
