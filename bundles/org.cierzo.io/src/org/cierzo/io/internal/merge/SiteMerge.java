package org.cierzo.io.internal.merge;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.imports.Role;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.model.Grid;
import org.cierzo.model.Park;
import org.cierzo.model.ResourceGrid;
import org.cierzo.model.Site;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Moves the things that a park has just one of into it: its elevation and its roughness. */
record SiteMerge(Park park, boolean replace) {

    void merge(List<ReadFile> files) {
        mergeGrid(files, Role.ELEVATION, "elevation", Site::getElevation, Site::setElevation);
        mergeGrid(files, Role.ROUGHNESS, "roughness", Site::getRoughness, Site::setRoughness);
    }

    /** The elevation that comes with a resource grid is coarse, so it serves only if there is no other. */
    private void mergeGrid(
            List<ReadFile> files, Role role, String noun, Function<Site, Grid> read, BiConsumer<Site, Grid> write) {
        List<ReadFile> own = Lists.filter(files, file -> file.holds(role) && !file.holds(Role.WIND));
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
        List<ReadFile> withWind =
                Lists.filter(files, file -> file.holds(role) && (present == null || replace && cameWithWind(present)));
        Optional<ReadFile> chosen = Lists.concat(own, withWind).stream().findFirst();
        chosen.ifPresent(
                file -> write.accept(park.getSite(), read.apply(file.content().getSite())));
    }

    private boolean cameWithWind(Grid grid) {
        return grid == park.getSite().getElevation()
                && park.getWind() instanceof ResourceGrid resource
                && resource.getLayers().stream()
                        .anyMatch(layer -> Snapshots.position(layer).equals(Snapshots.position(grid))
                                && layer.getColumns() == grid.getColumns()
                                && layer.getRows() == grid.getRows());
    }
}
