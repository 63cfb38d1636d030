package org.cierzo.ui.map.internal.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.model.Element;
import org.cierzo.model.MapElement;
import org.cierzo.ui.edit.Elements;
import org.cierzo.ui.map.internal.ParkMap;
import org.eclipse.draw2d.Cursors;

/** Selects an element, and moves the selection. */
public final class MoveDrag extends EditDrag {
    private final MapElement element;

    public MoveDrag(ParkMap map, MapElement element) {
        super(map, "Move");
        this.element = element;
        setDefaultCursor(element.isLocked() ? null : Cursors.SIZEALL);
    }

    @Override
    void pressed(int button) {
        List<Element> selection = new ArrayList<>(document.selection());
        if (button == 1 && isAdding()) {
            if (!selection.remove(element)) {
                selection.add(element);
            }
            document.select(selection);
        } else if (!selection.contains(element)) {
            document.select(List.of(element));
        }
    }

    @Override
    void clicked() {
        if (!isAdding()) {
            document.select(List.of(element));
        }
    }

    /** With snapping, the point of the element that is nearest to the grip lands on the grid. */
    @Override
    void change() {
        if (element.isLocked()) {
            document.say("'" + Parks.label(element) + "' is locked");
            return;
        }
        Position anchor = Snapshots.positions(Elements.points(element)).stream()
                .filter(point -> document.view().isSnapping())
                .min(Comparator.comparingDouble(start::distanceM))
                .orElse(new Position(0, 0));
        Position target =
                map.snapped(new Position(anchor.x() + cursor().x() - start.x(), anchor.y() + cursor().y() - start.y()));
        Elements.move(document.selection(), anchor, target);
    }
}
