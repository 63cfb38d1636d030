package org.cierzo.io.internal.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cierzo.core.InputException;
import org.cierzo.core.support.Parks;
import org.cierzo.model.Park;
import org.cierzo.model.Turbine;
import org.cierzo.model.TurbineType;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Adds turbine types to a park and gives each turbine its own, in whatever order the files came. A type without a curve
 * holds the place of one that a layout has named.
 */
final class TypeMerge {

    private final Park park;
    private final boolean replace;
    private final Consumer<String> notes;

    TypeMerge(Park park, boolean replace, Consumer<String> notes) {
        this.park = park;
        this.replace = replace;
        this.notes = notes;
    }

    /** The new turbines are in the park already. */
    void merge(List<TurbineType> incoming, List<Turbine> newTurbines) {
        List<TurbineType> real = incoming.stream().filter(TypeMerge::isReal).toList();
        if (replace && !real.isEmpty() && !newTurbines.isEmpty()) {
            // Neighbours that stay keep their types.
            park.getTurbineTypes().removeIf(type -> users(type).isEmpty());
        }
        List<TurbineType> added = new ArrayList<>();
        real.forEach(type -> added.add(add(type, real.size() == 1)));
        incoming.stream().filter(type -> !isReal(type)).forEach(park.getTurbineTypes()::add);
        fillPlaceholders(added);
        typeTheUntyped(added.isEmpty() ? park.getTurbineTypes() : added, newTurbines);
        for (TurbineType type : added) {
            if (!park.getTurbines().isEmpty() && users(type).isEmpty()) {
                notes.accept("No turbine has the new type '" + Parks.label(type) + "'; --replace swaps it for the old");
            }
        }
    }

    private TurbineType add(TurbineType type, boolean alone) {
        List<TurbineType> present =
                park.getTurbineTypes().stream().filter(TypeMerge::isReal).toList();
        Optional<TurbineType> namesake = namesake(present, type);
        Optional<TurbineType> old =
                namesake.or(() -> present.stream().findFirst().filter(t -> alone && present.size() == 1));
        if (replace && old.isPresent()) {
            park.getTurbineTypes().add(park.getTurbineTypes().indexOf(old.get()), type);
            type.setId(old.get().getId());
            swap(old.get(), type);
        } else if (replace && alone && !present.isEmpty()) {
            throw new InputException("The park has several turbine types, and none is called '" + Parks.label(type)
                    + "'; name the file after the type that it replaces");
        } else if (namesake.isPresent() && isSame(namesake.get(), type)) {
            swap(type, namesake.get());
            return namesake.get();
        } else {
            Names.assign(present, List.of(type), "Type ", notes);
            park.getTurbineTypes().add(type);
        }
        return type;
    }

    private void fillPlaceholders(List<TurbineType> added) {
        List<TurbineType> real =
                park.getTurbineTypes().stream().filter(TypeMerge::isReal).toList();
        List<TurbineType> open = new ArrayList<>();
        for (TurbineType placeholder : List.copyOf(park.getTurbineTypes())) {
            if (!isReal(placeholder)) {
                namesake(added, placeholder)
                        .or(() -> namesake(real, placeholder))
                        .or(() -> namesake(open, placeholder))
                        .ifPresentOrElse(match -> swap(placeholder, match), () -> open.add(placeholder));
            }
        }
        open.removeIf(placeholder ->
                users(placeholder).isEmpty() && park.getTurbineTypes().remove(placeholder));
        if (open.size() == 1 && real.size() == 1 && users(real.get(0)).isEmpty()) {
            notes.accept("The curve '" + Parks.label(real.get(0)) + "' is used for the layout's one type, '"
                    + Parks.label(open.get(0)) + "'");
            real.get(0).setName(open.get(0).getName());
            swap(open.get(0), real.get(0));
        }
    }

    private void typeTheUntyped(List<TurbineType> choices, List<Turbine> newTurbines) {
        if (choices.size() == 1) {
            users(null).forEach(turbine -> turbine.setType(choices.get(0)));
        } else if (choices.size() > 1 && newTurbines.stream().anyMatch(turbine -> turbine.getType() == null)) {
            throw new InputException("There are several turbine types ("
                    + String.join(", ", choices.stream().map(Parks::label).toList())
                    + "); give the layout a column 'type', or import it together with just its own curve");
        }
    }

    private void swap(TurbineType old, TurbineType next) {
        users(old).forEach(turbine -> turbine.setType(next));
        park.getTurbineTypes().remove(old);
    }

    private List<Turbine> users(TurbineType type) {
        return park.getTurbines().stream()
                .filter(turbine -> turbine.getType() == type)
                .toList();
    }

    private static Optional<TurbineType> namesake(List<TurbineType> types, TurbineType type) {
        return types.stream()
                .filter(other -> Parks.label(other).equalsIgnoreCase(Parks.label(type)))
                .findFirst();
    }

    private static boolean isSame(TurbineType present, TurbineType type) {
        return present.getRotorDiameterM() == type.getRotorDiameterM()
                && present.getHubHeightM() == type.getHubHeightM()
                && present.getAirDensityKgM3() == type.getAirDensityKgM3()
                && EcoreUtil.equals(present.getCurve(), type.getCurve());
    }

    private static boolean isReal(TurbineType type) {
        return type.getCurve() != null;
    }
}
