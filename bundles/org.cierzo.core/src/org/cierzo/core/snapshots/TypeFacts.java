package org.cierzo.core.snapshots;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Text;
import org.cierzo.model.CurvePoint;
import org.cierzo.model.OperatingMode;
import org.cierzo.model.SoundLevel;
import org.cierzo.model.TurbineType;

/** What a turbine type holds beside its curve, in words. */
public final class TypeFacts {
    private TypeFacts() {}

    /** The name of each operating mode, with its greatest power and sound power. */
    public static List<String> modes(TurbineType type) {
        return Lists.map(type.getModes(), mode -> describe(type, mode));
    }

    private static String describe(TurbineType type, OperatingMode mode) {
        double peakKw = mode.getCurve() == null
                ? Snapshots.of(type).ratedPowerKw()
                : Lists.max(mode.getCurve().getPoints(), CurvePoint::getPowerKw);
        String sound = Stream.ofNullable(mode.getSoundPower())
                .flatMap(power -> power.getLevels().stream())
                .max(Comparator.comparingDouble(SoundLevel::getTotalDba))
                .map(level -> ", up to " + Text.rounded(level.getTotalDba(), 4) + " dB(A)"
                        + (level.getOctavesDba().isEmpty() ? "" : " in octave bands"))
                .orElse("");
        return "'" + mode.getName() + "': " + Text.fixed(peakKw, 0) + " kW" + sound;
    }
}
