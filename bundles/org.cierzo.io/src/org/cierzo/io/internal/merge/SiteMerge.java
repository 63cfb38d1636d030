package org.cierzo.io.internal.merge;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.imports.Role;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.support.Parks;
import org.cierzo.core.support.Snapshots;
import org.cierzo.core.validation.WindChecks;
import org.cierzo.model.FrequencyTable;
import org.cierzo.model.Grid;
import org.cierzo.model.Park;
import org.cierzo.model.ResourceGrid;
import org.cierzo.model.ResourceLayer;
import org.cierzo.model.Site;
import org.cierzo.model.Wind;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Moves the things that a park has just one of into it: its wind, its elevation and its roughness. */
record SiteMerge(Park park, boolean replace) {

    void merge(List<ReadFile> files) {
        mergeGrid(files, Role.ELEVATION, "elevation", Site::getElevation, Site::setElevation);
        mergeGrid(files, Role.ROUGHNESS, "roughness", Site::getRoughness, Site::setRoughness);
        mergeWind(files);
    }

    /** The elevation that comes with a resource grid is coarse, so it serves only if there is no other. */
    private void mergeGrid(
            List<ReadFile> files, Role role, String noun, Function<Site, Grid> read, BiConsumer<Site, Grid> write) {
        List<ReadFile> own = files.stream()
                .filter(file -> file.holds(role) && !file.holds(Role.WIND))
                .toList();
        Grid present = read.apply(park.getSite());
        for (ReadFile file : own) {
            Grid grid = read.apply(file.content().getSite());
            if (!EcoreUtil.equals(grid, read.apply(own.get(0).content().getSite()))) {
                throw new InputException(
                        file.file(),
                        "a park has one " + noun + " grid, and " + own.get(0).file() + " holds another");
            }
            if (!replace && present != null && !EcoreUtil.equals(grid, present) && !cameWithWind(present)) {
                throw new InputException(
                        file.file(), "the park has a grid of " + noun + " already; add --replace to swap it");
            }
        }
        Stream.concat(
                        own.stream(),
                        files.stream()
                                .filter(file ->
                                        file.holds(role) && (present == null || replace && cameWithWind(present))))
                .findFirst()
                .ifPresent(file ->
                        write.accept(park.getSite(), read.apply(file.content().getSite())));
    }

    private boolean cameWithWind(Grid grid) {
        return grid == park.getSite().getElevation()
                && park.getWind() instanceof ResourceGrid resource
                && resource.getLayers().stream()
                        .anyMatch(layer -> Snapshots.position(layer).equals(Snapshots.position(grid))
                                && layer.getColumns() == grid.getColumns()
                                && layer.getRows() == grid.getRows());
    }

    /** A file of wind alone overrules the wind that a case file refers to. Resource grids of other heights are joined. */
    private void mergeWind(List<ReadFile> files) {
        List<ReadFile> winds =
                files.stream().filter(file -> file.holds(Role.WIND)).toList();
        List<ReadFile> alone =
                winds.stream().filter(file -> !file.holds(Role.TURBINES)).toList();
        List<ReadFile> chosen = alone.isEmpty() ? winds : alone;
        if (chosen.isEmpty()) {
            return;
        }
        ReadFile first = chosen.get(0);
        Wind wind = first.content().getWind();
        for (ReadFile other : chosen) {
            if (!join(wind, other.content().getWind())) {
                throw new InputException(other.file(), "a park has one wind, and " + first.file() + " holds another");
            }
        }
        if (replace || park.getWind() == null) {
            if (park.getWind() != null) {
                forgetHeight(first);
            }
            park.setWind(wind);
        } else if (!join(park.getWind(), wind)) {
            throw new InputException(first.file(), "the park has a wind already; add --replace to swap it");
        }
    }

    /** The height of the wind that goes must not be taken for that of the one that comes. */
    private void forgetHeight(ReadFile file) {
        Map<String, String> settings = Parks.settings(park);
        String heightM = settings.remove(Keys.WIND_HEIGHT);
        if (park.getWind() instanceof FrequencyTable) {
            // It came with a table of sectors, and would spread the single directions of another.
            settings.remove(Keys.DIRECTIONS, "degrees");
        }
        if (heightM != null && !Parks.settings(file.content()).containsKey(Keys.WIND_HEIGHT)) {
            file.note(Keys.WIND_HEIGHT + "=" + heightM + " belonged to the old wind, and is dropped");
        }
        Parks.setSettings(park, settings);
    }

    /** Returns whether the first wind now holds all of the second. */
    private static boolean join(Wind wind, Wind other) {
        if (EcoreUtil.equals(wind, other)) {
            return true;
        }
        if (!(wind instanceof ResourceGrid resource && other instanceof ResourceGrid more)) {
            return false;
        }
        List<ResourceLayer> added = more.getLayers().stream()
                .filter(layer -> resource.getLayers().stream().noneMatch(known -> EcoreUtil.equals(known, layer)))
                .toList();
        resource.getLayers().addAll(added);
        return WindChecks.problems(Snapshots.of(resource).orElseThrow()).isEmpty();
    }
}
