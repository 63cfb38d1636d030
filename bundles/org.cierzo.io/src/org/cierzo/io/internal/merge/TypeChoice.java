package org.cierzo.io.internal.merge;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.text.Text;
import org.cierzo.model.Park;
import org.cierzo.model.Turbine;
import org.cierzo.model.TurbineType;

/** Gives each turbine its type, in whatever order the files came, and warns where that is a guess. */
final class TypeChoice {
    private static final double SAME_ROTOR = 0.02;
    private static final String HOW_TO_NAME =
            "name it with --type NAME, give the layout a column 'type', or import it together with just its own curve";

    private final Park park;
    private final Arrivals arrivals;
    private final Map<String, TurbineType> added;
    private final Remarks remarks;

    /** @param added the real types of the import, by the keys that they had in their files */
    TypeChoice(Park park, Arrivals arrivals, Map<String, TurbineType> added, Remarks remarks) {
        this.park = park;
        this.arrivals = arrivals;
        this.added = added;
        this.remarks = remarks;
    }

    /** @param named the name of a real type of the import or the park, which the user gave */
    void choose(Optional<String> named, boolean replace) {
        named.flatMap(name -> real(Text.lower(name))).ifPresent(type -> impose(type, replace));
        fillByName();
        inherit();
        typeOwn();
        fillTheLast();
        typeNeighbours();
        if (!added.isEmpty()) {
            Set<TurbineType> left =
                    arrivals.gone().stream().map(Turbine::getType).collect(Collectors.toSet());
            Predicate<TurbineType> replaced = type -> left.contains(type) && !added.containsValue(type);
            park.getTurbineTypes().removeIf(replaced.and(type -> users(type).isEmpty()));
        }
        park.getTurbineTypes()
                .removeIf(type -> !TypeMerge.isReal(type) && users(type).isEmpty());
        if (!placeholders().isEmpty() && !(added.isEmpty() && arrivals.added().isEmpty())) {
            remarks.note("The park has no curve yet for " + Names.listed(placeholders())
                    + "; import one of that name, or import the layout again with --replace and --type NAME");
        }
        arrivals.predecessors().forEach(TypeChoice::unpin);
        // A type with an id was there before, in use or not.
        for (TurbineType type : added.values()) {
            if (type.getId() == null
                    && !park.getTurbines().isEmpty()
                    && users(type).isEmpty()) {
                remarks.note("No turbine has the new type '" + Parks.label(type) + "'; --replace swaps it for the old");
            }
        }
    }

    /** It is for the import's own turbines, or else its neighbours. A layout that tells types apart keeps them. */
    private void impose(TurbineType type, boolean replace) {
        boolean neighbours = arrivals.areNeighbours();
        List<Turbine> meant = Lists.filter(arrivals.imported(), turbine -> turbine.isNeighbour() == neighbours);
        List<TurbineType> stated =
                typesOf(arrivals.added().stream().filter(turbine -> turbine.isNeighbour() == neighbours));
        if (stated.size() > 1) {
            remarks.warn("The layout names several types (" + Names.listed(stated) + "), so '" + Parks.label(type)
                    + "' is only for the turbines that name none");
        } else if (stated.size() == 1 && !TypeMerge.key(stated.get(0)).equals(TypeMerge.key(type))) {
            remarks.note(
                    "The type '" + Parks.label(type) + "' is used in place of the layout's " + Names.listed(stated));
        }
        if (meant.isEmpty()) {
            boolean all = replace && users(type).stream().allMatch(Turbine::isNeighbour);
            meant = Lists.filter(
                    park.getTurbines(), turbine -> !turbine.isNeighbour() && (all || turbine.getType() == null));
        }
        meant.stream()
                .filter(turbine -> stated.size() <= 1 || turbine.getType() == null)
                .forEach(turbine -> turbine.setType(type));
    }

    private void fillByName() {
        Map<String, TurbineType> open = new HashMap<>();
        for (TurbineType placeholder : placeholders()) {
            real(TypeMerge.key(placeholder))
                    .or(() -> Optional.ofNullable(open.putIfAbsent(TypeMerge.key(placeholder), placeholder)))
                    .ifPresent(match -> swap(placeholder, match));
        }
    }

    /** Without a new curve, a layout that comes again finds the types that it had, whatever it calls them. */
    private void inherit() {
        if (!added.isEmpty()) {
            return;
        }
        Set<String> overruled = new TreeSet<>();
        arrivals.predecessors().forEach((turbine, old) -> {
            TurbineType stated = turbine.getType();
            boolean unknown = stated != null && !TypeMerge.isReal(stated) && TurbineIndex.coincide(turbine, old);
            if (old.getType() != null && TypeMerge.isReal(old.getType()) && (stated == null || unknown)) {
                turbine.setType(old.getType());
                if (unknown) {
                    overruled.add("The park has no curve called '" + Parks.label(stated)
                            + "', so those turbines keep their type '" + Parks.label(old.getType()) + "'");
                }
            }
        });
        overruled.forEach(remarks::warn);
    }

    private void typeOwn() {
        List<Turbine> untyped = untyped(false);
        if (untyped.isEmpty() || arrivals.areNeighbours()) {
            return;
        }
        List<TurbineType> ours = Lists.filter(park.getTurbineTypes(), type -> !isNeighboursAlone(type));
        List<TurbineType> choices = firstOf(
                Lists.filter(new LinkedHashSet<>(added.values()), type -> !isNeighboursAlone(type)),
                goneTypes(false),
                Lists.filter(
                        ours, type -> TypeMerge.isReal(type) || !users(type).isEmpty()));
        if (choices.isEmpty() && isNew(untyped)) {
            choices = Lists.filter(park.getTurbineTypes(), TypeMerge::isReal);
            if (choices.size() == 1) {
                remarks.warn("Nothing says which type your turbines have, so the neighbours' " + Names.listed(choices)
                        + " is assumed; import your own curve with --replace, or name a type with --type NAME");
            }
        }
        give(untyped, choices);
    }

