package org.cierzo.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Plant;
import org.cierzo.model.PlantDesign;

/** A value for each design variable, in their order. */
public record Design(List<Double> values) {
    public Design {
        values = List.copyOf(values);
        for (DesignVariable variable : DesignVariable.values()) {
            double value = values.get(variable.ordinal());
            if (!(value >= 0 && value <= variable.greatest())) {
                throw new InputException(
                        variable.key + " must be from 0 to " + Text.plain(variable.greatest()) + ", not " + value);
            }
        }
    }

    /** Variables that are left out at the end are zero. */
    public static Design of(double... values) {
        return new Design(DoubleStream.of(Arrays.copyOf(values, DesignVariable.values().length))
                .boxed()
                .toList());
    }

    public static Design of(PlantDesign model) {
        return of(Stream.of(DesignVariable.values())
                .mapToDouble(variable -> variable.in(model))
                .toArray());
    }

    public static Design first(Plant plant) {
        return of(plant.getDesigns().stream()
                .findFirst()
                .orElseThrow(() -> new InputException("the plant has no design")));
    }

    public double get(DesignVariable variable) {
        return values.get(variable.ordinal());
    }

    public Design with(DesignVariable variable, double value) {
        List<Double> changed = new ArrayList<>(values);
        changed.set(variable.ordinal(), value);
        return new Design(changed);
    }

    public boolean hasHydrogen() {
        return get(DesignVariable.HYDROGEN_KW) + get(DesignVariable.HYDROGEN_KWH) > 0;
    }

    /** Hydrogen's only if it has any. */
    public List<DesignVariable> genes() {
        return List.of(DesignVariable.values())
                .subList(0, hasHydrogen() ? DesignVariable.values().length : DesignVariable.HYDROGEN_KW.ordinal());
    }

    /** Puts it first among a plant's designs, in place of any of that name. */
    public void addTo(Plant plant, String name) {
        PlantDesign model = ParkFactory.eINSTANCE.createPlantDesign();
        model.setName(name);
        Stream.of(DesignVariable.values()).forEach(variable -> variable.set(model, get(variable)));
        plant.getDesigns().removeIf(other -> name.equals(other.getName()));
        plant.getDesigns().add(0, model);
    }
}
