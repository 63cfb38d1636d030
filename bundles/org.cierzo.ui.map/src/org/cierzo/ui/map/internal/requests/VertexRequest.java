package org.cierzo.ui.map.internal.requests;

import java.util.List;
import org.cierzo.model.Vertex;

/** Asks to create, move or delete a vertex. Its types are those of GEF's bendpoints. */
public final class VertexRequest extends DragRequest {
    /** GEF has none for this. */
    public static final String REQ_DELETE_BENDPOINT = "delete bendpoint";

    private final List<Vertex> vertices;
    private final int index;

    /** The list is the model's own. */
    public VertexRequest(String type, List<Vertex> vertices, int index) {
        super(type);
        this.vertices = vertices;
        this.index = index;
    }

    public List<Vertex> vertices() {
        return vertices;
    }

    public int index() {
        return index;
    }
}
