package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cierzo.core.registry.Catalog;
import org.cierzo.costs.CashFlow;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Sensitivity;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.results.MoneySheets;

/** The worth of a priced park, as JSON and as text. */
final class MoneyOutput {
    private MoneyOutput() {}

    /** What does not exist is null. */
    static Map<String, Object> json(Evaluation evaluation, CashFlow flow, Catalog catalog) {
        Map<String, Object> json =
                Json.object("npv", flow.npv(), "irr", orNull(flow.irr()), "lcoe", orNull(flow.lcoePerMwh()));
        json.put("payback_years", orNull(flow.paybackYears()));
        json.put("discounted_payback_years", orNull(flow.discountedPaybackYears()));
        json.put("cash_flow", flow.years().stream().map(MoneyOutput::json).toList());
        json.put(
                "sensitivity",
                Sensitivity.of(evaluation, catalog).swings().stream()
                        .map(swing -> Json.object(
                                "quantity", swing.quantity(), "down_npv", swing.downNpv(), "up_npv", swing.upNpv()))
                        .toList());
        return json;
    }

    static void print(PrintWriter out, MoneySheets sheets, Catalog catalog) {
        for (Sheet sheet : List.of(
                sheets.costs(), sheets.cashFlow(), sheets.sensitivity(Sensitivity.of(sheets.evaluation(), catalog)))) {
            TextTable.print(out, sheet);
            out.println();
        }
    }

    private static Map<String, Object> json(CashFlow.Year year) {
        Map<String, Object> json =
                Json.object("year", year.year(), "energy_mwh", year.energyMwh(), "revenue", year.revenue());
        json.putAll(Json.object("operation", year.operation(), "capital", year.capital(), "interest", year.interest()));
        json.putAll(Json.object(
                "principal", year.principal() + 0.0, "depreciation", year.depreciation(), "tax", year.tax()));
        json.putAll(Json.object("flow", year.flow(), "present_value", year.presentValue()));
        return json;
    }

    private static Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