    /** One name is left without a curve, and one curve without turbines. */
    private void fillTheLast() {
        List<TurbineType> open =
                Lists.filter(placeholders(), type -> !users(type).isEmpty());
        List<TurbineType> real = Lists.filter(park.getTurbineTypes(), TypeMerge::isReal);
        List<TurbineType> spare = Lists.filter(real, type -> users(type).isEmpty());
        if (open.size() != 1 || spare.size() != 1) {
            return;
        }
        boolean theirs = isNeighboursAlone(open.get(0));
        if (real.size() == 1 && (!theirs || arrivals.areNeighbours() && !added.isEmpty())) {
            remarks.note(
                    "The curve " + Names.listed(spare) + " is used for the layout's one type, " + Names.listed(open));
            spare.get(0).setName(open.get(0).getName());
            swap(open.get(0), spare.get(0));
        } else if (real.size() > 1) {
            remarks.warn("No curve is called " + Names.listed(open) + ", so " + Names.listed(spare)
                    + ", which no other turbine has, is assumed for " + (theirs ? "those neighbours" : "those turbines")
                    + "; if that is wrong, import them again with --replace and --type NAME");
            swap(open.get(0), spare.get(0));
        }
    }

    private void typeNeighbours() {
        List<Turbine> untyped = untyped(true);
        if (untyped.isEmpty()) {
            return;
        }
        List<TurbineType> brought = added.values().stream().distinct().toList();
        Predicate<TurbineType> unused = type -> users(type).isEmpty();
        List<TurbineType> choices = firstOf(
                arrivals.areNeighbours() ? brought : Lists.filter(brought, unused),
                goneTypes(true),
                typesOf(park.getTurbines().stream().filter(Turbine::isNeighbour)),
                Lists.filter(park.getTurbineTypes(), unused.and(TypeMerge::isReal)),
                typesOf(park.getTurbines().stream()));
        give(untyped, choices);
        if (choices.size() == 1 && !(arrivals.areNeighbours() && choices.equals(brought))) {
            remarks.warn(
                    "Nothing says which type the " + Text.count(untyped.size(), "neighbouring turbine") + " have, so "
                            + Names.listed(choices)
                            + " is assumed, and their wakes may be wrong; import them again with --replace, and with their own curve or --type NAME");
        }
    }

    private void give(List<Turbine> untyped, List<TurbineType> choices) {
        if (choices.size() == 1) {
            untyped.forEach(turbine -> turbine.setType(choices.get(0)));
        } else if (choices.size() > 1 && isNew(untyped)) {
            throw new InputException("There are several turbine types ("
                    + Lists.join(choices, Parks::label, ", ")
                    + "), and nothing says which '" + Parks.label(untyped.get(0)) + "' has; " + HOW_TO_NAME);
        }
    }

    /** Formats that write every hub's height must not pin one that followed its type. */
    private static void unpin(Turbine turbine, Turbine old) {
        if (old.getHubHeightM() == null
                && turbine.getType() != null
                && Objects.equals(turbine.getHubHeightM(), turbine.getType().getHubHeightM())) {
            turbine.setHubHeightM(null);
        }
    }

    private Optional<TurbineType> real(String key) {
        return Optional.ofNullable(added.get(key))
                .or(() -> Lists.find(
                        park.getTurbineTypes(),
                        type -> TypeMerge.isReal(type) && TypeMerge.key(type).equals(key)));
    }

    private List<TurbineType> placeholders() {
        return Lists.filter(park.getTurbineTypes(), type -> !TypeMerge.isReal(type));
    }

    private List<TurbineType> goneTypes(boolean neighbour) {
        return typesOf(arrivals.gone().stream().filter(turbine -> turbine.isNeighbour() == neighbour)).stream()
                .filter(park.getTurbineTypes()::contains)
                .toList();
    }

    private List<Turbine> untyped(boolean neighbour) {
        return Lists.filter(users(null), turbine -> turbine.isNeighbour() == neighbour);
    }

    private boolean isNew(List<Turbine> turbines) {
        return !Collections.disjoint(new HashSet<>(turbines), arrivals.added());
    }

    private boolean isNeighboursAlone(TurbineType type) {
        List<Turbine> users = users(type);
        return !users.isEmpty() && users.stream().allMatch(Turbine::isNeighbour);
    }

    private void swap(TurbineType old, TurbineType next) {
        // A register states the rotor of the type that it names.
        if (!TypeMerge.isReal(old)
                && TypeMerge.isReal(next)
                && old.getRotorDiameterM() > 0
                && Math.abs(old.getRotorDiameterM() / next.getRotorDiameterM() - 1) > SAME_ROTOR) {
            remarks.warn("The layout gives '" + Parks.label(old) + "' a rotor of " + Text.plain(old.getRotorDiameterM())
                    + " m, and its curve is for " + Text.plain(next.getRotorDiameterM()) + " m");
        }
        users(old).forEach(turbine -> turbine.setType(next));
        park.getTurbineTypes().remove(old);
    }

    private List<Turbine> users(TurbineType type) {
        return TypeMerge.users(park, type);
    }

    private static List<TurbineType> typesOf(Stream<Turbine> turbines) {
        return turbines.map(Turbine::getType)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    @SafeVarargs
    private static List<TurbineType> firstOf(List<TurbineType>... candidates) {
        for (List<TurbineType> types : candidates) {
            if (!types.isEmpty()) {
                return types;
            }
        }
        return List.of();
    }
}
