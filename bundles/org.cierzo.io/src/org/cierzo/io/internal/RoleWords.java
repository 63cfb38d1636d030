package org.cierzo.io.internal;

import java.text.Normalizer;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.imports.Role;
import org.cierzo.core.text.Text;

/** Tells what a file, a layer or a shape stands for by the words of its name: English, German, Spanish or French. */
public final class RoleWords {
    private static final Map<Role, Pattern> WORDS = Map.ofEntries(
            Map.entry(
                    Role.TURBINES,
                    words("layout|(wind)?turbine|wtg|wea|wind(energie|kraft)anlage(n)?|aerogenerador(es)?|eolienne")),
            Map.entry(Role.NEIGHBOURS, words("neighbou?r(ing)?|nachbar[a-z]*|vecin[oa]|voisine?")),
            Map.entry(
                    Role.BOUNDARY,
                    words("boundar(y|ie)|outline|border|parcel|perimeter|buildable|developable|inclusion")),
            Map.entry(
                    Role.FORBIDDEN,
                    words(
                            "forbidden|exclusion(es)?|excluded|obstacle|no ?go|keep ?out|constraint|receptor|dwelling|house|setback"
                                    + "|unbuildable|no[nt] (buildable|developable)|ausschluss[a-z]*|tabu(zone|flache)n?|restriccion(es)?"
                                    + "|vivienda|contrainte|habitation")),
            Map.entry(Role.SUBSTATIONS, words("substation|umspannwerke?|subestacion(es)?|poste (source|de livraison)")),
            Map.entry(
                    Role.HV_LINE, words("hv|hvline|transmission|power ?line|hochspannung[a-z]*|(alta|haute) tension")),
            Map.entry(Role.ROAD, words("road|stra(ss|ß)en?|carretera|camino")));

    /** These name a boundary only if nothing else is named, as it is in "layout of lease 5". */
    private static final Pattern LAND = words(
            "lease|concession|(site|project) area|(projekt|plan|vorrang|eignungs)gebiet|grenze|poligonal|limite|perimetr[eo]");

    /** Long words that are still known with two letters swapped. */
    private static final Map<String, String> MISTYPED = Stream.of(
                    "inclusion", "exclusion", "boundary", "forbidden", "neighbour", "substation")
            .flatMap(word -> IntStream.range(1, word.length() - 1)
                    .mapToObj(i -> Map.entry(
                            word.substring(0, i) + word.charAt(i + 1) + word.charAt(i) + word.substring(i + 2), word)))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (one, other) -> one));

    private static final Pattern WORD = Pattern.compile("[a-z]+");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");

    private RoleWords() {}

    /** Empty if the name has the words of no role among those, or of several. */
    public static Optional<Role> of(String name, Predicate<Role> possible) {
        String plain = ACCENT.matcher(Normalizer.normalize(Text.words(name), Normalizer.Form.NFD))
                .replaceAll("")
                .replace('_', ' ')
                .replace('-', ' ');
        String words = WORD.matcher(plain).replaceAll(word -> MISTYPED.getOrDefault(word.group(), word.group()));
        Set<Role> named = WORDS.keySet().stream()
                .filter(possible)
                .filter(role -> WORDS.get(role).matcher(words).find())
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Role.class)));
        if (named.contains(Role.NEIGHBOURS)) {
            named.remove(Role.TURBINES);
        }
        if (named.isEmpty()
                && possible.test(Role.BOUNDARY)
                && LAND.matcher(words).find()) {
            return Optional.of(Role.BOUNDARY);
        }
        // A road's setback and an exclusion's boundary are forbidden ground. A boundary less exclusions is not.
        if (named.contains(Role.FORBIDDEN)) {
            named.removeAll(List.of(Role.ROAD, Role.HV_LINE));
            named.removeIf(role -> role == Role.BOUNDARY && start(Role.FORBIDDEN, words) < start(role, words));
        }
        return named.stream().findFirst().filter(any -> named.size() == 1);
    }

    private static int start(Role role, String words) {
        Matcher match = WORDS.get(role).matcher(words);
        return match.results().findFirst().orElseThrow().start();
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile("(?<![a-z])(" + alternatives + ")s?(?![a-z])");
    }
}
