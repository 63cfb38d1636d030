package org.cierzo.ui.results.internal;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The runs on the left, their maps on top, and curves and tables below. */
public final class ResultsPerspective implements IPerspectiveFactory {

    static final String VIEW = "org.cierzo.ui.results.";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        String editor = layout.getEditorArea();
        layout.createFolder("runs", IPageLayout.LEFT, 0.3f, editor).addView(VIEW + "runs");
        IFolderLayout top = layout.createFolder("maps", IPageLayout.TOP, 0.99f, editor);
        Stream.of("maps", "inside", "study").forEach(id -> top.addView(VIEW + id));
        layout.createFolder("curves", IPageLayout.BOTTOM, 0.56f, "maps").addView(VIEW + "convergence");
        IFolderLayout tables = layout.createFolder("tables", IPageLayout.RIGHT, 0.54f, "curves");
        Stream.of("figures", "settings").forEach(id -> tables.addView(VIEW + id));
        // The Window menu lists the views of the Design perspective alone, so these stay open.
        Stream.of("runs", "maps", "inside", "study", "convergence", "figures", "settings")
                .forEach(id -> layout.getViewLayout(VIEW + id).setCloseable(false));
    }
}
