package org.cierzo.ui.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Numbering;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.extensions.Extensions;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.TurbineLimit;
import org.cierzo.model.Element;
import org.cierzo.model.Parcel;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Substation;
import org.cierzo.model.Turbine;
import org.cierzo.model.TurbineType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Puts new elements into a park, each in its list and with a name of its own. */
public final class NewElements {
    private static final ParkFactory FACTORY = ParkFactory.eINSTANCE;

    private NewElements() {}

    /** The element keeps its name if that is free. */
    public static <T extends Element> T add(Park park, T element) {
        return addAll(park, List.of(element)).get(0);
    }

    public static <T extends Element> List<T> addAll(Park park, List<T> elements) {
        Set<String> taken =
                Parks.elements(park).stream().map(Element::getName).collect(Collectors.toCollection(HashSet::new));
        Map<Boolean, Numbering> byNeighbour = new HashMap<>();
        for (T element : elements) {
            if (element instanceof Turbine turbine
                    && (turbine.getName() == null || taken.contains(turbine.getName()))) {
                turbine.setName(byNeighbour
                        .computeIfAbsent(turbine.isNeighbour(), neighbour -> numbering(park, neighbour, taken))
                        .next());
            }
            String stem = element.getName() == null
                    ? prefix(element)
                    : element.getName().replaceFirst(element instanceof TurbineType ? "$" : "\\d+$", "");
            Optional<List<T>> list = listFor(park, element);
            for (int number = list.map(List::size).orElse(0) + 1;
                    element.getName() == null || !taken.add(element.getName());
                    number++) {
                element.setName(stem + (element instanceof TurbineType ? " " : "") + number);
            }
            element.setId(null);
            if (!list.map(own -> own.add(element)).orElseGet(() -> Extensions.add(park, element))) {
                throw new IllegalArgumentException(
                        "a park has no list for " + element.eClass().getName());
            }
        }
        return elements;
    }

    private static Numbering numbering(Park park, boolean neighbour, Set<String> taken) {
        return new Numbering(
                park.getTurbines().stream()
                        .filter(turbine -> turbine.isNeighbour() == neighbour)
                        .map(Turbine::getName)
                        .toList(),
                taken,
                "T");
    }

    /** They get the type of the last turbine that has one, or else the park's first. */
    public static List<Turbine> turbines(Park park, List<Position> places) {
        return typed(park, Lists.map(places, place -> Parks.place(FACTORY.createTurbine(), place)));
    }

    /** Adds turbines, of which those without one of the park's types get the usual. */
    public static List<Turbine> typed(Park park, List<Turbine> turbines) {
        if (park.getTurbines().size() + turbines.size() > TurbineLimit.MOST_TURBINES) {
            throw new InputException("Nothing is added, since " + TurbineLimit.CAUSE);
        }
        TurbineType usual = usualType(park).orElse(null);
        turbines.forEach(turbine -> turbine.setType(Lists.find(
                        park.getTurbineTypes(),
                        type -> turbine.getType() != null
                                && Objects.equals(
                                        type.getName(), turbine.getType().getName()))
                .orElse(usual)));
        return addAll(park, turbines);
    }

    public static Optional<TurbineType> usualType(Park park) {
        return Stream.concat(
                        park.getTurbineTypes().stream().limit(1),
                        park.getTurbines().stream()
                                .filter(turbine -> !turbine.isNeighbour())
                                .map(Turbine::getType))
                .filter(Objects::nonNull)
                .reduce((first, last) -> last);
    }

    /** Adds a type, and gives it to the turbines that have none. */
    public static TurbineType type(Park park, TurbineType type) {
        add(park, type);
        park.getTurbines().stream()
                .filter(turbine -> turbine.getType() == null)
                .forEach(turbine -> turbine.setType(type));
        return type;
    }

    private static String prefix(Element element) {
        if (element instanceof Turbine || element instanceof Substation) {
            return element.eClass().getName().substring(0, 1);
        }
        return kindOf(element) + (element instanceof TurbineType ? "" : " ");
    }

    /** What users call such an element. */
    public static String kindOf(Element element) {
        return element instanceof Parcel
                ? "Boundary"
                : Text.capitalised(Text.words(element.eClass().getName())).replace("Hv", "HV");
    }

    /** Empty for an element of another bundle. */
    @SuppressWarnings("unchecked") // The reference is found by the element's own class.
    private static <T extends Element> Optional<List<T>> listFor(Park park, T element) {
        for (EObject owner : List.of(park, park.getSite())) {
            for (EReference reference : owner.eClass().getEAllContainments()) {
                if (reference.getEReferenceType() == element.eClass()) {
                    return Optional.of((List<T>) owner.eGet(reference));
                }
            }
        }
        return Optional.empty();
    }
}
