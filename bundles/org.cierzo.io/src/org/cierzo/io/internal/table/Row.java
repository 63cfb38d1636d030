package org.cierzo.io.internal.table;

import java.util.List;

/** The trimmed cells of one record, and the line on which it starts. */
public record Row(long line, List<String> cells) {

    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }
}
