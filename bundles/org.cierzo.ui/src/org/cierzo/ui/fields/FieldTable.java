package org.cierzo.ui.fields;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Text;
import org.cierzo.report.document.Sheet;
import org.cierzo.ui.widgets.Clipboards;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.Notice;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A table with a row for each object and a column for each field. Only the rows in view are ever read. */
public final class FieldTable<T> {
    private static final int CELL_MARGIN_PX = 24;
    private static final int FIRST_SIZE_PX = 200;

    private final Composite root;
    private final Table table;
    private final Notice notice;
    private final Committer committer;
    private final CellEntry entry;
    private final TableMenu menu;
    private List<Field<T>> fields = List.of();
    private List<T> given = List.of();
    private List<T> rows = List.of();
    private int clickedColumn;

    public FieldTable(Composite parent, Committer committer) {
        this.committer = committer;
        root = Layouts.column(parent);
        table = new Table(root, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        // GTK complains of a table that is lower than its header, as one is until its first layout.
        root.setSize(FIRST_SIZE_PX, FIRST_SIZE_PX);
        table.setSize(FIRST_SIZE_PX, FIRST_SIZE_PX);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 80).applyTo(table);
        notice = new Notice(root);
        entry = new CellEntry(table, this::editNext);
        table.addListener(SWT.SetData, event -> {
            // While rows are being removed, GTK still asks for them.
            if (event.index >= 0 && event.index < rows.size()) {
                ((TableItem) event.item).setText(cells(rows.get(event.index)).toArray(String[]::new));
            }
        });
        table.addListener(SWT.MouseDown, event -> clickedColumn = columnAt(event.x));
        table.addListener(SWT.DefaultSelection, event -> edit(table.getSelectionIndex(), clickedColumn));
        table.addListener(SWT.Resize, event -> fitColumns());
        menu = new TableMenu(table, this::sheet);
    }

    public Composite control() {
        return root;
    }

    public TableMenu menu() {
        return menu;
    }

    public Table table() {
        return table;
    }

    /** Lets a click on a title sort the rows. Call it before {@link #show}. */
    public FieldTable<T> sortable() {
        table.setSortDirection(SWT.UP);
        return this;
    }

    public void show(List<Field<T>> nextFields, List<? extends T> nextRows) {
        List<T> selected = selection();
        boolean sameTitles = titles(nextFields).equals(titles(fields));
        fields = nextFields;
        given = List.copyOf(nextRows);
        List<T> before = rows;
        rows = sorted();
        if (!rows.equals(before)) {
            entry.cancel();
            table.setItemCount(rows.size());
            select(selected);
        }
        if (!sameTitles) {
            buildColumns();
        } else if (!rows.equals(before)) {
            fitColumns();
        }
        table.clearAll();
    }

    public List<T> selection() {
        return Arrays.stream(table.getSelectionIndices())
                .sorted()
                .mapToObj(rows::get)
                .toList();
    }

    public void select(Collection<?> wanted) {
        Set<?> set = new HashSet<>(wanted);
        if (!set.equals(new HashSet<>(selection()))) {
            table.setSelection(IntStream.range(0, rows.size())
                    .filter(i -> set.contains(rows.get(i)))
                    .toArray());
        }
    }

    /** Runs an edit, and shows under the table why it was refused. */
    public void attempt(Runnable edit) {
        notice.attempt(edit);
    }

    /** The titles and the selected rows; all rows if none or one is selected. */
    public void copy() {
        List<T> copied = selection().size() > 1 ? selection() : rows;
        Clipboards.copyCells(
                Stream.concat(Stream.of(titles(fields)), copied.stream().map(this::cells))
                        .toList());
    }

    /** Pastes a block of cells whose top left goes to the cell that was clicked last. */
    public void pasteBlock(List<List<String>> block) {
        int top = Math.max(0, table.getSelectionIndex());
        int left = clickedColumn;
        List<T> targets = rows;
        committer.commit("Paste", () -> {
            for (int row = 0; row < block.size(); row++) {
                if (top + row >= targets.size() || left + block.get(row).size() > fields.size()) {
                    throw new InputException(
                            "The pasted cells do not fit from the selected one; click the first cell to fill");
                }
                for (int column = 0; column < block.get(row).size(); column++) {
                    fields.get(left + column)
                            .enter(targets.get(top + row), block.get(row).get(column));
                }
            }
        });
    }

