package org.cierzo.ui.map.internal.parts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cierzo.core.edit.Parks;
import org.cierzo.model.Element;
import org.cierzo.model.MapElement;
import org.cierzo.model.Park;
import org.cierzo.report.map.MapPen;
import org.cierzo.report.map.MapSymbol;
import org.cierzo.ui.map.internal.policies.ParkLayoutEditPolicy;
import org.cierzo.ui.map.internal.policies.PreviewEditPolicy;
import org.cierzo.ui.map.internal.policies.TurnEditPolicy;
import org.cierzo.ui.map.internal.tools.MarqueeTracker;
import org.cierzo.ui.map.internal.viewer.MapViewer;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;

/** The park: the ground, with a child for each element that is shown. */
final class ParkPart extends AbstractGraphicalEditPart {
    private final TurnEditPolicy grip = new TurnEditPolicy();
    private final Map<MapElement, MapSymbol> symbols = new LinkedHashMap<>();

    /** Those that stand for no element, or for one that has a symbol already. */
    private final List<MapSymbol> decorations = new ArrayList<>();

    MapSymbol symbolOf(Object element) {
        return symbols.get(element);
    }

    /** Brings the children, the selection and its handles into line with the viewer's scene. */
    @Override
    public void refresh() {
        Map<String, Element> elements = Parks.elements((Park) getModel()).stream()
                .collect(Collectors.toMap(Element::getId, element -> element));
        symbols.clear();
        decorations.clear();
        for (MapSymbol symbol : getViewer().scene().symbols()) {
            if (!(elements.get(symbol.id()) instanceof MapElement element)
                    || symbols.putIfAbsent(element, symbol) != null) {
                decorations.add(symbol);
            }
        }
        super.refresh();
        getViewer().followSelection();
        for (Object child : getChildren()) {
            ((ElementPart) child).refreshVisuals();
        }
        grip.refresh();
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new MarqueeTracker(getViewer());
    }

    @Override
    public MapViewer getViewer() {
        return (MapViewer) super.getViewer();
    }

    @Override
    protected IFigure createFigure() {
        return new Figure() {
            @Override
            protected void paintFigure(Graphics graphics) {
                MapPen pen = getViewer().pen(graphics);
                getViewer().scene().paintBelow(pen);
                decorations.forEach(symbol -> symbol.paint(pen, getViewer().scene()));
            }

            @Override
            protected void paintBorder(Graphics graphics) {
                getViewer().scene().paintAbove(getViewer().pen(graphics));
            }
        };
    }

    @Override
    protected List<MapElement> getModelChildren() {
        return List.copyOf(symbols.keySet());
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.LAYOUT_ROLE, new ParkLayoutEditPolicy());
        installEditPolicy(EditPolicy.SELECTION_FEEDBACK_ROLE, grip);
        installEditPolicy(PreviewEditPolicy.ROLE, new PreviewEditPolicy());
    }
}
