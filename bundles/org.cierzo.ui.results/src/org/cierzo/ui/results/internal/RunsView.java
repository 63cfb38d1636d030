package org.cierzo.ui.results.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cierzo.app.documents.Document;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.app.operations.OperationQueue;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Text;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.results.RunSheets;
import org.cierzo.study.records.RunRecord;
import org.cierzo.study.records.Runs;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldTable;
import org.cierzo.ui.operations.SearchState;
import org.cierzo.ui.widgets.EditTarget;
import org.cierzo.ui.widgets.Images;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.Menus;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Lists the runs of a park or a plant, wherever they were made, and steers the queue. */
public final class RunsView extends RunsPart {

    private static final int POLL_MS = 2000;

    private static final Field<Runs.Entry> WAKE_MODEL = text("Wake model", RunRecord::wakeModel);
    private static final List<Field<Runs.Entry>> FIELDS = List.of(
            Field.shown(
                    "Name",
                    entry -> (entry.damage().isPresent() ? "⚠ " : "")
                            + entry.label().name()),
            number("Best", "", record -> Text.fixed(record.scale().factor() * record.bestScore(), 3)),
            text("Unit", record -> record.scale().unit().replace(" a year", "")),
            Field.shown("Status", Runs.Entry::status),
            number("Gain", "%", record -> Text.signed(record.gainPercent(), 2)),
            text("Optimiser", RunRecord::optimizer),
            WAKE_MODEL,
            text("Objective", RunRecord::objective),
            number("Seed", "", record -> Long.toString(record.seed())),
            number("Time", "s", record -> Text.fixed(record.seconds(), 1)),
            text("Started", RunSheets::started),
            Field.shown("Note", entry -> entry.label().note()));

    @Override
    void build(Composite parent, Document<?> document, DocumentRuns runs) {
        List<Field<Runs.Entry>> fields =
                Lists.filter(FIELDS, field -> field != WAKE_MODEL || document instanceof ParkDocument);
        RunActions actions = new RunActions(document, runs);
        Composite page = Layouts.page(parent);
        Composite top = Layouts.wide(Layouts.grid(page, 3));
        if (document instanceof ParkDocument park) {
            Layouts.button(top, "New Run…", () -> new RunDialog(park).open());
        } else {
            Layouts.button(top, "Size", document::search);
        }
        Button menu = Menus.button(top, "Selected", actions::offered, Runnable::run);
        var filter = Layouts.wide(new org.eclipse.swt.widgets.Text(top, SWT.SEARCH | SWT.ICON_CANCEL));
        filter.setMessage("Filter");
        FieldTable<Runs.Entry> table = new FieldTable<Runs.Entry>(page, Committer.AT_ONCE).sortable();
        Layouts.filling(table.control());
        table.menu().offer(actions::offered);
        Runnable choose = () -> runs.choose(Lists.map(table.selection(), Runs.Entry::folder));
        table.table().addListener(SWT.Selection, event -> choose.run());
        new RunsTarget(table, choose, actions).attachTo(table.table());
        Label count = Layouts.paragraph(page);
        addQueue(page, document);
        Runnable refresh = () -> {
            List<Runs.Entry> shown = Lists.filter(runs.entries(), entry -> matches(entry, filter.getText()));
            if (!shown.equals(count.getData())) {
                count.setData(shown);
                table.show(fields, shown);
            }
            table.select(runs.chosen());
            menu.setEnabled(!runs.chosen().isEmpty());
            long damaged = runs.entries().stream()
                    .filter(entry -> entry.damage().isPresent())
                    .count();
            Layouts.setText(
                    count,
                    (shown.size() < runs.entries().size() ? shown.size() + " of " : "")
                            + Text.count(runs.entries().size(), "run")
                            + (damaged > 0 ? ", " + damaged + " damaged" : ""));
        };
        filter.addModifyListener(event -> refresh.run());
        runs.follow(page, refresh);
        UiThread.listen(page, document, runs::reload, Topic.FILE);
        runs.reload();
        poll(page, runs::reload);
    }

    private static void addQueue(Composite page, Document<?> document) {
        OperationQueue<?, ?> search = document.searches();

        Label state = Layouts.paragraph(page);
        Composite bar = Layouts.bar(page);
        Button pause = Layouts.button(bar, "Pause", () -> search.setPaused(!search.isPaused()));
        Layouts.button(bar, "Stop", search::stop);
        Button clear = Layouts.button(bar, "Clear Queue", search::clear);
        Runnable refresh = () -> {
            Optional<String> text =
                    document instanceof ParkDocument park ? SearchState.describe(park.searches()) : search.failure();
            Layouts.setText(state, text.orElse(""));
            state.setForeground(search.failure().isPresent() ? Images.colour(Colours.RED) : null);
            Layouts.setShown(state, text.isPresent());
            Layouts.setShown(bar, search.isRunning());
            pause.setText(search.isPaused() ? "Go on" : "Pause");
            clear.setEnabled(search.waiting() > 0);
        };
        UiThread.follow(page, document, refresh, Topic.RUN);
    }

    /** Other processes record runs too. */
    private static void poll(Control page, Runnable reload) {
        page.getDisplay().timerExec(POLL_MS, () -> {
            if (!page.isDisposed()) {
                if (page.isVisible()) {
                    reload.run();
                }
                poll(page, reload);
            }
        });
    }

    /** Each word must stand in some column. */
    private static boolean matches(Runs.Entry entry, String words) {
        return words.isBlank()
                || Stream.of(Text.lower(words).split(" +"))
                        .allMatch(word -> FIELDS.stream()
                                .anyMatch(field ->
                                        Text.lower(field.read().apply(entry)).contains(word)));
    }

    private static Field<Runs.Entry> text(String label, Function<RunRecord, String> read) {
        return Field.shown(label, entry -> entry.record().map(read).orElse(""));
    }

    private static Field<Runs.Entry> number(String label, String unit, Function<RunRecord, String> read) {
        return Field.shown(label, unit, entry -> entry.record().map(read).orElse(""));
    }

    /** The Edit commands go to the runs, and not to the park behind them. */
    private record RunsTarget(FieldTable<Runs.Entry> table, Runnable choose, RunActions actions) implements EditTarget {
        @Override
        public void copy() {
            table.copy();
        }

        @Override
        public void delete() {
            actions.delete();
        }

        @Override
        public void selectAll() {
            table.table().selectAll();
            choose.run();
        }
    }
}
