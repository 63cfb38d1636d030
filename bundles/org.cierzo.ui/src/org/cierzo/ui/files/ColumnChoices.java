package org.cierzo.ui.files;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.io.TablePreview;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldTable;
import org.cierzo.ui.widgets.Layouts;
import org.eclipse.swt.widgets.Composite;

/** Lists the columns of a table with their first values, and lets the user say what each holds and in which unit. */
final class ColumnChoices {
    private static final int HEIGHT_PX = 150;
    private static final int MOST_SHOWN = 3;
    private static final String OWN = "as its title says";
    private static final String LEFT_OUT = "leave out";

    /** The titles for {@link TablePreview#TITLES}; empty where the file's own stays. */
    private final String[] titles;

    private final FieldTable<Integer> table;

    ColumnChoices(Composite parent, TablePreview preview, Consumer<String> receiver) {
        titles = new String[preview.titles().size()];
        Arrays.fill(titles, "");
        List<String> choices = Stream.concat(Stream.of(OWN, LEFT_OUT), TablePreview.CHOICES.stream())
                .toList();
        List<Integer> columns = IntStream.range(0, titles.length).boxed().toList();
        List<String> own = preview.titles();
        String help = "Double-click to choose the meaning and the unit.";
        Function<Integer, String> meaning = column -> titles[column].isEmpty()
                ? preview.meaning(column).orElse("not used")
                : titles[column].equals("-") ? LEFT_OUT : titles[column];
        BiConsumer<Integer, String> choose =
                (column, choice) -> titles[column] = choice.equals(OWN) ? "" : choice.equals(LEFT_OUT) ? "-" : choice;
        Function<Integer, String> values = column -> preview.rows().stream()
                .limit(MOST_SHOWN)
                .map(row -> column < row.size() ? row.get(column) : "")
                .collect(Collectors.joining("; "));
        List<Field<Integer>> fields = List.of(
                Field.shown(
                        "Column", column -> own.get(column).isEmpty() ? Integer.toString(column + 1) : own.get(column)),
                new Field<>(new Field.Look("Holds", "", Field.Kind.CHOICE, choices, "", help), meaning, choose),
                Field.shown("First values", values));
        table = new FieldTable<>(parent, (label, change) -> {
            change.run();
            receiver.accept(String.join(",", titles).replaceFirst(",+$", ""));
            refresh(fields, columns);
        });
        Layouts.filling(table.control(), 0, HEIGHT_PX);
        refresh(fields, columns);
    }

    private void refresh(List<Field<Integer>> fields, List<Integer> columns) {
        table.show(fields, columns);
    }
}
