package org.cierzo.core.edit;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cierzo.core.text.Text;

/** Names for added things that go on where those of their kind end: WTG08 after WTG07. */
public final class Numbering {
    private static final Pattern NUMBERED = Pattern.compile("(?s)(.*?)(?<!\\d)(\\d{1,15})");

    private final Set<String> taken;
    private String stem;
    private long number;
    private int digits = 1;

    /**
     * @param series the names to go on from, of which the commonest stem counts
     * @param taken those that must not be given
     * @param usualStem for a series without numbers
     */
    public Numbering(List<String> series, Collection<String> taken, String usualStem) {
        this.taken = new HashSet<>(taken);
        stem = usualStem;
        number = series.size();
        series.stream()
                .filter(Objects::nonNull)
                .map(NUMBERED::matcher)
                .filter(Matcher::matches)
                .collect(Collectors.groupingBy(name -> name.group(1), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .reduce((earlier, later) -> later.size() >= earlier.size() ? later : earlier)
                .map(names -> Collections.max(names, Comparator.comparingLong(name -> Long.parseLong(name.group(2)))))
                .ifPresent(last -> {
                    stem = last.group(1);
                    number = Long.parseLong(last.group(2));
                    digits = last.group(2).length();
                });
    }

    public String next() {
        String name;
        do {
            name = stem + Text.format("%0" + digits + "d", ++number);
        } while (!taken.add(name));
        return name;
    }
}
