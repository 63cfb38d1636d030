package org.cierzo.ui.fields;

import java.util.List;
import java.util.function.Consumer;
import org.cierzo.core.InputException;
import org.cierzo.ui.widgets.Clipboards;
import org.cierzo.ui.widgets.EditTarget;

/**
 * The clipboard commands on a table of numbers.
 *
 * @param columns how many columns the whole table has; pasted text that is narrower fills single cells
 * @param pasteWhole replaces the table with pasted text
 */
public record TableTarget<T>(
        FieldTable<T> table, int columns, Consumer<String> pasteWhole, Consumer<List<T>> deleteRows)
        implements EditTarget {
    @Override
    public void copy() {
        table.copy();
    }

    @Override
    public void paste() {
        String text = Clipboards.text();
        List<List<String>> block = text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> List.of(line.split("\t")))
                .toList();
        boolean numbersAlone = block.stream()
                .flatMap(List::stream)
                .allMatch(cell -> cell.strip().matches("[-+]?\\d*[.,]?\\d+ ?%?"));
        table.attempt(() -> {
            if (block.isEmpty()) {
                throw new InputException("Copy the cells in a spreadsheet first");
            }
            if (numbersAlone && (block.size() == 1 || block.get(0).size() < columns)) {
                table.pasteBlock(block);
            } else {
                pasteWhole.accept(text);
            }
        });
    }

    @Override
    public void delete() {
        table.attempt(() -> deleteRows.accept(table.selection()));
    }

    @Override
    public void selectAll() {
        table.table().selectAll();
    }
}
