package org.cierzo.ui.map.internal.parts;

import org.cierzo.model.Substation;
import org.cierzo.model.Turbine;
import org.cierzo.ui.map.internal.policies.CableNodeEditPolicy;
import org.eclipse.gef.EditPolicy;

/** An element at one place: a turbine, a substation, or another bundle's. */
final class PointPart extends ElementPart {
    @Override
    protected void createEditPolicies() {
        super.createEditPolicies();
        if (getModel() instanceof Turbine || getModel() instanceof Substation) {
            installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new CableNodeEditPolicy());
        }
    }
}
