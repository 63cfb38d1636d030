package org.cierzo.ui.map.internal.tools;

import org.cierzo.core.edit.Parks;
import org.cierzo.model.Vertex;
import org.cierzo.ui.edit.Elements;
import org.cierzo.ui.map.internal.ParkMap;

/** Moves a vertex. A double-click deletes it. */
public final class VertexDrag extends EditDrag {
    private final Vertex vertex;

    public VertexDrag(ParkMap map, Vertex vertex) {
        super(map, "Move Vertex");
        this.vertex = vertex;
    }

    @Override
    void change() {
        Parks.place(vertex, map.snapped(cursor()));
    }

    @Override
    void clicked() {
        document.say("Drag to move the vertex; double-click to delete it");
    }

    @Override
    protected boolean handleDoubleClick(int button) {
        setState(STATE_TERMINAL);
        return button == 1 && attempt(() -> document.edit("Delete Vertex", park -> Elements.deleteVertex(vertex)));
    }
}
