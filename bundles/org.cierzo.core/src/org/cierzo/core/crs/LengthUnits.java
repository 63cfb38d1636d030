package org.cierzo.core.crs;

import java.util.Optional;
import org.cierzo.core.text.Text;

/** The units in which GIS files give lengths and heights. */
public final class LengthUnits {
    private LengthUnits() {}

    /** The metres in one unit, by its usual names. */
    public static Optional<Double> metres(String name) {
        String bare = Text.lower(name).replaceAll("[^a-zß-ÿ]", "");
        if (bare.matches("(us)?(survey)?(ft|foot|feet)(us)?") && bare.matches(".*(us|survey).*")) {
            return Optional.of(ProjTerms.US_FOOT_M);
        }
        if (bare.matches("(international|intl?)?(ft|foot|feet|fuß|fuss|pies?|pieds?)(international|intl?)?")) {
            return Optional.of(ProjTerms.FOOT_M);
        }
        return Optional.ofNullable(
                switch (bare.replaceFirst("(met(er|re|ro)|mètre)s?", "m")
                        .replaceFirst("(?<=m)(a?m?sl|above.*|agl)$", "")) {
                    case "m" -> 1.0;
                    case "dm", "decim" -> 0.1;
                    case "cm", "centim" -> 0.01;
                    case "mm", "millim" -> 0.001;
                    case "km", "kilom" -> 1000.0;
                    case "fathom", "fathoms" -> 6 * ProjTerms.FOOT_M;
                    default -> null;
                });
    }

    /** By its code in the EPSG register. */
    public static Optional<Double> metres(int code) {
        return Optional.ofNullable(
                switch (code) {
                    case 9001 -> 1.0;
                    case 9002 -> ProjTerms.FOOT_M;
                    case 9003 -> ProjTerms.US_FOOT_M;
                    case 9005 -> 0.3047972654;
                    case 9014 -> 6 * ProjTerms.FOOT_M;
                    case 9036 -> 1000.0;
                    case 1033 -> 0.01;
                    case 1025 -> 0.001;
                    default -> null;
                });
    }
}
