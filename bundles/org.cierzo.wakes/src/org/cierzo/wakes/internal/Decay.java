package org.cierzo.wakes.internal;

import org.cierzo.core.Settings;
import org.cierzo.core.wake.RotorLanes;

/** The growth of a wake's radius with distance: given, or 0.5 / ln(hub height / roughness). */
record Decay(double given, boolean fromRoughness) {
    static Decay of(Settings settings) {
        return new Decay(settings.number("wake.k"), settings.text("wake.decay").equals("roughness"));
    }

    double behind(RotorLanes source) {
        return fromRoughness ? 0.5 / Math.log(source.hubHeightM() / source.roughnessM()) : given;
    }
}
