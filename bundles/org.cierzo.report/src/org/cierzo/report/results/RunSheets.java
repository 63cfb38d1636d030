package org.cierzo.report.results;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.cierzo.core.park.Position;
import org.cierzo.costs.CashFlow;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.document.Sheet.Cell;
import org.cierzo.study.compare.Moves;
import org.cierzo.study.compare.OpenedRun;
import org.cierzo.study.compare.RunComparison;
import org.cierzo.study.records.RunRecord;
import org.cierzo.study.records.Runs;

/** The tables of a comparison, with a column for each run. */
public record RunSheets(RunComparison comparison) {
    private static final Cell NONE = Cell.of("");

    public Sheet results() {
        Sheet sheet = sheet("Results", "Quantity");
        OpenedRun first = comparison.first();
        Function<OpenedRun, Optional<CashFlow>> flow = run -> run.best().cashFlow();
        addRow(sheet, "NPV", run -> Cell.of(flow.apply(run).map(CashFlow::npv).orElse(null), 0));
        addRow(
                sheet,
                "LCOE (per MWh)",
                flow.andThen(known ->
                        known.map(each -> Cell.of(each.lcoePerMwh(), 2)).orElse(NONE)));
        addNumbers(sheet, "Net energy (MWh a year)", 1, run -> run.best().netAepMwh());
        if (comparison.runs().size() > 1) {
            double firstMwh = first.best().netAepMwh();
            Function<OpenedRun, Cell> change = run -> Cell.change(run.best().netAepMwh() - firstMwh, 1);
            Function<OpenedRun, Cell> percent =
                    run -> Cell.change(100 * (run.best().netAepMwh() / firstMwh - 1), 3);
            addRow(sheet, "Difference (MWh a year)", run -> run == first ? NONE : change.apply(run));
            addRow(sheet, "Difference (%)", run -> run == first || firstMwh <= 0 ? NONE : percent.apply(run));
        }
        addNumbers(sheet, "Gross energy (MWh a year)", 1, run -> run.best().grossAepMwh());
        addNumbers(sheet, "Wake loss (%)", 2, run -> run.best().wakeLossPercent());
        addNumbers(sheet, "Capacity factor (%)", 2, run -> 100 * run.best().capacityFactor());
        addRow(sheet, "Score", run -> Cell.of(run.best().score(), 2));
        addRow(sheet, "On 360 directions (MWh a year)", asItRan(record -> Cell.of(record.aep360Mwh(), 1)));
        Predicate<RunRecord> robust = record -> record.request().objective().isRobust();
        addRow(
                sheet,
                "Robust objective (MWh a year)",
                asItRan(record -> robust.test(record) ? Cell.of(record.bestScore(), 1) : NONE));
        addRow(sheet, "Investment", run -> Cell.of(run.best().investment(), 0));
        addRow(sheet, "Gain on its start (%)", asItRan(record -> Cell.change(record.gainPercent(), 2)));
        addNumbers(sheet, "Turbines", 0, run -> run.park().ownTurbines().size());
        addRow(sheet, "Turbines moved", run -> run == first ? Cell.of("") : Cell.whole(moved(first, run)));
        addRow(sheet, "Feasible", run -> Cell.of(run.best().feasible() ? "yes" : "no"));
        addNumbers(sheet, "Evaluations", 0, run -> run.record().evaluations());
        addNumbers(sheet, "Time (s)", 1, run -> run.record().seconds());
        addRow(sheet, "Status", run -> Cell.of(Runs.status(run.record())));
        addRow(sheet, "Note", run -> Cell.of(run.label().note()));
        return sheet;
    }

    public Sheet differingSettings() {
        Sheet sheet = sheet("Settings that differ", "Setting");
        comparison.differingSettings().forEach((key, values) -> sheet.add(key, values.stream()));
        return sheet;
    }

    /** In the user's own time zone. */
    public static String started(RunRecord record) {
        try {
            return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT)
                    .format(Instant.parse(record.startedAt()).atZone(ZoneId.systemDefault()));
        } catch (DateTimeParseException e) {
            return record.startedAt();
        }
    }

    private static long moved(OpenedRun from, OpenedRun to) {
        List<Position> before = from.park().positions();
        return to.park().positions().stream()
                .filter(place -> before.stream().allMatch(other -> other.distanceM(place) > Moves.STAYED_M))
                .count();
    }

    private Sheet sheet(String title, String corner) {
        return new Sheet(title, new ArrayList<>())
                .add(corner, comparison.runs().stream().map(OpenedRun::name));
    }

    /** A figure from the record holds for the run's own basis alone, so it goes once the runs are scored alike. */
    private Function<OpenedRun, Cell> asItRan(Function<RunRecord, Cell> cell) {
        return run -> comparison.rescored() ? NONE : cell.apply(run.record());
    }

    private void addNumbers(Sheet sheet, String name, int decimals, ToDoubleFunction<OpenedRun> value) {
        addRow(sheet, name, run -> Cell.of(value.applyAsDouble(run), decimals));
    }

    /** A row that no run has a value for is left out. */
    private void addRow(Sheet sheet, String name, Function<OpenedRun, Cell> cell) {
        List<Cell> cells = comparison.runs().stream().map(cell).toList();
        if (cells.stream().anyMatch(each -> !each.text().isEmpty())) {
            sheet.add(name, cells.stream());
        }
    }
}
