package org.cierzo.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.support.Text;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Plant;
import org.cierzo.model.PlantDesign;

/** A value for each gene, in their order. */
public record Design(List<Double> values) {
    public Design {
        values = List.copyOf(values);
        for (Gene gene : Gene.values()) {
            double value = values.get(gene.ordinal());
            if (!(value >= 0 && value <= gene.greatest())) {
                throw new InputException(
                        gene.key + " must be from 0 to " + Text.plain(gene.greatest()) + ", not " + value);
            }
        }
    }

    /** Genes that are left out at the end are zero. */
    public static Design of(double... values) {
        return new Design(DoubleStream.of(Arrays.copyOf(values, Gene.values().length))
                .boxed()
                .toList());
    }

    public static Design of(PlantDesign model) {
        return of(Stream.of(Gene.values()).mapToDouble(gene -> gene.in(model)).toArray());
    }

    public static Design first(Plant plant) {
        return of(plant.getDesigns().stream()
                .findFirst()
                .orElseThrow(() -> new InputException("the plant has no design")));
    }

    public double get(Gene gene) {
        return values.get(gene.ordinal());
    }

    public Design with(Gene gene, double value) {
        List<Double> changed = new ArrayList<>(values);
        changed.set(gene.ordinal(), value);
        return new Design(changed);
    }

    public boolean hasHydrogen() {
        return get(Gene.HYDROGEN_KW) + get(Gene.HYDROGEN_KWH) > 0;
    }

    /** Hydrogen's only if it has any. */
    public List<Gene> genes() {
        return List.of(Gene.values()).subList(0, hasHydrogen() ? Gene.values().length : Gene.HYDROGEN_KW.ordinal());
    }

    /** Puts it first among a plant's designs, in place of any of that name. */
    public void addTo(Plant plant, String name) {
        PlantDesign model = ParkFactory.eINSTANCE.createPlantDesign();
        model.setName(name);
        Stream.of(Gene.values()).forEach(gene -> gene.set(model, get(gene)));
        plant.getDesigns().removeIf(other -> name.equals(other.getName()));
        plant.getDesigns().add(0, model);
    }
}
