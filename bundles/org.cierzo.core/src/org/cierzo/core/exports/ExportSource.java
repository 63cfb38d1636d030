package org.cierzo.core.exports;

import java.nio.file.Path;
import org.cierzo.core.park.ParkSnapshot;

/**
 * A park to export.
 *
 * @noimplement
 */
public interface ExportSource {
    /** Not validated: an unfinished park can be exported too. */
    ParkSnapshot park();

    /** Where the result will go. */
    Path file();

    /** The most threads to use. */
    int threads();

    /** Tells the user of something that was left out or adjusted. */
    void note(String message);

    /** Adds a file to the result's folder, for a format that has several. It is written with the result, or not at all. */
    void sibling(String fileName, byte[] content);
}
