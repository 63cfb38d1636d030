package org.cierzo.ui.fields;

import java.util.List;
import java.util.function.Consumer;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.Sheet;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.PictureCanvas;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;

/** Lists the figures and tables of a report, and shows the one that is picked. */
public final class ReportPanel {

    private final org.eclipse.swt.widgets.List list;
    private final Composite stack;
    private final StackLayout layout = new StackLayout();
    private final PictureCanvas picture;
    private final SheetTable table;
    private List<Report.Part> parts = List.of();

    /** The title that the user has picked, if any. It holds for the next report too. */
    private List<String> picked = List.of();

    public ReportPanel(Composite parent) {
        SashForm both = Layouts.filling(new SashForm(parent, SWT.HORIZONTAL));
        list = new org.eclipse.swt.widgets.List(both, SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
        stack = new Composite(both, SWT.NONE);
        stack.setLayout(layout);
        picture = new PictureCanvas(stack);
        table = new SheetTable(stack).sortable();
        both.setWeights(2, 5);
        list.addListener(SWT.Selection, event -> {
            picked = List.of(list.getSelection());
            pick();
        });
    }

    public void show(Report report) {

        parts = report.all(Report.Part.class)
                .filter(part -> !(part instanceof Report.Paragraph))
                .toList();
        list.setItems(parts.stream()
                .map(part -> part instanceof Sheet sheet ? sheet.title() : ((Report.Figure) part).title())
                .toArray(String[]::new));
        list.select(picked.isEmpty() ? 0 : Math.max(0, list.indexOf(picked.get(0))));
        pick();
    }

    /** Tells the rows that the user selects in the report's first table. */
    public void onFirstTable(Consumer<List<Integer>> listener) {
        table.onSelection(rows -> {
            if (list.getSelectionIndex() == 0) {
                listener.accept(rows);
            }
        });
    }

    private void pick() {
        Report.Part part = list.getSelectionIndex() < 0 ? null : parts.get(list.getSelectionIndex());
        layout.topControl = part instanceof Sheet ? table.control() : picture.control();
        stack.layout();
        if (part instanceof Sheet sheet) {
            table.show(sheet, sheet.columns());
        } else if (part instanceof Report.Figure figure) {
            picture.show(figure, figure.picture());
        } else {
            picture.clear();
        }
    }
}
