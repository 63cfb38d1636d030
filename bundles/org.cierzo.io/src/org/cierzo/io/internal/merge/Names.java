package org.cierzo.io.internal.merge;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cierzo.core.edit.Numbering;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.text.Text;
import org.cierzo.model.Element;

/** Keeps the names of like elements apart, so that a message or a table row points to one of them. */
final class Names {

    private static final int MOST_LISTED = 5;

    private Names() {}

    /** A name that is taken gets "(2)". */
    static void keepApart(
            Collection<? extends Element> present, List<? extends Element> added, Consumer<String> notes) {
        Set<String> taken = new HashSet<>();
        present.forEach(element -> taken.add(element.getName()));
        Map<String, Integer> copies = new HashMap<>();
        int renamed = 0;
        String example = "";
        for (Element element : added) {
            String wanted = element.getName();
            while (wanted != null && !taken.add(element.getName())) {
                element.setName(wanted + " (" + (1 + copies.merge(wanted, 1, Integer::sum)) + ")");
            }
            if (wanted != null && !wanted.equals(element.getName()) && renamed++ == 0) {
                example = "'" + wanted + "' is now '" + element.getName() + "'";
            }
        }
        if (renamed > 0) {
            notes.accept("To tell them apart, " + Text.count(renamed, "name") + " had to change: " + example);
        }
    }

    /** Those of a kind that have no name continue the numbering of the others, or else begin one with the prefix. */
    static void number(List<? extends Element> ofKind, Collection<? extends Element> all, String prefix) {
        Numbering numbering = new Numbering(
                ofKind.stream().map(Element::getName).filter(Objects::nonNull).toList(),
                all.stream().map(Element::getName).toList(),
                prefix);
        ofKind.stream()
                .filter(element -> element.getName() == null)
                .forEach(element -> element.setName(numbering.next()));
    }

    /** The first few, for a message. */
    static String listed(List<? extends Element> elements) {
        return elements.stream()
                        .limit(MOST_LISTED)
                        .map(element -> "'" + Parks.label(element) + "'")
                        .collect(Collectors.joining(", "))
                + (elements.size() > MOST_LISTED ? " and " + (elements.size() - MOST_LISTED) + " more" : "");
    }
}
