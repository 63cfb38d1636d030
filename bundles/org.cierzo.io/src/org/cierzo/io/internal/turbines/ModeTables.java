package org.cierzo.io.internal.turbines;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.CurveData;
import org.cierzo.model.OperatingMode;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.SoundPower;
import org.cierzo.model.TabulatedCurve;
import org.cierzo.model.TurbineType;

/** What a file gives for one operating mode: a table for each density of the air, and perhaps its sound power. */
public final class ModeTables {
    private final String name;
    private final Map<Double, List<CurveData.Point>> byDensity = new LinkedHashMap<>();
    private SoundPower soundPower;

    public ModeTables(String name) {
        this.name = name;
    }

    /** Gives the type the curve of the first mode, and keeps the modes if they say more than that curve. */
    public static void giveTo(TurbineType type, List<ModeTables> modes) {
        ModeTables normal = modes.get(0);
        type.setAirDensityKgM3(normal.ownKgM3());
        type.setCurve(normal.curve());
        if (modes.size() == 1 && normal.soundPower == null) {
            return;
        }
        for (ModeTables tables : modes) {
            OperatingMode mode = ParkFactory.eINSTANCE.createOperatingMode();
            mode.setName(tables.name.isBlank() ? "Mode " + type.getModes().size() : tables.name.strip());
            mode.setSoundPower(tables.soundPower);
            if (tables != normal) {
                mode.setAirDensityKgM3(tables.ownKgM3());
                mode.setCurve(tables.curve());
            }
            type.getModes().add(mode);
        }
    }

    /** Returns false, and changes nothing, if the mode has a table for that density already. */
    public boolean add(double densityKgM3, List<CurveData.Point> points) {
        return byDensity.putIfAbsent(densityKgM3, points) == null;
    }

    public void setSoundPower(SoundPower given) {
        soundPower = given;
    }

    private double ownKgM3() {
        return Collections.min(
                byDensity.keySet(),
                Comparator.comparingDouble(density -> Math.abs(density - Aerodynamics.STANDARD_KG_M3)));
    }

    private TabulatedCurve curve() {
        Map<Double, List<CurveData.Point>> others = new HashMap<>(byDensity);
        List<CurveData.Point> own = others.remove(ownKgM3());
        return Parks.curve(new CurveData.Tabulated(own, others));
    }
}
