package org.cierzo.ui.map.internal.requests;

import java.util.List;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Contribution;
import org.cierzo.model.Element;
import org.cierzo.ui.map.MapTool;
import org.eclipse.gef.requests.CreateRequest;

/** Asks the park for the elements that a tool of the palette makes of some points. */
public final class DrawRequest extends CreateRequest {
    private final Contribution<MapTool> tool;
    private final List<Position> points;
    private List<? extends Element> created = List.of();

    public DrawRequest(Contribution<MapTool> tool, List<Position> points) {
        this.tool = tool;
        this.points = points;
    }

    public Contribution<MapTool> tool() {
        return tool;
    }

    public List<Position> points() {
        return points;
    }

    /** Empty until its command has gone through. */
    public List<? extends Element> created() {
        return created;
    }

    public void setCreated(List<? extends Element> elements) {
        created = elements;
    }
}
