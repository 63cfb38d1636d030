package org.cierzo.design.value;

import org.cierzo.core.Settings;
import org.cierzo.core.text.Text;

/** How a search for value takes cables and tracks into account. */
public enum SearchMode {
    FAST,
    STAGED,
    NESTED,
    LAYOUT,
    PROXY,
    NETWORK;

    public static SearchMode of(Settings parkSettings) {
        return Text.constant(SearchMode.class, parkSettings.text("design.mode"));
    }
}
