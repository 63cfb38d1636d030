package org.cierzo.io.internal.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.Role;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Overrides;
import org.cierzo.model.Element;
import org.cierzo.model.Park;
import org.cierzo.model.TurbineType;
import org.eclipse.emf.ecore.EObject;

/** Moves the content of files into a park: beside what it has, or in place of the things of the same role. */
public final class ParkMerge {

    private static final Set<String> TABLE_FORMATS = Set.of("csv", "xlsx");

    private final Park park;
    private final boolean replace;
    private final Remarks remarks;

    public ParkMerge(Park park, boolean replace, Remarks remarks) {
        this.park = park;
        this.replace = replace;
        this.remarks = remarks;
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

    /**
     * The files are left empty.
     *
     * @param update whether turbines move their namesakes, and are not added
     * @param typeName of a type of the files or the park, for the imported turbines
     */
    public void merge(List<ReadFile> files, boolean update, Optional<String> typeName, Catalog catalog) {
        files.forEach(file -> Successors.keepEqualWind(park, file.content()));
        new SiteMerge(park, replace).merge(files);
        new WindMerge(park, replace, files.stream().anyMatch(ReadFile::isOfOneMast)).merge(files);
        mergeSettings(files, catalog);
        List<Park> parts = Lists.map(files, ReadFile::content);
        parts.forEach(part -> Parks.elements(part).forEach(element -> element.setId(null)));
        Arrivals arrivals = new LayoutMerge(park, replace, update, remarks).merge(files);
        move(files, p -> p.getSite().getParcels(), "Boundary ");
        move(files, p -> p.getSite().getForbiddenZones(), "Forbidden zone ");
        move(files, p -> p.getSite().getCostZones(), "Cost zone ");
        move(files, p -> p.getSite().getPictures(), "Picture ");
        move(files, Park::getSubstations, "S");
        move(files, Park::getHvLines, "HV line ");
        move(files, Park::getRoads, "Road ");
        move(files, Park::getTracks, "Track ");
        moveCatalogue(files, Park::getMvConductors, "MV conductors");
        moveCatalogue(files, Park::getHvConductors, "HV conductors");
        moveCatalogue(files, Park::getTransformers, "transformers");
        List<TurbineType> types = new ArrayList<>();
        parts.forEach(part -> types.addAll(part.getTurbineTypes()));
        Map<String, TurbineType> added = new TypeMerge(park, replace, arrivals, remarks).merge(types);
        new TypeChoice(park, arrivals, added, remarks).choose(typeName, replace);
        Parks.assignIds(park);
    }

    private void mergeSettings(List<ReadFile> files, Catalog catalog) {
        Map<String, String> stored = Parks.settings(park);
        Map<String, String> taken = new HashMap<>();
        for (ReadFile file : Lists.sorted(files, Comparator.comparing(f -> !f.holds(Role.TURBINES)))) {
            Parks.settings(file.content()).forEach((key, value) -> {
                if (value.equals(stored.get(key))) {
                    taken.remove(key);
                } else if (replace || !stored.containsKey(key)) {
                    String earlier = taken.put(key, value);
                    if (earlier != null && !earlier.equals(value)) {
                        file.warn("it sets " + key + "=" + value + ", in place of the " + earlier
                                + " of an earlier file");
                    }
                } else {
                    file.warn("it sets " + key + "=" + value + ", but the park keeps its own " + stored.get(key));
                }
            });
            try {
                Parks.setSettings(park, Overrides.merge(catalog, stored, taken));
            } catch (InputException e) {
                throw new InputException(file.file(), e.getMessage());
            }
        }
    }

    private <T extends Element> void move(List<ReadFile> files, Function<Park, List<T>> list, String namePrefix) {
        List<T> added = new ArrayList<>();
        Set<T> tabled = new HashSet<>();
        for (ReadFile file : files) {
            added.addAll(list.apply(file.content()));
            tabled.addAll(TABLE_FORMATS.contains(file.format()) ? list.apply(file.content()) : List.of());
        }
        if (added.isEmpty()) {
            return;
        }
        List<T> present = list.apply(park);
        if (replace) {
            Successors.takeOver(present, added, tabled);
            present.clear();
        }
        Names.keepApart(present, added, remarks::note);
        present.addAll(added);
        Names.number(present, present, namePrefix);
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
}
