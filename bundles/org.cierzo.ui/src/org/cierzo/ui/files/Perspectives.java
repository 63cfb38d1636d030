package org.cierzo.ui.files;

import org.cierzo.app.documents.PlantDocument;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** The arrangements of the window. */
public final class Perspectives {

    public static final String DESIGN = "org.cierzo.ui.design";
    public static final String PLANT = "org.cierzo.ui.hybrid.perspective";
    public static final String RESULTS = "org.cierzo.ui.results.perspective";

    private Perspectives() {}

    public static boolean isShown(String id) {
        IWorkbenchPage page = Documents.page();
        return page != null
                && page.getPerspective() != null
                && page.getPerspective().getId().equals(id);
    }

    /** The one in which the editor in front is seen. */
    public static String forEditor() {
        return Documents.of(Documents.page().getActiveEditor()).orElse(null) instanceof PlantDocument ? PLANT : DESIGN;
    }

    public static void show(String id) {
        IPerspectiveDescriptor wanted =
                PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id);
        if (wanted != null && !isShown(id)) {
            Documents.page().setPerspective(wanted);
        }
    }

    /** Brings a view to the top. */
    public static void showView(String perspectiveId, String viewId) {
        show(perspectiveId);
        try {
            Documents.page().showView(viewId, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }
}
