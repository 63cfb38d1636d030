package org.cierzo.app.documents;

import org.cierzo.core.park.Position;
import org.cierzo.report.map.MapScene;

/** What menus and views can ask of a document's map. */
public interface MapControls {
    /** What it shows now. */
    MapScene scene();

    void zoom(double factor);

    /** Shows the whole park. */
    void fit();

    /** Brings the map to the front, and pans to a place if that is out of view. */
    void reveal(Position place);
}
