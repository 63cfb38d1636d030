package org.cierzo.io.internal.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cierzo.core.InputException;
import org.cierzo.core.imports.Role;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Overrides;
import org.cierzo.core.support.Parks;
import org.cierzo.model.Element;
import org.cierzo.model.Park;
import org.cierzo.model.Turbine;
import org.cierzo.model.TurbineType;
import org.eclipse.emf.ecore.EObject;

/** Moves the content of files into a park: beside what it has, or in place of the things of the same role. */
public final class ParkMerge {

    private final Park park;
    private final boolean replace;
    private final Consumer<String> notes;

    public ParkMerge(Park park, boolean replace, Consumer<String> notes) {
        this.park = park;
        this.replace = replace;
        this.notes = notes;
    }

    /** For a role that is a list of things on the map. */
    public static List<? extends Element> elementsOf(Park park, Role role) {
        return switch (role) {
            case TURBINES, NEIGHBOURS -> park.getTurbines();
            case TURBINE_TYPE -> park.getTurbineTypes();
            case BOUNDARY -> park.getSite().getParcels();
            case FORBIDDEN -> park.getSite().getForbiddenZones();
            case SUBSTATIONS -> park.getSubstations();
            case HV_LINE -> park.getHvLines();
            case ROAD -> park.getRoads();
            case PICTURE -> park.getSite().getPictures();
            case WIND, ELEVATION, ROUGHNESS, CATALOGUE -> List.of();
        };
    }

    /** The files are left empty. */
    public void merge(List<ReadFile> files, Catalog catalog) {
        refuseDoubtfulTurbines(files);
        new SiteMerge(park, replace).merge(files);
        mergeSettings(files, catalog);
        List<Park> parts = files.stream().map(ReadFile::content).toList();
        parts.forEach(part -> Parks.elements(part).forEach(element -> element.setId(null)));
        List<Turbine> turbines = moveTurbines(parts);
        move(parts, p -> p.getSite().getParcels(), "Boundary ");
        move(parts, p -> p.getSite().getForbiddenZones(), "Forbidden zone ");
        move(parts, p -> p.getSite().getCostZones(), "Cost zone ");
        move(parts, p -> p.getSite().getPictures(), "Picture ");
        move(parts, Park::getSubstations, "S");
        move(parts, Park::getHvLines, "HV line ");
        move(parts, Park::getRoads, "Road ");
        move(parts, Park::getTracks, "Track ");
        moveCatalogue(files, Park::getMvConductors, "MV conductors");
        moveCatalogue(files, Park::getHvConductors, "HV conductors");
        moveCatalogue(files, Park::getTransformers, "transformers");
        List<TurbineType> types = new ArrayList<>();
        parts.forEach(part -> types.addAll(part.getTurbineTypes()));
        new TypeMerge(park, replace, notes).merge(types, turbines);
        Parks.assignIds(park);
    }

    private void refuseDoubtfulTurbines(List<ReadFile> files) {
        Predicate<Park> hasOwn = part -> part.getTurbines().stream().anyMatch(turbine -> !turbine.isNeighbour());
        boolean others = hasOwn.test(park)
                || files.stream().map(ReadFile::content).filter(hasOwn).count() > 1;
        for (ReadFile file : files) {
            if (file.isGuessed() && others) {
                throw new InputException(
                        file.file(),
                        "nothing says what its points are; import it on its own with --as turbines, neighbours, boundary,"
                                + " forbidden, substations, hv-line or road");
            }
        }
    }

    private void mergeSettings(List<ReadFile> files, Catalog catalog) {
        Map<String, String> stored = Parks.settings(park);
        Map<String, String> taken = new HashMap<>();
        for (ReadFile file : files.stream()
                .sorted(Comparator.comparing(f -> !f.holds(Role.TURBINES)))
                .toList()) {
            Parks.settings(file.content()).forEach((key, value) -> {
                if (replace || stored.getOrDefault(key, value).equals(value)) {
                    taken.put(key, value);
                } else {
                    file.note("it sets " + key + "=" + value + ", but the park keeps its own " + stored.get(key));
                }
            });
            try {
                Parks.setSettings(park, Overrides.merge(catalog, stored, taken));
            } catch (InputException e) {
                throw new InputException(file.file(), e.getMessage());
            }
        }
    }

    private <T extends Element> List<T> move(List<Park> parts, Function<Park, List<T>> list, String namePrefix) {
        List<T> added = new ArrayList<>();
        parts.forEach(part -> added.addAll(list.apply(part)));
        if (replace && !added.isEmpty()) {
            list.apply(park).clear();
        }
        Names.assign(list.apply(park), added, namePrefix, notes);
        list.apply(park).addAll(added);
        return added;
    }

    private <T extends EObject> void moveCatalogue(List<ReadFile> files, Function<Park, List<T>> list, String noun) {
        List<T> added = new ArrayList<>();
        for (ReadFile file : files) {
            List<T> items = list.apply(file.content());
            if (!replace && !items.isEmpty() && !list.apply(park).isEmpty()) {
                throw new InputException(
                        file.file(), "the park has its own " + noun + " already; add --replace to swap them");
            }
            added.addAll(items);
        }
        if (!added.isEmpty()) {
            list.apply(park).clear();
            list.apply(park).addAll(added);
        }
    }

    /** A layout replaces the park's own turbines, and a neighbour's farm the neighbours. */
    private List<Turbine> moveTurbines(List<Park> parts) {
        List<Turbine> added =
                parts.stream().flatMap(part -> part.getTurbines().stream()).toList();
        Set<Boolean> kinds = added.stream().map(Turbine::isNeighbour).collect(Collectors.toSet());
        park.getTurbines().removeIf(turbine -> replace && kinds.contains(turbine.isNeighbour()));
        Names.assign(park.getTurbines(), added, "T", notes);
        park.getTurbines().addAll(added);
        return added;
    }
}
