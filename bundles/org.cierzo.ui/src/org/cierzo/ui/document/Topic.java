package org.cierzo.ui.document;

/** What has changed in a document. */
public enum Topic {
    /** The park, by an edit, an undo or a redo. */
    MODEL,
    /** The park, for the length of a gesture. */
    PREVIEW,
    SELECTION,
    /** Problems, energy or pictures have arrived. */
    RESULTS,
    /** How the map is drawn. */
    STYLE,
    /** The cursor's place, or the message beside it. */
    POINTER,
    /** A search for a layout or a network. */
    RUN,
    /** The file, or whether it is up to date. */
    FILE
}
