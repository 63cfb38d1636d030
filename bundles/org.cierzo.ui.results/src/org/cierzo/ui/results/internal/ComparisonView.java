package org.cierzo.ui.results.internal;

import org.cierzo.app.documents.Document;
import org.cierzo.app.runs.CompareRuns;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Text;
import org.cierzo.report.document.Sheet;
import org.cierzo.ui.fields.SheetTable;
import org.eclipse.swt.widgets.Composite;

/** A table with a column for each chosen run, under the letter of its map. */
public abstract class ComparisonView extends RunsPart {
    abstract Sheet sheet(CompareRuns.Result comparison);

    @Override
    final void build(Composite parent, Document<?> document, DocumentRuns runs) {
        SheetTable table = new SheetTable(parent);
        runs.follow(table.control(), () -> {
            Sheet sheet = sheet(runs.comparison());
            table.show(
                    sheet,
                    Lists.generate(
                            sheet.columns().size(),
                            i -> i == 0 ? sheet.columns().get(0) : Text.letter(i - 1)));
        });
    }

    /** The results, with their differences. */
    public static final class Figures extends ComparisonView {
        @Override
        Sheet sheet(CompareRuns.Result comparison) {
            return comparison.results();
        }
    }

    /** Just the settings that differ. */
    public static final class Settings extends ComparisonView {
        @Override
        Sheet sheet(CompareRuns.Result comparison) {
            return comparison.settings();
        }
    }
}
