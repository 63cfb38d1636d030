package org.cierzo.io.internal.merge;

import java.util.List;
import java.util.Optional;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.imports.Role;
import org.cierzo.core.text.Text;

/** A project often keeps a map of elevation and roughness beside a file of each. The file of each is then used. */
final class CombinedMaps {
    private CombinedMaps() {}

    static void giveWay(List<ReadFile> files) {
        List<ReadFile> combined = Lists.filter(
                files, file -> file.holds(Role.ELEVATION) && file.holds(Role.ROUGHNESS) && !file.holds(Role.WIND));
        for (Role role : List.of(Role.ELEVATION, Role.ROUGHNESS)) {
            Optional<ReadFile> own =
                    Lists.find(files, file -> file.holds(role) && !file.holds(Role.WIND) && !combined.contains(file));
            own.ifPresent(used -> combined.forEach(file -> drop(file, role, used)));
        }
    }

    private static void drop(ReadFile file, Role role, ReadFile used) {
        if (role == Role.ELEVATION) {
            file.content().getSite().setElevation(null);
        } else {
            file.content().getSite().setRoughness(null);
        }
        file.warn("its " + Text.id(role) + " is left out, since a park has one grid of it and "
                + used.file().getFileName() + " holds nothing else");
    }
}
