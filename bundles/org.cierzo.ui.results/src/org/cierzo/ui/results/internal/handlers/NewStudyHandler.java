package org.cierzo.ui.results.internal.handlers;

import org.cierzo.ui.handlers.UserAction;
import org.cierzo.ui.results.internal.StudyWizard;
import org.eclipse.e4.core.di.annotations.Execute;

/** Opens the study wizard. */
public final class NewStudyHandler {

    @Execute
    public void execute() {
        UserAction.run(StudyWizard::open);
    }
}