    private void edit(int row, int column) {
        if (row < 0 || row >= rows.size() || !fields.get(column).look().isEditable()) {
            return;
        }
        Field<T> field = fields.get(column);
        T target = rows.get(row);
        clickedColumn = column;
        Consumer<String> enter =
                text -> committer.commit("Set " + field.look().label(), () -> field.enter(target, text));
        entry.open(row, column, field.look(), field.read().apply(target), text -> attempt(() -> enter.accept(text)));
    }

    /** Goes on to the nearest cell in a direction that can be typed into. */
    private void editNext(int fromRow, int fromColumn, int step) {
        for (int cell = fromRow * fields.size() + fromColumn + step;
                cell >= 0 && cell < rows.size() * fields.size();
                cell += step) {
            Field.Kind kind = fields.get(cell % fields.size()).look().kind();
            if (kind == Field.Kind.NUMBER || kind == Field.Kind.TEXT) {
                table.setSelection(cell / fields.size());
                table.notifyListeners(SWT.Selection, null);
                edit(cell / fields.size(), cell % fields.size());
                return;
            }
        }
    }

    private void buildColumns() {
        clickedColumn = 0;
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        for (Field<T> field : fields) {
            TableColumn column = new TableColumn(table, isNumeric(field) ? SWT.RIGHT : SWT.LEFT);
            column.setText(field.look().title());
            column.setToolTipText(field.look().help());
            if (table.getSortDirection() != SWT.NONE) {
                column.addListener(SWT.Selection, event -> {
                    table.setSortDirection(
                            table.getSortColumn() == column && table.getSortDirection() == SWT.UP ? SWT.DOWN : SWT.UP);
                    table.setSortColumn(column);
                    show(fields, given);
                });
            }
        }
        fitColumns();
    }

    /** Each column is as wide as its title and its first rows; they share what room is left. */
    private void fitColumns() {
        GC gc = new GC(table);
        int[] widthsPx = new int[fields.size()];
        Arrays.setAll(widthsPx, i -> {
            Stream<String> cells = rows.stream().limit(20).map(fields.get(i).read());
            int titlePx = gc.stringExtent(fields.get(i).look().title()).x;
            return CELL_MARGIN_PX
                    + cells.mapToInt(text -> gc.stringExtent(text).x).reduce(titlePx, Math::max);
        });
        gc.dispose();
        int sparePx = table.getClientArea().width - IntStream.of(widthsPx).sum() - 2;
        for (int i = 0; i < table.getColumnCount(); i++) {
            table.getColumn(i).setWidth(widthsPx[i] + Math.max(0, sparePx / widthsPx.length));
        }
    }

    private List<T> sorted() {
        if (table.getSortColumn() == null || table.getSortColumn().isDisposed()) {
            return given;
        }
        Function<T, String> read =
                fields.get(table.indexOf(table.getSortColumn())).read();
        Map<T, String> keys = new HashMap<>();
        given.forEach(row -> keys.put(row, read.apply(row)));
        // T9 comes before T10, and 9 before 10.
        Comparator<T> order = Comparator.comparing(
                keys::get,
                Comparator.<String>comparingDouble(
                                text -> Text.parse(text.replace(",", "")).orElse(0))
                        .thenComparing(text -> text.replaceAll("\\d", ""))
                        .thenComparingInt(String::length)
                        .thenComparing(text -> text));
        return Lists.sorted(given, table.getSortDirection() == SWT.DOWN ? order.reversed() : order);
    }

    private int columnAt(int x) {
        int right =
                table.getHorizontalBar() == null ? 0 : -table.getHorizontalBar().getSelection();
        for (int i = 0; i < table.getColumnCount(); i++) {
            right += table.getColumn(i).getWidth();
            if (x < right) {
                return i;
            }
        }
        return table.getColumnCount() - 1;
    }

    private Sheet sheet() {
        Sheet sheet = Sheet.of("Table", titles(fields));
        rows.forEach(row -> sheet.add(fields.stream()
                .map(field -> TableMenu.cell(field.read().apply(row), isNumeric(field)))
                .toArray()));
        return sheet;
    }

    private List<String> cells(T row) {
        return Lists.map(fields, field -> field.read().apply(row));
    }

    private static boolean isNumeric(Field<?> field) {
        return field.look().kind() == Field.Kind.NUMBER || field.look().kind() == Field.Kind.SHOWN_NUMBER;
    }

    private static <T> List<String> titles(List<Field<T>> fields) {
        return Lists.map(fields, field -> field.look().title());
    }
}
