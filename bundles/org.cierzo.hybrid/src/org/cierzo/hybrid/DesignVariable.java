package org.cierzo.hybrid;

import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.model.ParkPackage;
import org.cierzo.model.PlantDesign;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A control or a size of a plant. The keys are those of the study's tables. */
public enum DesignVariable {
    MINIMUM_LOAD("p_min", "Least diesel load", ""),
    CRITICAL_LOAD("p_crit", "Charge below a load of", ""),
    FLOOR_CHARGE("soc_min", "Least state of charge", ""),
    TARGET_CHARGE("soc_set", "Diesel charges up to", ""),
    SWITCH_LOAD("p_switch", "Battery first up to", ""),
    WIND_KW("wind_kw", "Wind", "kW"),
    BATTERY_KWH("battery_kwh", "Battery", "kWh"),
    DIESEL_KW("diesel_kw", "Diesel", "kW"),
    HYDROGEN_KW("hydrogen_kw", "Hydrogen", "kW"),
    HYDROGEN_KWH("hydrogen_kwh", "Hydrogen tank", "kWh");

    private static final double LARGEST = 1e9;

    public final String key;
    public final String label;
    public final String unit;

    DesignVariable(String key, String label, String unit) {
        this.key = key;
        this.label = label;
        this.unit = unit;
    }

    public static Optional<DesignVariable> of(String key) {
        return Stream.of(values()).filter(variable -> variable.key.equals(key)).findFirst();
    }

    /** A control is a fraction: of the diesel's rating, or of the battery's size. */
    public boolean isControl() {
        return unit.isEmpty();
    }

    public double greatest() {
        return isControl() ? 1 : LARGEST;
    }

    public String title() {
        return label + " (" + (isControl() ? key : unit) + ")";
    }

    public double in(PlantDesign design) {
        return (Double) design.eGet(feature());
    }

    public void set(PlantDesign design, double value) {
        design.eSet(feature(), value);
    }

    /** The model lists them in this order, after the name. */
    private EStructuralFeature feature() {
        return ParkPackage.Literals.PLANT_DESIGN.getEStructuralFeature(ordinal() + 1);
    }
}
