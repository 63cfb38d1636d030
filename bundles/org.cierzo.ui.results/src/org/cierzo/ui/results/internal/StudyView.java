package org.cierzo.ui.results.internal;

import jakarta.annotation.PostConstruct;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.ReportFiles;
import org.cierzo.report.draw.Colours;
import org.cierzo.study.batch.Study;
import org.cierzo.ui.fields.ReportPanel;
import org.cierzo.ui.files.Dialogs;
import org.cierzo.ui.files.Memory;
import org.cierzo.ui.widgets.Images;
import org.cierzo.ui.widgets.Layouts;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Opens and runs a study, and shows its results. */
public final class StudyView {

    private static final String MASTER = "spark";

    private Composite page;

    @PostConstruct
    public void create(Composite parent) {
        StudySession session = StudySession.ONLY;
        page = Layouts.page(parent);
        Composite bar = Layouts.wide(Layouts.grid(page, 7));
        Button create = Layouts.button(bar, "New…", StudyWizard::open);
        Button open = Layouts.button(
                bar,
                "Open…",
                () -> Dialogs.filesToOpen("Open Study", List.of(Study.EXTENSION)).stream()
                        .findFirst()
                        .ifPresent(file -> session.open(file, false)));
        Button run = Layouts.button(
                bar, "Run Study", () -> session.open(session.file().orElseThrow(), true));
        Button spark = Layouts.button(bar, "On Spark…", () -> askMaster().ifPresent(session::runOnSpark));
        Button stop = Layouts.button(bar, "Stop", session::stop);
        Button save = Layouts.button(bar, "Report…", () -> {
            Report report = session.report().value().orElseThrow();
            Dialogs.save(
                    "Save Report",
                    SafeFiles.stem(session.file().orElseThrow()),
                    ReportFiles.ENDINGS,
                    file -> ReportFiles.save(report, file));
        });
        Label state = Layouts.paragraph(bar);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(100, SWT.DEFAULT)
                .applyTo(state);
        ReportPanel panel = new ReportPanel(page);
        page.addDisposeListener(event -> session.stop());
        session.follow(() -> {
            if (page.isDisposed()) {
                return;
            }
            Stream.of(create, open).forEach(button -> button.setEnabled(!session.isBusy()));
            run.setEnabled(!session.isBusy() && session.file().isPresent());
            spark.setEnabled(run.getEnabled());
            stop.setEnabled(session.isBusy());
            save.setEnabled(session.report().value().isPresent());
            Layouts.setText(state, session.state());
            state.setToolTipText(session.file().map(Path::toString).orElse(null));
            state.setForeground(session.report().cause().isPresent() ? Images.colour(Colours.RED) : null);
            Report report = session.report().value().orElse(new Report("", List.of()));
            if (!report.equals(page.getData())) {
                page.setData(report);
                panel.show(report);
            }
        });
    }

    private static Optional<String> askMaster() {
        InputDialog dialog = new InputDialog(
                Dialogs.shell(),
                "Run on Spark",
                "The cluster's master. SPARK_HOME must name your copy of Spark.",
                Memory.get(MASTER).stream().findFirst().orElse("spark://localhost:7077"),
                null);
        Optional<String> master =
                dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
        master.ifPresent(given -> Memory.put(MASTER, List.of(given)));
        return master;
    }

    @Focus
    public void focus() {
        page.setFocus();
    }
}
