package org.cierzo.io.internal.merge;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.cierzo.core.support.Text;
import org.cierzo.model.Element;

/** Keeps the names of like elements apart, so that a message or a table row points to one of them. */
final class Names {

    private Names() {}

    /** Elements without a name get the prefix and the next number; a name that is taken gets "(2)". */
    static void assign(
            Collection<? extends Element> present,
            List<? extends Element> added,
            String prefix,
            Consumer<String> notes) {
        Set<String> taken = new HashSet<>();
        present.forEach(element -> taken.add(element.getName()));
        int renamed = 0;
        String example = "";
        for (Element element : added) {
            String wanted = element.getName();
            for (int copy = 2; wanted != null && !taken.add(element.getName()); copy++) {
                element.setName(wanted + " (" + copy + ")");
            }
            if (wanted != null && !wanted.equals(element.getName()) && renamed++ == 0) {
                example = "'" + wanted + "' is now '" + element.getName() + "'";
            }
        }
        int number = present.size();
        for (Element element : added) {
            while (element.getName() == null) {
                number++;
                element.setName(taken.add(prefix + number) ? prefix + number : null);
            }
        }
        if (renamed > 0) {
            notes.accept("To tell them apart, " + Text.count(renamed, "name") + " had to change: " + example);
        }
    }
}
