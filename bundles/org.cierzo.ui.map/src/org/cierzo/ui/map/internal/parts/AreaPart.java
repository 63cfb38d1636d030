package org.cierzo.ui.map.internal.parts;

import org.cierzo.ui.map.internal.policies.RadiusEditPolicy;
import org.cierzo.ui.map.internal.policies.VertexEditPolicy;

/** A parcel or a zone, whose shape is a polygon or a circle. */
final class AreaPart extends ElementPart {
    @Override
    protected void createEditPolicies() {
        super.createEditPolicies();
        installHandles(new VertexEditPolicy());
        installHandles(new RadiusEditPolicy());
    }
}
