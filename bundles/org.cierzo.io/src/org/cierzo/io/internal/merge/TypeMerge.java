package org.cierzo.io.internal.merge;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.Curves;
import org.cierzo.model.Park;
import org.cierzo.model.ParkPackage;
import org.cierzo.model.Turbine;
import org.cierzo.model.TurbineType;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Adds the turbine types of files to a park, or puts them in the place of those that it has. */
final class TypeMerge {
    private final Park park;
    private final boolean replace;
    private final Arrivals arrivals;
    private final Remarks remarks;

    TypeMerge(Park park, boolean replace, Arrivals arrivals, Remarks remarks) {
        this.park = park;
        this.replace = replace;
        this.arrivals = arrivals;
        this.remarks = remarks;
    }

    /** A type without a curve only holds the place of one that a layout has named. */
    static boolean isReal(TurbineType type) {
        return type.getCurve() != null;
    }

    static String key(TurbineType type) {
        return Text.lower(Parks.label(type));
    }

    /** For no type, the turbines that have none. */
    static List<Turbine> users(Park park, TurbineType type) {
        return Lists.filter(park.getTurbines(), turbine -> turbine.getType() == type);
    }

    /** Returns the park's types that stand for the real ones, each under the key that it had in its file. */
    Map<String, TurbineType> merge(List<TurbineType> incoming) {
        List<TurbineType> real = Lists.filter(incoming, TypeMerge::isReal);
        Map<String, TurbineType> added = new LinkedHashMap<>();
        for (TurbineType type : real) {
            String key = key(type);
            TurbineType kept = add(type, real.size() == 1, added.values());
            if (replace && real.size() == 1 && arrivals.imported().isEmpty()) {
                adopt(kept, kept != type);
            }
            added.put(added.containsKey(key) ? key(kept) : key, kept);
        }
        incoming.stream().filter(type -> !isReal(type)).forEach(park.getTurbineTypes()::add);
        return added;
    }

    private TurbineType add(TurbineType type, boolean alone, Collection<TurbineType> fresh) {
        List<TurbineType> present = Lists.filter(park.getTurbineTypes(), TypeMerge::isReal);
        Optional<TurbineType> namesake = Lists.find(present, other -> key(other).equals(key(type)));
        if (namesake.isPresent() && performsAlike(type, namesake.get())) {
            users(park, type).forEach(turbine -> turbine.setType(namesake.get()));
            complete(namesake.get(), type);
            return namesake.get();
        }
        Optional<TurbineType> old = !replace
                ? Optional.empty()
                : namesake.isPresent() || !alone || !arrivals.imported().isEmpty() ? namesake : ours(present, type);
        if (old.isPresent() && !fresh.contains(old.get()) && !(arrivals.areNeighbours() && isOurs(old.get()))) {
            supersede(old.get(), type, namesake.isPresent());
        } else {
            Names.keepApart(present, List.of(type), remarks::note);
            park.getTurbineTypes().add(type);
            Names.number(Lists.filter(park.getTurbineTypes(), type::equals), present, "Type ");
        }
        return type;
    }

    /** A lone curve that has replaced nothing is for our turbines, if they wait for one or it came before without --replace. */
    private void adopt(TurbineType type, boolean cameBefore) {
        List<Turbine> own = Lists.filter(park.getTurbines(), turbine -> !turbine.isNeighbour());
        List<TurbineType> ours = own.stream()
                .map(Turbine::getType)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        boolean spoken = park.getTurbines().stream()
                .anyMatch(turbine ->
                        turbine.getType() != null && key(turbine.getType()).equals(key(type)));
        if (!spoken && ours.size() == 1 && (cameBefore || !isReal(ours.get(0)))) {
            remarks.note(
                    "Your turbines now have the type '" + Parks.label(type) + "' in place of " + Names.listed(ours));
            own.forEach(turbine -> turbine.setType(type));
        }
    }

