package org.cierzo.ui.hybrid.internal;

import org.cierzo.app.documents.PlantDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.ui.files.DiskBanner;
import org.cierzo.ui.files.DocumentInput;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.pages.SubPages;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.UiThread;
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
        document = (PlantDocument) ((DocumentInput) input).document();
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite column = Layouts.column(parent);
        new DiskBanner(column, document);
        root = Layouts.filling(new SashForm(column, SWT.HORIZONTAL));
        new PlantForms(new SubPages(root), document).create();
        new PlantResults(root, document);
        root.setWeights(37, 63);
        UiThread.follow(root, document, this::showState, Topic.MODEL, Topic.FILE);
    }

    private void showState() {
        setPartName(getEditorInput().getName());
        firePropertyChange(PROP_DIRTY);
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
        monitor.setCanceled(!Documents.save(document));
    }

    @Override
    public void doSaveAs() {
        Documents.saveAs(document);
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }
}
