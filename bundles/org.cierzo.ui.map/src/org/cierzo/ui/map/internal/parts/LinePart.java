package org.cierzo.ui.map.internal.parts;

import org.cierzo.model.HvLine;
import org.cierzo.ui.map.internal.policies.CableNodeEditPolicy;
import org.cierzo.ui.map.internal.policies.VertexEditPolicy;
import org.eclipse.gef.EditPolicy;

/** A road, a track, an HV line, or another bundle's line. */
final class LinePart extends ElementPart {
    @Override
    protected void createEditPolicies() {
        super.createEditPolicies();
        installHandles(new VertexEditPolicy());
        if (getModel() instanceof HvLine) {
            installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new CableNodeEditPolicy());
        }
    }
}
