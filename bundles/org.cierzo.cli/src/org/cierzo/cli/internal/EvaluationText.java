package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.LossBreakdown;
import org.cierzo.design.evaluation.Sensitivity;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.results.MoneySheets;

/** An evaluation as text. */
record EvaluationText(Evaluation evaluation, Catalog catalog) {
    private static final String UNIT = "MWh a year";

    void print(PrintWriter out) {
        turbines().print(out, "");
        out.println();
        sectors().print(out, "");
        out.println();
        printHeading(out);
        out.println();
        TextTable table = totals();
        Optional<MoneySheets> money = MoneySheets.of(evaluation);
        if (money.isPresent()) {
            Sheet sensitivity = money.get().sensitivity(Sensitivity.of(evaluation, catalog));
            TextTable.printAll(out, Stream.of(money.get().costs(), money.get().cashFlow(), sensitivity));
        } else {
            String currency = evaluation.park().currency();
            evaluation.costs().forEach(item -> table.row(item.name(), Text.fixed(item.amount(), 0), currency));
        }
        table.row("Feasible", evaluation.feasible() ? "yes" : "no").print(out, "");
        money.ifPresent(sheets -> {
            out.println();
            TextTable.print(out, sheets.worth());
        });
        ProblemText.print(out, evaluation.problems());
    }

    void printHeading(PrintWriter out) {
        Map<String, String> settings = evaluation.park().settings();
        Contribution<?> model = catalog.wakeModel(settings);
        String name = evaluation.park().name();
        out.println((name.isEmpty() ? "" : name + ": ")
                + Text.count(evaluation.park().ownTurbines().size(), "turbine") + ", "
                + Text.rounded(evaluation.ratedPowerKw() / 1000, 5) + " MW");
        out.println("Wake model " + model.id() + ": "
                + Lists.join(model.settings(settings).values().entrySet(), Object::toString, " "));
    }

    private TextTable turbines() {
        TextTable table = new TextTable("lrrrrrrr")
                .row("Turbine", "x (m)", "y (m)", "Wind (m/s)", "Gross (MWh)", "Waked (MWh)", "Wake loss", "Net (MWh)");
        for (Evaluation.TurbineYield result : evaluation.turbines()) {
            TurbineData turbine = result.turbine();
            String x = Text.format("%.1f", turbine.position().x());
            String y = Text.format("%.1f", turbine.position().y());
            String wind = Text.fixed(result.meanSpeedMs(), 2);
            if (turbine.neighbour()) {
                table.row(turbine.name(), x, y, wind, "neighbour");
            } else {
                String gross = Text.fixed(result.grossAepMwh(), 1);
                String waked = Text.fixed(result.aepMwh(), 1);
                String loss = Text.fixed(result.wakeLossPercent(), 2) + " %";
                table.row(turbine.name(), x, y, wind, gross, waked, loss, Text.fixed(result.netAepMwh(), 1));
            }
        }
        return table;
    }

    private TextTable sectors() {
        TextTable table = new TextTable("rrrr").row("From (°)", "Gross (MWh)", "Waked (MWh)", "Wake loss");
        for (Evaluation.SectorYield sector : evaluation.sectors()) {
            table.row(
                    Text.rounded(sector.centreDeg(), 5),
                    Text.fixed(sector.grossAepMwh(), 1),
                    Text.fixed(sector.aepMwh(), 1),
                    Text.fixed(sector.wakeLossPercent(), 2) + " %");
        }
        return table;
    }

    private TextTable totals() {
        TextTable table = new TextTable("lrl").row("Gross energy", Text.fixed(evaluation.grossAepMwh(), 3), UNIT);
        for (LossBreakdown.Loss loss : evaluation.lossBreakdown().losses()) {
            String share = " (" + Text.fixed(loss.percent(), 2) + " %)";
            table.row("  " + loss.name(), Text.signed(-loss.mwh(), 3), UNIT + share);
        }
        String median = evaluation.uncertainty().isPresent() ? " (P50)" : "";
        table.row("Net energy", Text.fixed(evaluation.netAepMwh(), 3), UNIT + median);
        evaluation.uncertainty().ifPresent(known -> {
            known.parts().forEach(part -> table.row("  " + part.name(), "±" + Text.fixed(part.mwh(), 0), UNIT));
            String period = ", over " + Text.count(known.years(), "year");
            table.row("Standard deviation", "±" + Text.fixed(known.sigmaMwh(), 0), UNIT + period);
            table.row("P75", Text.fixed(known.p75Mwh(), 0), UNIT).row("P90", Text.fixed(known.p90Mwh(), 0), UNIT);
        });
        table.row("Capacity factor", Text.fixed(100 * evaluation.capacityFactor(), 2), "%");
        table.row("Park efficiency", Text.fixed(100 * evaluation.parkEfficiency(), 2), "%");
        evaluation.score().ifPresent(score -> {
            table.row("Energy as one row", Text.fixed(evaluation.rowAepMwh().orElseThrow(), 3), UNIT);
            table.row("Score", Text.fixed(score, 2), "of 100");
        });
        return table;
    }
}
