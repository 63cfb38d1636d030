package org.cierzo.ui.map.internal.parts;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cierzo.core.edit.Parks;
import org.cierzo.model.Element;
import org.cierzo.report.map.MapSymbol;
import org.cierzo.ui.map.internal.ParkMap;
import org.cierzo.ui.map.internal.tools.MarqueeDrag;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Layer;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jface.viewers.StructuredSelection;

/** The park: the ground, with a child for each element that is shown. */
public final class ParkPart extends AbstractGraphicalEditPart {
    private final ParkMap map;
    private Map<Element, MapSymbol> symbols = Map.of();

    public ParkPart(ParkMap map) {
        this.map = map;
        setModel(map.document().park());
    }

    /** Brings the children, their handles and the viewer's selection into line with the map's scene. */
    @Override
    public void refresh() {
        Map<String, Element> elements = Parks.elements(map.document().park()).stream()
                .collect(Collectors.toMap(Element::getId, element -> element));
        symbols = new LinkedHashMap<>();
        map.scene().symbols().forEach(symbol -> symbols.put(elements.get(symbol.id()), symbol));
        super.refresh();
        Map<Object, ElementPart> parts = new HashMap<>();
        for (Object child : getChildren()) {
            ElementPart part = (ElementPart) child;
            part.show(symbols.get(part.getModel()));
            parts.put(part.getModel(), part);
        }
        List<Element> selected =
                map.document().selection().stream().filter(parts::containsKey).toList();
        List<ElementPart> selectedParts = selected.stream().map(parts::get).toList();
        if (!selectedParts.equals(getViewer().getSelectedEditParts())) {
            getViewer().setSelection(new StructuredSelection(selectedParts));
        }
        Layer handles = (Layer) getLayer(LayerConstants.HANDLE_LAYER);
        handles.removeAll();
        Handles.of(map, selected).forEach(handles::add);
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new MarqueeDrag(map);
    }

    @Override
    protected IFigure createFigure() {
        return new Figure() {
            @Override
            protected void paintFigure(Graphics graphics) {
                map.scene().paintBelow(map.pen(graphics));
            }

            @Override
            protected void paintBorder(Graphics graphics) {
                map.scene().paintAbove(map.pen(graphics));
            }
        };
    }

    @Override
    protected List<Element> getModelChildren() {
        return List.copyOf(symbols.keySet());
    }

    @Override
    protected EditPart createChild(Object model) {
        return new ElementPart(map, (Element) model);
    }

    @Override
    protected void createEditPolicies() {
        // Edits go to the document's undo stack, which forms and tables share.
    }
}
