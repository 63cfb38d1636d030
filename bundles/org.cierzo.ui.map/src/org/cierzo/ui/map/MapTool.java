package org.cierzo.ui.map;

import java.util.List;
import java.util.Set;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.model.Element;
import org.cierzo.model.Park;

/** Makes elements from what the user has drawn. Previewing, undoing and selecting them is left to the editor. */
public interface MapTool {
    ExtensionPoint<MapTool> POINT =
            new ExtensionPoint<>("org.cierzo.ui.map", "tools", "map tool", MapTool.class, Set.of());

    /**
     * Adds elements to the park, and returns those to select. It is also called for previews, which are taken back.
     *
     * @param points as the declared shape has them
     * @throws org.cierzo.core.InputException to refuse, with a cause for the status bar
     */
    List<? extends Element> create(Park park, List<Position> points);
}
