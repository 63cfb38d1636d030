package org.cierzo.ui.map.internal.tools;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.model.Cable;
import org.cierzo.model.Element;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;
import org.cierzo.report.map.MapSymbol;
import org.cierzo.ui.map.internal.viewer.FeedbackFigure;
import org.cierzo.ui.map.internal.viewer.MapViewer;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.tools.SimpleDragTracker;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;

/**
 * Selects what lies wholly inside a rectangle; a click on open ground selects nothing. GEF's own compares the figures'
 * bounds, which here include halos and setbacks, and end at the edge of the canvas.
 */
public final class MarqueeTracker extends SimpleDragTracker {
    private final MapViewer viewer;
    private final FeedbackFigure rectangle;

    /** In metres, since the wheel may zoom meanwhile. */
    private Position start;

    public MarqueeTracker(MapViewer viewer) {
        this.viewer = viewer;
        rectangle = new FeedbackFigure(viewer, pen -> {
            List<List<Position>> ring = List.of(box().corners());
            pen.fill(ring, Colours.faded(Colours.SKY_BLUE, 0.15));
            pen.outline(ring, Pen.Ink.solid(Colours.BLUE, 1));
        });
    }

    @Override
    protected String getCommandName() {
        return REQ_SELECTION;
    }

    @Override
    protected boolean handleButtonDown(int button) {
        start = viewer.place(getLocation());
        return super.handleButtonDown(button);
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (stateTransition(STATE_DRAG, STATE_TERMINAL)) {
            select(List.of());
        }
        return super.handleButtonUp(button);
    }

    @Override
    protected void showSourceFeedback() {
        rectangle.show();
        viewer.document().say(Text.count(inside().size(), "element") + " inside");
    }

    @Override
    protected void eraseSourceFeedback() {
        rectangle.hide();
    }

    @Override
    protected void performDrag() {
        select(inside());
        viewer.document().say("");
    }

    private void select(List<EditPart> parts) {
        boolean adding = getCurrentInput().isShiftKeyDown() || getCurrentInput().isModKeyDown(SWT.MOD1);
        Stream<EditPart> kept = adding ? viewer.selectedParts().stream() : Stream.empty();
        viewer.setSelection(new StructuredSelection(
                Stream.concat(kept, parts.stream()).distinct().toList()));
    }

    private Box box() {
        return Box.of(start, viewer.place(getLocation()));
    }

    private List<EditPart> inside() {
        Box marquee = box();
        Set<String> ids = viewer.scene().symbols().stream()
                .filter(symbol -> symbol.box().filter(marquee::contains).isPresent())
                .map(MapSymbol::id)
                .collect(Collectors.toSet());
        List<Element> inside =
                Lists.filter(Parks.elements(viewer.document().park()), element -> ids.contains(element.getId()));
        // Among turbines, cables would hide the properties that those have in common.
        boolean cablesAlone = inside.stream().allMatch(Cable.class::isInstance);
        return inside.stream()
                .filter(element -> cablesAlone || !(element instanceof Cable))
                .flatMap(element -> viewer.partOf(element).stream())
                .toList();
    }
}
