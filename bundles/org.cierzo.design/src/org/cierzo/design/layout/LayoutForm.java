package org.cierzo.design.layout;

import org.cierzo.core.Settings;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;

/** Where a search may put turbines: anywhere, on the nodes of a grid, or in one regular array. */
public enum LayoutForm {
    FREE,
    CELLS,
    ARRAY;

    public static LayoutForm of(Settings parkSettings) {
        return Text.constant(LayoutForm.class, parkSettings.text(Keys.FORM));
    }
}