    /** The type that a lone curve of another name replaces. */
    private Optional<TurbineType> ours(List<TurbineType> present, TurbineType type) {
        List<TurbineType> used = Lists.filter(present, this::isOurs);
        List<TurbineType> choices = used.isEmpty()
                ? Lists.filter(present, other -> users(park, other).isEmpty())
                : used;
        boolean awaited = park.getTurbineTypes().stream()
                .anyMatch(other -> !isReal(other) && key(other).equals(key(type)));
        if (choices.size() > 1 && !awaited) {
            throw new InputException("The park has several turbine types, and none is called '" + Parks.label(type)
                    + "'; name the file after the type that it replaces");
        }
        return Lists.find(choices, any -> !awaited);
    }

    private boolean isOurs(TurbineType type) {
        return Stream.concat(
                        users(park, type).stream(),
                        arrivals.gone().stream().filter(turbine -> turbine.getType() == type))
                .anyMatch(turbine -> !turbine.isNeighbour());
    }

    /** Neighbours that share our type keep it, since their machines do not change with our plans. */
    private void supersede(TurbineType old, TurbineType next, boolean sameName) {
        List<Turbine> staying = isOurs(old) ? Lists.filter(users(park, old), Turbine::isNeighbour) : List.of();
        if (sameName) {
            keepTerms(old, next);
        }
        park.getTurbineTypes().add(park.getTurbineTypes().indexOf(old), next);
        Stream.concat(users(park, old).stream(), arrivals.gone().stream().filter(turbine -> turbine.getType() == old))
                .forEach(turbine -> turbine.setType(next));
        if (staying.isEmpty()) {
            next.setId(old.getId());
            park.getTurbineTypes().remove(old);
            return;
        }
        staying.forEach(turbine -> turbine.setType(old));
        old.setCandidate(false);
        if (sameName) {
            old.setName(Parks.label(old) + " of the neighbours");
            Names.keepApart(Lists.filter(park.getTurbineTypes(), other -> other != old), List.of(old), note -> {});
        }
        remarks.warn("Only your own turbines change to the new type '" + Parks.label(next) + "'; "
                + Text.count(staying.size(), "neighbouring turbine") + " had the same, and kept it as '"
                + Parks.label(old) + "'");
    }

    /** No file of curves holds prices, or what a search may choose. */
    private static void keepTerms(TurbineType old, TurbineType next) {
        Stream.of(
                        ParkPackage.Literals.TURBINE_TYPE__PRICE,
                        ParkPackage.Literals.TURBINE_TYPE__TOWER_PRICE_PER_M,
                        ParkPackage.Literals.TURBINE_TYPE__FOUNDATION_PRICE,
                        ParkPackage.Literals.TURBINE_TYPE__LOWEST_HUB_M,
                        ParkPackage.Literals.TURBINE_TYPE__HIGHEST_HUB_M,
                        ParkPackage.Literals.TURBINE_TYPE__CANDIDATE)
                .filter(term -> !next.eIsSet(term))
                .forEach(term -> next.eSet(term, old.eGet(term)));
    }

    /** The type may have come before in a format that holds less. */
    private static void complete(TurbineType present, TurbineType type) {
        if (present.getModes().isEmpty()) {
            present.getModes().addAll(List.copyOf(type.getModes()));
        }
        if (type.getDesignClass() != null) {
            present.setDesignClass(type.getDesignClass());
        }
    }

    /** True also for a table that was exported from the present type, and lacks its formula, modes or class. */
    private static boolean performsAlike(TurbineType type, TurbineType present) {
        TurbineTypeData given = Snapshots.of(type);
        TurbineTypeData known = Snapshots.of(present);
        return given.rotorDiameterM() == known.rotorDiameterM()
                && given.hubHeightM() == known.hubHeightM()
                && given.ratedPowerKw() == known.ratedPowerKw()
                && Curves.byDensity(given).equals(Curves.byDensity(known))
                && (type.getModes().isEmpty()
                        || present.getModes().isEmpty()
                        || EcoreUtil.equals(type.getModes(), present.getModes()));
    }
}
