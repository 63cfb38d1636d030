package org.cierzo.ui.map.internal.viewer;

import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Layer;
import org.eclipse.draw2d.LayeredPane;
import org.eclipse.draw2d.StackLayout;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.gef.editparts.SimpleRootEditPart;

/** The layers of the map. They neither scroll nor scale, since the viewport does that in doubles. */
final class MapRootPart extends SimpleRootEditPart implements LayerManager, LayerConstants {
    @Override
    protected IFigure createFigure() {
        LayeredPane pane = new LayeredPane();
        Layer primary = new Layer();
        primary.setLayoutManager(new StackLayout());
        pane.add(primary, PRIMARY_LAYER);
        // The viewer's search for handles expects this one too.
        pane.add(new Layer(), CONNECTION_LAYER);
        pane.add(new Layer(), HANDLE_LAYER);
        Layer feedback = new Layer();
        feedback.setEnabled(false);
        feedback.setLayoutManager(new StackLayout());
        pane.add(feedback, FEEDBACK_LAYER);
        return pane;
    }

    @Override
    public IFigure getLayer(Object key) {
        return ((LayeredPane) getFigure()).getLayer(key);
    }

    @Override
    public IFigure getContentPane() {
        return getLayer(PRIMARY_LAYER);
    }

    /** By this the viewer finds its layers. */
    @Override
    public Object getModel() {
        return LayerManager.ID;
    }
}
