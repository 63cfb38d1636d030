package org.cierzo.ui.map.internal.policies;

import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.InputException;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.ui.map.internal.viewer.MapViewer;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.gef.requests.LocationRequest;

/** Shows as feedback what the host's command would do. That is a preview in the document, so energy and problems stay live. */
public final class PreviewEditPolicy extends AbstractEditPolicy {
    public static final String ROLE = "Preview";

    @Override
    public void showSourceFeedback(Request request) {
        Command command = getHost().getCommand(request);
        try {
            if (command != null) {
                document().preview(park -> command.execute());
            }
        } catch (InputException | ContributionException saidWhenItIsExecuted) {
            document().endPreview();
        }
    }

    @Override
    public void showTargetFeedback(Request request) {
        showSourceFeedback(request);
    }

    @Override
    public void eraseSourceFeedback(Request request) {
        // The selection tool sends these whenever the mouse leaves a part.
        if (!(request instanceof LocationRequest)) {
            document().endPreview();
        }
    }

    @Override
    public void eraseTargetFeedback(Request request) {
        eraseSourceFeedback(request);
    }

    private ParkDocument document() {
        return ((MapViewer) getHost().getViewer()).document();
    }
}
