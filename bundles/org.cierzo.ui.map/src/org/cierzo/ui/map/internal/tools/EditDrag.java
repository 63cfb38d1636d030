package org.cierzo.ui.map.internal.tools;

import org.cierzo.ui.map.internal.ParkMap;

/** A drag that changes the park: as a preview while it lasts, and as one undoable step at the drop. */
abstract class EditDrag extends MapDrag {
    private final String label;

    EditDrag(ParkMap map, String label) {
        super(map);
        this.label = label;
    }

    /** Changes the park from how it was before the drag to how the cursor now has it. */
    abstract void change();

    @Override
    void dragged() {
        document.preview(park -> change());
    }

    @Override
    void dropped() {
        document.edit(label, park -> change());
    }
}
