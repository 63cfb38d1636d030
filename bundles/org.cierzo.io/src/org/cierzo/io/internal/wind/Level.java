package org.cierzo.io.internal.wind;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Wind;
import org.cierzo.model.WindLevel;
import org.cierzo.model.WindProfile;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A rose, a table or a series, with what is known of where it holds.
 *
 * @param turbulence the ambient intensity, as a fraction
 */
public record Level(OptionalDouble heightM, Wind wind, OptionalDouble turbulence) {
    /** @param turbulence null if it is not known */
    public Level(double heightM, Wind wind, Double turbulence) {
        this(
                OptionalDouble.of(heightM),
                wind,
                turbulence == null ? OptionalDouble.empty() : OptionalDouble.of(turbulence));
    }
    /** The levels of a park's wind; one, unless it is a profile. They are copies. */
    public static List<Level> allOf(Park park) {
        if (park.getWind() instanceof WindProfile profile) {
            return Lists.map(
                    profile.getLevels(),
                    level -> new Level(level.getHeightM(), EcoreUtil.copy(level.getWind()), level.getTurbulence()));
        }
        Map<String, String> settings = Parks.settings(park);
        return List.of(new Level(
                Text.parse(settings.getOrDefault(Keys.WIND_HEIGHT, "")),
                EcoreUtil.copy(park.getWind()),
                Text.parse(settings.getOrDefault(Keys.TURBULENCE, ""))));
    }

    /** Gives a park that has just been read one level with its settings, or a profile of several, which must have heights. */
    public static void setAll(Park park, List<Level> levels) {
        Map<String, String> settings = Parks.settings(park);
        if (levels.size() == 1) {
            Level only = levels.get(0);
            only.heightM.ifPresent(heightM -> settings.put(Keys.WIND_HEIGHT, Text.plain(heightM)));
            only.turbulence.ifPresent(share -> settings.put(Keys.TURBULENCE, Text.plain(share)));
            park.setWind(only.wind);
        } else {
            WindProfile profile = ParkFactory.eINSTANCE.createWindProfile();
            levels.stream()
                    .sorted(Comparator.comparingDouble(level -> level.heightM.orElseThrow()))
                    .forEach(level -> profile.getLevels().add(level.model()));
            settings.remove(Keys.WIND_HEIGHT);
            if (levels.stream().anyMatch(level -> level.turbulence.isPresent())) {
                settings.remove(Keys.TURBULENCE);
            }
            park.setWind(profile);
        }
        Parks.setSettings(park, settings);
    }

    /** A mean intensity as a fraction, whether it came as one or in per cent; empty, with a warning, if it is neither. */
    public static OptionalDouble turbulence(double mean, String title, ImportSource source) {
        double share = mean > 1 ? mean / 100 : mean;
        if (share >= 0.01 && share <= 1) {
            return OptionalDouble.of(Text.significant(share, 6));
        }
        source.warn("'" + title + "' is left out, since its mean is no turbulence intensity from 0.01 to 1");
        return OptionalDouble.empty();
    }

    private WindLevel model() {
        WindLevel level = ParkFactory.eINSTANCE.createWindLevel();
        level.setHeightM(heightM.orElseThrow());
        level.setWind(wind);
        turbulence.ifPresent(level::setTurbulence);
        return level;
    }
}
