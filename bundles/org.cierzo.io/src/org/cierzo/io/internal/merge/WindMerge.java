package org.cierzo.io.internal.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.Role;
import org.cierzo.core.registry.Keys;
import org.cierzo.io.internal.wind.Level;
import org.cierzo.model.FrequencyTable;
import org.cierzo.model.Park;
import org.cierzo.model.TimeSeries;
import org.cierzo.model.Wind;
import org.cierzo.model.WindProfile;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Gives a park the wind of the files: in place of its own, or joined with it if they are of the same mast or resource. */
record WindMerge(Park park, boolean replace, boolean oneMast) {
    /** Call it before the files' settings are merged. */
    void merge(List<ReadFile> files) {
        List<ReadFile> winds = Lists.filter(files, file -> file.holds(Role.WIND));
        // A file of wind alone overrules the wind that a case file refers to.
        List<ReadFile> alone = Lists.filter(winds, file -> !file.holds(Role.TURBINES));
        List<ReadFile> chosen = alone.isEmpty() ? winds : alone;
        if (chosen.isEmpty()) {
            return;
        }
        winds.stream()
                .filter(file -> !chosen.contains(file))
                .forEach(file -> forget(file.content(), Keys.WIND_HEIGHT, Keys.DIRECTIONS, Keys.NORTH));
        ReadFile first = chosen.get(0);
        List<WindJoin.Part> parts = new ArrayList<>(Lists.map(chosen, WindJoin.Part::of));
        if (parts.stream().allMatch(part -> EcoreUtil.equals(part.wind(), park.getWind()))
                && (!replace || isAtSameHeight(first))) {
            return;
        }
        if (park.getWind() != null && !replace) {
            parts.add(0, WindJoin.Part.of(park));
        }
        Park joined = new WindJoin(parts, oneMast).join();
        if (park.getWind() != null && replace) {
            forgetOld(first, joined);
        }
        if (parts.size() > 1) {
            settle(chosen, joined);
        }
        adopt(joined, parts.get(0).origin(), first);
    }

    /** The height and turbulence of a joined wind take the place of those that its parts state. */
    private void settle(List<ReadFile> files, Park joined) {
        boolean levelled = joined.getWind() instanceof WindProfile || joined.getWind() instanceof TimeSeries;
        files.forEach(file -> forget(file.content(), Keys.WIND_HEIGHT, levelled ? Keys.TURBULENCE : ""));
        forget(park, Keys.WIND_HEIGHT);
        Map<String, String> settings = Parks.settings(files.get(0).content());
        settings.putAll(Parks.settings(joined));
        Parks.setSettings(files.get(0).content(), settings);
    }

    private void adopt(Park joined, String origin, ReadFile file) {
        Map<String, String> settings = Parks.settings(park);
        Wind wind = joined.getWind();
        // Only these can be joined with more.
        if (!origin.isEmpty()
                && (wind instanceof TimeSeries
                        || wind instanceof WindProfile
                        || Parks.settings(joined).containsKey(Keys.WIND_HEIGHT))) {
            settings.put(Keys.WIND_ORIGIN, origin);
        }
        if (wind instanceof WindProfile profile
                && settings.containsKey(Keys.TURBULENCE)
                && profile.getLevels().stream().anyMatch(level -> level.getTurbulence() != null)) {
            file.warn("the park's " + Keys.TURBULENCE + "=" + settings.get(Keys.TURBULENCE)
                    + " goes before the turbulence of its levels");
        }
        park.setWind(wind);
        Parks.setSettings(park, settings);
    }

    private boolean isAtSameHeight(ReadFile file) {
        String heightM = Parks.settings(file.content()).get(Keys.WIND_HEIGHT);
        return heightM == null || heightM.equals(Parks.settings(park).get(Keys.WIND_HEIGHT));
    }

    private static void forget(Park holder, String... keys) {
        Map<String, String> settings = Parks.settings(holder);
        settings.keySet().removeAll(List.of(keys));
        Parks.setSettings(holder, settings);
    }

    /** What belonged to the wind that goes must not be taken for that of the one that comes. */
    private void forgetOld(ReadFile file, Park next) {
        Map<String, String> settings = Parks.settings(park);
        String heightM = settings.remove(Keys.WIND_HEIGHT);
        settings.remove(Keys.WIND_ORIGIN);
        if (Level.allOf(park).get(0).wind() instanceof FrequencyTable) {
            // It came with a table of sectors, and would spread the single directions of another.
            settings.remove(Keys.DIRECTIONS, "degrees");
        }
        if (heightM != null && !Parks.settings(next).containsKey(Keys.WIND_HEIGHT)) {
            file.note(Keys.WIND_HEIGHT + "=" + heightM + " belonged to the old wind, and is dropped");
        }
        Parks.setSettings(park, settings);
    }
}
