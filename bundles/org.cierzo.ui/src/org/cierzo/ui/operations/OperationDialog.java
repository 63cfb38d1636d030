package org.cierzo.ui.operations;

import java.util.List;
import java.util.stream.Collectors;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.registry.Contribution;
import org.cierzo.report.document.Report;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.fields.ReportPanel;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.Notice;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The dialog of an operation that has none of its own: its declared options, and then its report. */
public final class OperationDialog extends Dialog {
    private static final int WIDTH_PX = 760;
    private static final int REPORT_PX = 300;

    private final ParkDocument document;
    private final Contribution<?> operation;
    private FieldForm<ParkDocument> form;
    private Notice notice;
    private Label words;
    private ReportPanel panel;
    private Report report;

    public OperationDialog(ParkDocument document, Contribution<?> operation) {
        super(Dialogs.shell());
        this.document = document;
        this.operation = operation;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(operation.name());
        Composite area = (Composite) super.createDialogArea(parent);
        form = new FieldForm<ParkDocument>(area, Committer.AT_ONCE).inColumns(2);
        Layouts.wide(form.control());
        form.show(Operations.fields(document, operation.id()), List.of(document));
        notice = new Notice(area);
        words = Layouts.paragraph(area);
        Layouts.setText(words, operation.description());
        panel = new ReportPanel(Layouts.filling(Layouts.column(area), WIDTH_PX, REPORT_PX));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CLIENT_ID, "Save Report…", false).setEnabled(false);
        createButton(parent, IDialogConstants.OK_ID, "Run", true);
        createButton(parent, IDialogConstants.CANCEL_ID, "Close", false);
    }

    @Override
    protected void buttonPressed(int button) {
        Committer.flush();
        if (button == IDialogConstants.CLIENT_ID) {
            Dialogs.saveReport(document, task -> report);
        } else if (button != IDialogConstants.OK_ID) {
            super.buttonPressed(button);
        } else if (!form.hasError() && notice.attempt(() -> report = Operations.perform(document, operation.id()))) {
            Layouts.setText(
                    words,
                    report.all(Report.Paragraph.class)
                            .map(Report.Paragraph::text)
                            .collect(Collectors.joining(" ")));
            panel.show(report);
            getButton(IDialogConstants.CLIENT_ID).setEnabled(true);
        }
    }
}
