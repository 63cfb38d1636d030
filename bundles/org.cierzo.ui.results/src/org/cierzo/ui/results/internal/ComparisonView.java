package org.cierzo.ui.results.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.cierzo.core.text.Text;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.plant.SizedRuns;
import org.cierzo.report.results.RunSheets;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.document.PlantDocument;
import org.cierzo.ui.fields.SheetTable;
import org.cierzo.ui.widgets.DocumentView;
import org.eclipse.swt.widgets.Composite;

/** A table with a column for each chosen run, under the letter of its map. */
public abstract class ComparisonView extends DocumentView {

    abstract Sheet sheet(RunSheets sheets);

    abstract Sheet sheet(SizedRuns runs);

    @Override
    protected final void build(Composite parent, PlantDocument document) {
        PlantRuns runs = PlantRuns.of(document);
        SheetTable table = new SheetTable(parent);
        runs.follow(table.control(), () -> show(table, runs.comparison().map(this::sheet)));
    }

    @Override
    protected final void build(Composite parent, ParkDocument document) {
        ParkRuns runs = ParkRuns.of(document);
        SheetTable table = new SheetTable(parent);
        runs.follow(
                table.control(),
                () -> show(table, runs.comparison().map(RunSheets::new).map(this::sheet)));
    }

    private static void show(SheetTable table, Optional<Sheet> comparison) {
        Sheet sheet = comparison.orElse(Sheet.of("Table", ""));
        table.show(
                sheet,
                IntStream.range(0, sheet.columns().size())
                        .mapToObj(i -> i == 0 ? sheet.columns().get(0) : Text.letter(i - 1))
                        .toList());
    }

    /** The results, with their differences. */
    public static final class Figures extends ComparisonView {
        @Override
        Sheet sheet(RunSheets sheets) {
            return sheets.results();
        }

        @Override
        Sheet sheet(SizedRuns runs) {
            return runs.results();
        }
    }

    /** Just the settings that differ. */
    public static final class Settings extends ComparisonView {
        @Override
        Sheet sheet(RunSheets sheets) {
            return sheets.differingSettings();
        }

        @Override
        Sheet sheet(SizedRuns runs) {
            return runs.settings();
        }
    }
}
