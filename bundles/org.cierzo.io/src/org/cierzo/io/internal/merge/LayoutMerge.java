package org.cierzo.io.internal.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.TurbineLimit;
import org.cierzo.model.Park;
import org.cierzo.model.Turbine;
import org.cierzo.model.TurbineType;

/** Brings the turbines of files into a park: beside its own, in their place, or as new places for them. */
record LayoutMerge(Park park, boolean replace, boolean update, Remarks remarks) {
    Arrivals merge(List<ReadFile> files) {
        List<ReadFile> layouts = withoutCopies(files);
        refuseDoubtful(layouts);
        List<Turbine> added = new ArrayList<>();
        layouts.forEach(file -> added.addAll(turbines(file)));
        List<Turbine> moved = update ? move(layouts, added) : List.of();
        // A layout replaces the park's own turbines, and a neighbour's farm the neighbours.
        Set<Boolean> kinds = Stream.concat(added.stream(), moved.stream())
                .map(Turbine::isNeighbour)
                .collect(Collectors.toSet());
        Set<Turbine> kept = new HashSet<>(moved);
        List<Turbine> unmet = Lists.filter(
                park.getTurbines(), turbine -> kinds.contains(turbine.isNeighbour()) && !kept.contains(turbine));
        List<Turbine> gone = replace ? unmet : List.of();
        if (update && !unmet.isEmpty()) {
            remarks.note((replace ? "Removed" : "Left in place") + ", since the files do not name them: "
                    + Names.listed(unmet));
        }
        Map<Turbine, Turbine> predecessors = predecessors(added, gone);
        int at = gone.isEmpty() || update ? -1 : park.getTurbines().indexOf(gone.get(0));
        park.getTurbines().removeAll(new HashSet<>(gone));
        layouts.stream()
                .findFirst()
                .ifPresent(file ->
                        TurbineLimit.check(file.file(), park.getTurbines().size() + added.size()));
        warnOfDoubles(added);
        Names.keepApart(park.getTurbines(), added, remarks::note);
        park.getTurbines().addAll(at < 0 ? park.getTurbines().size() : at, added);
        for (boolean neighbour : List.of(false, true)) {
            Set<Turbine> fresh = new HashSet<>(added);
            Predicate<Turbine> counts = turbine ->
                    turbine.isNeighbour() == neighbour && (turbine.getName() != null || fresh.contains(turbine));
            Names.number(Lists.filter(park.getTurbines(), counts), park.getTurbines(), "T");
        }
        return new Arrivals(added, moved, gone, predecessors);
    }

    /** A folder often holds one layout in two formats. The file that says most about the turbines is read. */
    private List<ReadFile> withoutCopies(List<ReadFile> files) {
        Set<String> typeNames = Stream.concat(Stream.of(park), files.stream().map(ReadFile::content))
                .flatMap(part -> part.getTurbineTypes().stream())
                .filter(type -> type.getCurve() != null)
                .map(type -> Text.lower(Parks.label(type)))
                .collect(Collectors.toSet());
        List<ReadFile> layouts =
                new ArrayList<>(Lists.filter(files, file -> !turbines(file).isEmpty()));
        List<ReadFile> kept = new ArrayList<>();
        for (ReadFile file : Lists.sorted(layouts, Comparator.comparingInt(each -> -richness(each, typeNames)))) {
            Lists.find(kept, other -> isCopy(file, other))
                    .ifPresentOrElse(
                            other -> {
                                file.note("its turbines are left out, since "
                                        + other.file().getFileName() + " holds the same places");
                                layouts.remove(file);
                            },
                            () -> kept.add(file));
        }
        return layouts;
    }

    private static int richness(ReadFile file, Set<String> typeNames) {
        Turbine first = turbines(file).get(0);
        int richness = 0;
        boolean typed = first.getType() != null;
        boolean known = typed && typeNames.contains(Text.lower(Parks.label(first.getType())));
        boolean named = first.getName() != null;
        for (boolean said :
                List.of(first.isNeighbour(), known, typed, first.getHubHeightM() != null, named, !file.isGuessed())) {
            richness = 2 * richness + (said ? 1 : 0);
        }
        return richness;
    }

    private static boolean isCopy(ReadFile file, ReadFile other) {
        if (turbines(file).size() != turbines(other).size()) {
            return false;
        }
        TurbineIndex index = new TurbineIndex(turbines(other));
        return turbines(file).stream().allMatch(turbine -> index.at(turbine).isPresent());
    }

    /** Points are surely turbines if most of them stand for turbines that the import is to replace or move. */
    private void refuseDoubtful(List<ReadFile> layouts) {
        Predicate<List<Turbine>> hasOwn = turbines -> turbines.stream().anyMatch(turbine -> !turbine.isNeighbour());
        boolean others = hasOwn.test(park.getTurbines())
                || layouts.stream().map(LayoutMerge::turbines).filter(hasOwn).count() > 1;
        TurbineIndex known =
                new TurbineIndex(update ? park.getTurbines() : replace ? ofKind(park.getTurbines(), false) : List.of());
        for (ReadFile file : layouts) {
            long met = turbines(file).stream()
                    .filter(turbine -> known.counterpart(turbine).isPresent())
                    .count();
            if (file.isGuessed() && others && 2 * met <= turbines(file).size()) {
                throw new InputException(
                        file.file(),
                        "nothing says what its points are; import it on its own with --as turbines, neighbours, boundary,"
                                + " forbidden, substations, hv-line or road");
            }
        }
    }

