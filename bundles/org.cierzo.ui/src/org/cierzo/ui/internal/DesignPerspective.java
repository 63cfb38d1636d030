package org.cierzo.ui.internal;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The arrangement of views around the editor. */
public final class DesignPerspective implements IPerspectiveFactory {

    public static final String VIEW = "org.cierzo.ui.views.";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.createFolder("left", IPageLayout.LEFT, 0.16f, editor).addView(VIEW + "outline");
        layout.createFolder("lowerLeft", IPageLayout.BOTTOM, 0.36f, "left").addView(VIEW + "layers");
        layout.createFolder("right", IPageLayout.RIGHT, 0.78f, editor).addView(VIEW + "properties");
        layout.createFolder("lowerRight", IPageLayout.BOTTOM, 0.54f, "right").addView(VIEW + "rose");
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.75f, editor);
        Stream.of("problems", "turbines", "optimise", "cables").forEach(id -> bottom.addView(VIEW + id));
        bottom.addView(IPageLayout.ID_PROGRESS_VIEW);
    }
}
