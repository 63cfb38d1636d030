package org.cierzo.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.files.Perspectives;
import org.cierzo.ui.files.Session;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets up the workbench, and opens what there is to show. */
final class CierzoAdvisor extends WorkbenchAdvisor {
    private final Optional<Path> file;

    CierzoAdvisor(Optional<Path> file) {
        this.file = file;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspectives.DESIGN;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    /** Once the event loop runs, so that the window can paint behind any question. */
    @Override
    public void postStartup() {
        Display.getCurrent().asyncExec(() -> Session.restore(file));
    }

    @Override
    public boolean preShutdown() {
        Committer.flush();
        if (!Documents.page().saveAllEditors(true)) {
            return false;
        }
        Session.remember();
        Documents.page().closeAllEditors(false);
        return true;
    }
}
