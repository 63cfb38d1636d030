package org.cierzo.ui.map.internal.parts;

import org.cierzo.model.Area;
import org.cierzo.model.Cable;
import org.cierzo.model.Line;
import org.cierzo.model.Park;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPartFactory;

/** Picks a part by an element's geometry, so that other bundles' elements need none of their own. */
public final class MapPartFactory implements EditPartFactory {
    @Override
    public EditPart createEditPart(EditPart context, Object model) {
        EditPart part = partFor(model);
        part.setModel(model);
        return part;
    }

    private static EditPart partFor(Object model) {
        if (model instanceof Park) {
            return new ParkPart();
        }
        if (model instanceof Line) {
            return model instanceof Cable ? new CablePart() : new LinePart();
        }
        return model instanceof Area ? new AreaPart() : new PointPart();
    }
}
