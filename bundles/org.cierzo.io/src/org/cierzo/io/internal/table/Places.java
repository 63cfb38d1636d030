package org.cierzo.io.internal.table;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;

/**
 * Finds the column for each meaning.
 *
 * @param titles the header's, with any units from the line below it
 * @param preferred titles that the user has picked
 */
record Places(Path file, Row header, Row titles, List<String> preferred, Consumer<String> notes) {
    private static final int MOST_UNUSED_NAMED = 8;

    Map<Column, Table.Place> find() {
        for (String title : preferred) {
            if (header.cells().stream()
                    .noneMatch(cell -> isSame(cell, title) && Header.of(cell).isPresent())) {
                throw new InputException(
                        file,
                        header.line(),
                        "there is no column '" + title.strip() + "' with a title that Cierzo knows");
            }
        }
        Map<Column, Table.Place> places = new EnumMap<>(Column.class);
        Set<Column> contested = new TreeSet<>();
        for (int i = 0; i < titles.cells().size(); i++) {
            String title = titles.cell(i);

            Header meaning = Header.of(title).orElse(null);
            if (meaning != null) {
                Table.Place place = new Table.Place(i, title, meaning.factor(), meaning.heightM());
                if (places.containsKey(meaning.column()) && meaning.column().isNumeric()) {
                    contested.add(meaning.column());
                }
                places.merge(
                        meaning.column(),
                        place,
                        (first, second) -> meaning.column().isNumeric() ? better(first, second) : first);
                if (meaning.doubtful()) {
                    notes.accept("the brackets of the column '" + title + "' hold no known unit, and are ignored");
                }
            }
        }
        if (places.containsKey(Column.NORTH_WIND) && !places.containsKey(Column.EAST_WIND)) {
            // Without a u, v80 is a speed.
            places.putIfAbsent(Column.SPEED, places.remove(Column.NORTH_WIND));
        }
        contested.stream()
                .map(places::get)
                .filter(Objects::nonNull)
                .filter(place -> !isPreferred(place))
                .forEach(place -> notes.accept("of several such columns, '" + place.title()
                        + "' is read; --set import.columns=TITLE,TITLE picks others"));
        noteUnused(places);
        return places;
    }

    /** Of a mast's sensors the highest is read. Other twins are a mistake. */
    private Table.Place better(Table.Place first, Table.Place second) {
        if (isPreferred(first) != isPreferred(second)) {
            return isPreferred(first) ? first : second;
        }
        if (first.heightM().isEmpty() || second.heightM().isEmpty()) {
            throw new InputException(
                    file,
                    titles.line(),
                    "'" + first.title() + "' and '" + second.title()
                            + "' name the same; remove one, or pick one with --set import.columns=TITLE");
        }
        return second.heightM().getAsDouble() > first.heightM().getAsDouble() ? second : first;
    }

    private boolean isPreferred(Table.Place place) {
        return preferred.stream().anyMatch(title -> isSame(title, header.cell(place.index())));
    }

    private void noteUnused(Map<Column, Table.Place> places) {
        List<String> unused = IntStream.range(0, titles.cells().size())
                .filter(i -> places.values().stream().noneMatch(place -> place.index() == i))
                .mapToObj(titles::cell)
                .filter(title -> !title.isEmpty())
                .toList();
        if (!unused.isEmpty()) {
            notes.accept("these columns are not used: "
                    + unused.stream().limit(MOST_UNUSED_NAMED).collect(Collectors.joining(", "))
                    + (unused.size() > MOST_UNUSED_NAMED
                            ? " and " + (unused.size() - MOST_UNUSED_NAMED) + " more"
                            : ""));
        }
    }

    private static boolean isSame(String title, String other) {
        return Header.squash(title).equals(Header.squash(other));
    }
}
