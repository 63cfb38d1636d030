package org.cierzo.io.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;

/** Keeps the rows that have one of some values in a column, such as one farm of a register. */
record RowFilter(String title, List<String> values) {
    static RowFilter parse(String condition) {
        String[] sides = condition.split("=", 2);
        if (sides.length < 2) {
            throw new InputException("import.where must be written as TITLE=VALUE, with commas between several values");
        }
        return new RowFilter(
                sides[0].strip(),
                Stream.concat(Stream.of(sides[1]), Stream.of(sides[1].split(",")))
                        .map(Records::tidy)
                        .toList());
    }

    int column(Path file, Row header) {
        return IntStream.range(0, header.cells().size())
                .filter(i -> Header.squash(header.cell(i)).equals(Header.squash(title)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file,
                        "import.where names '" + title + "', and its titles are " + String.join(", ", header.cells())));
    }

    boolean keeps(String cell) {
        return values.stream().anyMatch(Records.tidy(cell)::equalsIgnoreCase);
    }

    String noMatch() {
        return "no row has '" + values.get(0) + "' in the column '" + title + "'";
    }
}
