package org.cierzo.io.internal.merge;

import java.util.List;
import java.util.Map;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.registry.Keys;
import org.cierzo.model.Park;
import org.cierzo.model.ResourceGrid;
import org.cierzo.model.ResourcePoints;
import org.cierzo.model.Wind;

/** Settles what the directions of an imported wind refer to. A park that had a wind and a place keeps its choice, or its lack of one. */
public final class NorthChoice {
    private final Park park;
    private final Wind oldWind;
    private final boolean wasSettled;
    private final boolean wasModelled;

    /** Call it before the import changes the park. */
    public NorthChoice(Park park) {
        this.park = park;
        oldWind = park.getWind();
        wasSettled = oldWind != null && park.getCrs() != null;
        // A resource of one point is a rose, whose origin is a place.
        wasModelled = isResource(oldWind)
                || oldWind != null
                        && Parks.settings(park)
                                .getOrDefault(Keys.WIND_ORIGIN, "")
                                .contains(",");
    }

    public void settle(List<ReadFile> files, Remarks remarks) {
        Map<String, String> settings = Parks.settings(park);
        boolean stated =
                files.stream().anyMatch(file -> Parks.settings(file.content()).containsKey(Keys.NORTH));
        if (stated || park.getWind() == null) {
            return;
        }
        boolean replaced = oldWind != null && park.getWind() != oldWind;
        boolean modelled = isResource(park.getWind())
                || files.stream().anyMatch(file -> file.format().equals("iea37"));
        // The old wind's choice does not outlive it where a format has made that choice.
        boolean dropped = replaced && (modelled || wasModelled) && settings.remove(Keys.NORTH) != null;
        if (isOpen(dropped, settings) && park.getCrs() != null) {
            settings.put(Keys.NORTH, modelled ? "grid" : "true");
            if (!modelled) {
                remarks.note("The wind's directions are taken from true north, and turned to the map's; " + Keys.NORTH
                        + "=grid takes them as they are");
            }
        } else if (replaced && "grid".equals(settings.get(Keys.NORTH)) && park.getCrs() != null) {
            remarks.warn("The park keeps " + Keys.NORTH
                    + "=grid; set it to true if the new wind's directions are from true north");
        }
        Parks.setSettings(park, settings);
    }

    private boolean isOpen(boolean dropped, Map<String, String> settings) {
        return dropped || !wasSettled && !settings.containsKey(Keys.NORTH);
    }

    private static boolean isResource(Wind wind) {
        return wind instanceof ResourceGrid || wind instanceof ResourcePoints;
    }
}
