package org.cierzo.ui.results.internal;

import jakarta.annotation.PostConstruct;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.report.document.Report;
import org.cierzo.report.draw.Colours;
import org.cierzo.study.batch.Study;
import org.cierzo.ui.fields.ReportPanel;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.Images;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.Memory;
import org.eclipse.e4.ui.di.Focus;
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
        Supplier<List<Path>> choose = () -> Dialogs.filesToOpen("Open Study", List.of(Study.EXTENSION));
        Button open = Layouts.button(
                bar, "Open…", () -> choose.get().stream().limit(1).forEach(session::open));
        Button run = Layouts.button(bar, "Run Study", () -> session.run(Optional.empty()));
        Button spark = Layouts.button(
                bar, "On Spark…", () -> askMaster().ifPresent(master -> session.run(Optional.of(master))));
        Button stop = Layouts.button(bar, "Stop", session.queue()::stop);
        Button save = Layouts.button(bar, "Report…", () -> {
            Report report = session.report().orElseThrow();
            Dialogs.saveReport(SafeFiles.stem(session.file().orElseThrow()), task -> report);
        });

        Label state = Layouts.wide(Layouts.paragraph(bar), 100, SWT.DEFAULT);
        ReportPanel panel = new ReportPanel(page);
        page.addDisposeListener(event -> session.queue().stop());
        session.follow(() -> {
            if (page.isDisposed()) {
                return;
            }
            Stream.of(create, open)
                    .forEach(button -> button.setEnabled(!session.queue().isRunning()));
            run.setEnabled(!session.queue().isRunning() && session.file().isPresent());
            spark.setEnabled(run.getEnabled());
            stop.setEnabled(session.queue().isRunning());
            save.setEnabled(session.report().isPresent());
            Layouts.setText(state, session.state());
            state.setToolTipText(session.file().map(Path::toString).orElse(null));
            state.setForeground(session.queue().failure().isPresent() ? Images.colour(Colours.RED) : null);
            Report report = session.report().orElse(new Report("", List.of()));
            if (!report.equals(page.getData())) {
                page.setData(report);
                panel.show(report);
            }
        });
    }

    private static Optional<String> askMaster() {
        String last = Memory.get(MASTER).stream().findFirst().orElse("spark://localhost:7077");
        Optional<String> master = Dialogs.askText(
                        "Run on Spark", "The cluster's master. SPARK_HOME must name your copy of Spark.", last, null)
                .map(String::strip);

        master.ifPresent(given -> Memory.put(MASTER, List.of(given)));
        return master;
    }

    @Focus
    public void focus() {
        page.setFocus();
    }
}
