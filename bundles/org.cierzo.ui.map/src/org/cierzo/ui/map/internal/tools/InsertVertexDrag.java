package org.cierzo.ui.map.internal.tools;

import java.util.List;
import org.cierzo.core.edit.Parks;
import org.cierzo.model.Vertex;
import org.cierzo.ui.map.internal.ParkMap;

/** Pulls a new vertex out of a side. */
public final class InsertVertexDrag extends EditDrag {
    private final List<Vertex> vertices;
    private final int index;

    /** The list is the model's own. */
    public InsertVertexDrag(ParkMap map, List<Vertex> vertices, int index) {
        super(map, "Add Vertex");
        this.vertices = vertices;
        this.index = index;
    }

    @Override
    void change() {
        vertices.addAll(index, Parks.vertices(List.of(map.snapped(cursor()))));
    }

    @Override
    void clicked() {
        dropped();
    }
}
