package org.cierzo.report.results;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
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

    public Sheet results() {
        Sheet sheet = sheet("Results", "Quantity");
        OpenedRun first = comparison.first();
        addRow(
                sheet,
                "NPV",
                run -> Cell.of(run.best().cashFlow().map(CashFlow::npv).orElse(null), 0));
        addRow(
                sheet,
                "LCOE (per MWh)",
                run -> run.best()
                        .cashFlow()
                        .map(flow -> Cell.of(flow.lcoePerMwh(), 2))
                        .orElse(Cell.of("")));
        addNumbers(sheet, "Net energy (MWh a year)", 1, run -> run.best().netAepMwh());
        if (comparison.runs().size() > 1) {
            addRow(
                    sheet,
                    "Difference (MWh a year)",
                    run -> run == first
                            ? Cell.of("")
                            : Cell.change(run.best().netAepMwh() - first.best().netAepMwh(), 1));
            addRow(
                    sheet,
                    "Difference (%)",
                    run -> run == first || first.best().netAepMwh() <= 0
                            ? Cell.of("")
                            : Cell.change(
                                    100 * (run.best().netAepMwh() / first.best().netAepMwh() - 1), 3));
        }
        addNumbers(sheet, "Gross energy (MWh a year)", 1, run -> run.best().grossAepMwh());
        addNumbers(sheet, "Wake loss (%)", 2, run -> run.best().wakeLossPercent());
        addNumbers(sheet, "Capacity factor (%)", 2, run -> 100 * run.best().capacityFactor());
        addRow(sheet, "Score", run -> Cell.of(run.best().score(), 2));
        addRow(
                sheet,
                "On 360 directions (MWh a year)",
                run -> Cell.of(comparison.rescored() ? null : run.record().aep360Mwh(), 1));
        addRow(
                sheet,
                "Robust objective (MWh a year)",
                run -> Cell.of(
                        run.record().request().objective().isRobust()
                                ? run.record().bestScore()
                                : null,
                        1));
        addRow(sheet, "Investment", run -> Cell.of(run.best().investment(), 0));
        addRow(sheet, "Gain on its start (%)", run -> Cell.change(run.record().gainPercent(), 2));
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
        comparison
                .differingSettings()
                .forEach((key, values) ->
                        sheet.add(Stream.concat(Stream.of(key), values.stream()).toArray()));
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
        return Sheet.of(
                title,
                Stream.concat(Stream.of(corner), comparison.runs().stream().map(OpenedRun::name))
                        .toList());
    }

    private void addNumbers(Sheet sheet, String name, int decimals, ToDoubleFunction<OpenedRun> value) {
        addRow(sheet, name, run -> Cell.of(value.applyAsDouble(run), decimals));
    }

    /** A row that no run has a value for is left out. */
    private void addRow(Sheet sheet, String name, Function<OpenedRun, Cell> cell) {
        List<Cell> cells = comparison.runs().stream().map(cell).toList();
        if (cells.stream().anyMatch(each -> !each.text().isEmpty())) {
            sheet.add(Stream.concat(Stream.of(Cell.of(name)), cells.stream()).toArray());
        }
    }
}
