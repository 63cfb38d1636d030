package org.cierzo.app.documents;

/** What has changed in a document. */
public enum Topic {
    /** The park or the plant, by an edit, an undo or a redo. */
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
    /** An operation in the background, or the runs that are chosen. */
    RUN,
    /** The file, or whether it is up to date. */
    FILE
}
