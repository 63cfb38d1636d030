package org.cierzo.ui.map.internal.parts;

import org.cierzo.ui.map.internal.policies.CableEditPolicy;

/** A cable. It is no connection of GEF's, since it has a route of its own and may outlast a move of its nodes. */
final class CablePart extends ElementPart {
    @Override
    protected void createEditPolicies() {
        super.createEditPolicies();
        installHandles(new CableEditPolicy());
    }
}