    /** Returns the park's turbines that the files name, and leaves the others in the list. */
    private List<Turbine> move(List<ReadFile> layouts, List<Turbine> incoming) {
        if (layouts.isEmpty()) {
            throw new InputException("--update moves turbines, and these files hold none");
        }
        TurbineIndex all = new TurbineIndex(park.getTurbines());
        TurbineIndex neighbours = new TurbineIndex(ofKind(park.getTurbines(), true));
        Map<Turbine, Turbine> targets = new LinkedHashMap<>();
        for (ReadFile file : layouts) {
            int before = targets.size();
            for (Turbine turbine : turbines(file)) {
                // A neighbour that shared a name with one of ours was renamed when it came.
                Optional<Turbine> namesake = turbine.isNeighbour()
                        ? neighbours.named(turbine.getName()).or(() -> neighbours.named(turbine.getName() + " (2)"))
                        : all.named(turbine.getName());
                if (namesake.isPresent() && targets.put(namesake.get(), turbine) != null) {
                    throw new InputException(
                            file.file(),
                            "--update needs one place for each name, and '" + turbine.getName() + "' has two");
                }
            }
            if (targets.size() == before) {
                throw new InputException(
                        file.file(),
                        "--update goes by name, and none of its turbines is named like one of the park's ("
                                + Names.listed(park.getTurbines()) + "); add --replace instead to swap the layout");
            }
        }
        incoming.removeAll(new HashSet<>(targets.values()));
        place(targets);
        if (!incoming.isEmpty()) {
            remarks.note("Added " + Text.count(incoming.size(), "turbine") + " that the park did not have");
        }
        return List.copyOf(targets.keySet());
    }

    private void place(Map<Turbine, Turbine> targets) {
        List<Turbine> differing = new ArrayList<>();
        int moved = 0;
        for (Map.Entry<Turbine, Turbine> entry : targets.entrySet()) {
            Position place = Snapshots.position(entry.getValue());
            moved += place.equals(Snapshots.position(entry.getKey())) ? 0 : 1;
            Parks.place(entry.getKey(), place);
            if (saysOtherwise(entry.getValue(), entry.getKey())) {
                differing.add(entry.getKey());
            }
        }
        remarks.note("Moved " + moved + " of the " + Text.count(targets.size(), "turbine") + " that the files name");
        if (!differing.isEmpty()) {
            remarks.warn("The files give another type or hub height for " + Names.listed(differing)
                    + ", but an update only moves turbines; --replace alone takes all that the files say");
        }
    }

    private static boolean saysOtherwise(Turbine given, Turbine present) {
        TurbineType type = present.getType();
        Double hubM = present.getHubHeightM() == null && type != null
                ? Double.valueOf(type.getHubHeightM())
                : present.getHubHeightM();
        return given.getHubHeightM() != null && !given.getHubHeightM().equals(hubM)
                || given.getType() != null
                        && (type == null || !Parks.label(type).equalsIgnoreCase(Parks.label(given.getType())));
    }

    /** Each takes over the id, so that cables stay with their turbines, and the name if it has none. */
    private static Map<Turbine, Turbine> predecessors(List<Turbine> added, List<Turbine> gone) {
        Map<Turbine, Turbine> predecessors = new HashMap<>();
        Set<Turbine> claimed = new HashSet<>();
        for (boolean neighbour : List.of(false, true)) {
            TurbineIndex index = new TurbineIndex(ofKind(gone, neighbour));
            for (Turbine turbine : ofKind(added, neighbour)) {
                index.counterpart(turbine).filter(claimed::add).ifPresent(old -> {
                    predecessors.put(turbine, old);
                    turbine.setId(old.getId());
                    turbine.setName(turbine.getName() == null ? old.getName() : turbine.getName());
                });
            }
        }
        return predecessors;
    }

    private void warnOfDoubles(List<Turbine> added) {
        TurbineIndex present = new TurbineIndex(park.getTurbines());
        long doubles = added.stream()
                .filter(turbine -> present.at(turbine).isPresent())
                .count();
        if (doubles > 0) {
            remarks.warn("At the places of " + Text.count(doubles, "new turbine")
                    + " the park has turbines already; to import a layout again, add --replace or --update");
        }
    }

    private static List<Turbine> ofKind(List<Turbine> turbines, boolean neighbour) {
        return Lists.filter(turbines, turbine -> turbine.isNeighbour() == neighbour);
    }

    private static List<Turbine> turbines(ReadFile file) {
        return file.content().getTurbines();
    }
}
