package org.cierzo.io.internal;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cierzo.core.imports.Role;
import org.cierzo.core.support.Text;

/** Tells what a file, a layer or a shape stands for by the words of its name. */
public final class RoleWords {
    private static final Map<Role, String> WORDS = Map.of(
            Role.TURBINES, "layout|turbine|wtg",
            Role.NEIGHBOURS, "neighbou?r(ing)?",
            Role.BOUNDARY, "boundar(y|ie)|outline|border|parcel|perimeter|buildable",
            Role.FORBIDDEN, "forbidden|exclusion|obstacle|no ?go|constraint|receptor|dwelling|house",
            Role.SUBSTATIONS, "substation",
            Role.HV_LINE, "hv|hvline|transmission|power ?line",
            Role.ROAD, "road");

    private RoleWords() {}

    /** Empty if the name has the words of no role among those, or of several. */
    public static Optional<Role> of(String name, Predicate<Role> possible) {
        String words = Text.words(name).replaceAll("[_-]", " ");
        Set<Role> named = WORDS.keySet().stream()
                .filter(possible)
                .filter(role -> Pattern.compile("(?<![a-z])(" + WORDS.get(role) + ")s?(?![a-z])")
                        .matcher(words)
                        .find())
                .collect(Collectors.toCollection(HashSet::new));
        if (named.contains(Role.NEIGHBOURS)) {
            named.remove(Role.TURBINES);
        }
        return named.stream().findFirst().filter(any -> named.size() == 1);
    }
}
