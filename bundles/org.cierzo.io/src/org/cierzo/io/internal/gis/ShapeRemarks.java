package org.cierzo.io.internal.gis;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.text.Text;

/** What is to be said of a file's shapes: each thing once, however many shapes it holds for. */
final class ShapeRemarks {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_ITEM = 60;

    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<String, Map<String, Integer>> warnings = new LinkedHashMap<>();

    void note(String message) {
        notes.add(message);
    }

    /** @param pattern with %s where the items are listed, each with its count of shapes */
    void warn(String pattern, String item) {
        warnings.computeIfAbsent(pattern, any -> new LinkedHashMap<>()).merge(item, 1, Integer::sum);
    }

    void tell(ImportSource source) {
        notes.forEach(source::note);
        warnings.forEach((pattern, items) -> source.warn(pattern.replace("%s", listed(items))));
    }

    /** For a refusal, which says why nothing is left. */
    String causes() {
        return Lists.join(warnings.entrySet(), each -> each.getKey().replace("%s", listed(each.getValue())), "; ");
    }

    static String listed(Map<String, Integer> items) {
        Function<String, String> times = item -> items.get(item) > 1 ? " (" + items.get(item) + ")" : "";
        return Text.listed(
                Lists.map(items.keySet(), item -> "'" + Text.clipped(item, LONGEST_ITEM) + "'" + times.apply(item)),
                MOST_LISTED);
    }
}
