package org.cierzo.core.terrain;

import org.cierzo.core.Settings;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;

/** The law by which the wind is brought to another height. */
public enum Shear {
    NONE,
    LOG,
    POWER;

    public static Shear of(Settings parkSettings) {
        return Text.constant(Shear.class, parkSettings.text(Keys.SHEAR));
    }
}
