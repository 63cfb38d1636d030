package org.cierzo.ui.map.internal;

import java.util.Map;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.core.registry.Contribution;
import org.cierzo.ui.edit.SelectionTarget;
import org.cierzo.ui.files.DiskBanner;
import org.cierzo.ui.files.DocumentInput;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.files.Imports;
import org.cierzo.ui.map.internal.parts.MapPartFactory;
import org.cierzo.ui.map.internal.tools.NudgeKeys;
import org.cierzo.ui.map.internal.viewer.MapViewer;
import org.cierzo.ui.pages.EditorPage;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.MultiPageEditorPart;

/** The editor of a park: its map, and the forms for what has no place on a map. */
public final class ParkEditor extends MultiPageEditorPart {
    private ParkDocument document;
    private MapViewer map;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        document = (ParkDocument) ((DocumentInput) input).document();
        setPartName(input.getName());
    }

    @Override
    protected Composite createPageContainer(Composite parent) {
        Composite column = Layouts.column(parent);
        ((GridLayout) column.getLayout()).verticalSpacing = 0;
        new DiskBanner(column, document);
        return Layouts.filling(new Composite(column, SWT.NONE));
    }

    @Override
    protected void createPages() {
        Composite mapPage = Layouts.grid(getContainer(), 2);
        ((GridLayout) mapPage.getLayout()).horizontalSpacing = 0;
        map = new MapViewer(mapPage, document, new MapPartFactory(), () -> setActivePage(0));
        map.setKeyHandler(new NudgeKeys(map));
        new MapEditTarget(map, new SelectionTarget(document)).attachTo(map.canvas());
        // The compatibility layer passes this on to ESelectionService.
        getSite().setSelectionProvider(map);
        Layouts.filling(map.canvas());
        MapPalette.create(mapPage, map);
        MenuManager menu = new MenuManager();
        map.canvas().setMenu(menu.createContextMenu(map.canvas()));
        getSite().registerContextMenu("org.cierzo.ui.selection", menu, map);
        setPageText(addPage(mapPage), "Map");
        document.catalog().byPriority(EditorPage.POINT).forEach(this::addForm);

        Imports.acceptDrops(map.canvas());
        Runnable showState = () -> {
            setPartName(getEditorInput().getName());
            firePropertyChange(PROP_DIRTY);
        };
        UiThread.listen(getContainer(), document, showState, Topic.MODEL, Topic.FILE);
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == CommandStack.class) {
            return type.cast(map.getEditDomain().getCommandStack());
        }
        return type == GraphicalViewer.class ? type.cast(map) : super.getAdapter(type);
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

    /** A form is built when it is first shown, which keeps opening a park quick. */
    private void addForm(Contribution<EditorPage> declared) {
        Composite page = new Composite(getContainer(), SWT.NONE);
        page.setLayout(new FillLayout());
        addPageChangedListener(event -> {
            if (event.getSelectedPage() == page && page.getChildren().length == 0) {
                Dialogs.attempt(
                        declared.name(),
                        () -> declared.guard(() -> {
                            declared.create(Map.of()).create(page, document);
                            return page;
                        }));
                page.layout(true, true);
                page.setFocus();
            }
        });
        setPageText(addPage(page), declared.name());
    }
}
