package org.cierzo.report.results;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.text.Text;
import org.cierzo.costs.CashFlow;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Sensitivity;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.document.Sheet.Cell;

/** The tables of a priced park. */
public record MoneySheets(Evaluation evaluation, CashFlow flow) {
    public static Optional<MoneySheets> of(Evaluation evaluation) {
        return evaluation.cashFlow().map(flow -> new MoneySheets(evaluation, flow));
    }

    public Sheet worth() {
        String currency = evaluation.park().currency();
        boolean equity = flow.finance().equity().isPresent();
        Sheet sheet = Sheet.of("Worth", "Quantity", "Value", "Unit")
                .add(equity ? "NPV of the equity" : "NPV", Cell.of(flow.npv(), 0), currency)
                .add("Investment", Cell.of(flow.investment(), 0), currency);
        add(
                sheet,
                equity ? "IRR of the equity" : "IRR",
                flow.irr().stream().map(rate -> 100 * rate).findFirst(),
                "%",
                "none, since no rate brings the NPV to zero");
        add(sheet, "LCOE", flow.lcoePerMwh(), currency + "/MWh", "none, since there is no energy");
        add(sheet, "Payback", flow.paybackYears(), "years", "never");
        add(sheet, "Discounted payback", flow.discountedPaybackYears(), "years", "never");
        return sheet.add("Price of energy", Cell.of(flow.finance().pricePerMwh(), 2), currency + "/MWh")
                .add("Discount rate", Cell.of(100 * flow.finance().discountRate(), 2), "%")
                .add("Life", Cell.whole(flow.finance().years()), "years");
    }

    public Sheet costs() {
        Sheet sheet = Sheet.of("Costs", "Item", "Amount" + unit(), "Paid", "Present value" + unit(), "Share (%)");
        double total =
                evaluation.costs().stream().mapToDouble(flow::presentValue).sum();
        evaluation
                .costs()
                .forEach(item -> sheet.add(
                        item.name(),
                        Cell.of(item.amount(), 0),
                        Text.id(item.due()).replace('-', ' '),
                        Cell.of(flow.presentValue(item), 0),
                        Cell.of(total > 0 ? 100 * flow.presentValue(item) / total : null, 1)));
        return sheet;
    }

    /** Its last column adds up to the NPV. */
    public Sheet cashFlow() {
        Map<String, ToDoubleFunction<CashFlow.Year>> columns = new LinkedHashMap<>();
        columns.put("Revenue", CashFlow.Year::revenue);
        columns.put("Yearly costs", CashFlow.Year::operation);
        columns.put("Capital", CashFlow.Year::capital);
        if (flow.finance().equity().isPresent()) {
            columns.put("Interest", CashFlow.Year::interest);
            columns.put("Principal", CashFlow.Year::principal);
            columns.put("Depreciation", CashFlow.Year::depreciation);
            columns.put("Tax", CashFlow.Year::tax);
        }
        columns.put("Cash flow", CashFlow.Year::flow);
        columns.put("Present value", CashFlow.Year::presentValue);
        Sheet sheet = Sheet.of(
                "Cash flow",
                Stream.concat(
                                Stream.of("Year", "Energy (MWh)"),
                                columns.keySet().stream().map(name -> name + unit()))
                        .toList());
        flow.years()
                .forEach(year -> sheet.add(Stream.concat(
                                Stream.of(Cell.whole(year.year()), Cell.of(year.energyMwh(), 0)),
                                columns.values().stream().map(column -> Cell.of(column.applyAsDouble(year) + 0.0, 0)))
                        .toArray()));
        return sheet;
    }

    public Sheet sensitivity(Sensitivity sensitivity) {
        String percent = Text.plain(sensitivity.percent()) + " %";
        Sheet sheet =
                Sheet.of("Sensitivity", "Quantity", "NPV, down " + percent + unit(), "NPV, up " + percent + unit());
        sensitivity
                .swings()
                .forEach(swing -> sheet.add(swing.quantity(), Cell.of(swing.downNpv(), 0), Cell.of(swing.upNpv(), 0)));
        return sheet;
    }

    /** A turbine's price is empty if its type has none of its own. */
    Sheet turbines() {
        Sheet sheet = Sheet.of(
                "Money by turbine",
                "Turbine",
                "Type",
                "Rating (kW)",
                "Hub (m)",
                "Machine" + unit(),
                "Tower" + unit(),
                "Net (MWh)",
                "Mean income" + unit());
        double perMwh = evaluation.netAepMwh() > 0 ? flow.meanRevenue() / evaluation.netAepMwh() : 0;
        evaluation.turbines().stream()
                .filter(result -> !result.turbine().neighbour())
                .forEach(result -> {
                    TurbineData turbine = result.turbine();
                    TurbineTypeData type = turbine.type().orElseThrow();
                    sheet.add(
                            turbine.name(),
                            type.markedName(),
                            Cell.of(type.ratedPowerKw(), 0),
                            Cell.of(turbine.hubHeightM(), 1),
                            Cell.of(type.price(), 0),
                            Cell.of(type.towerPricePerM() * turbine.hubHeightM(), 0),
                            Cell.of(result.netAepMwh(), 1),
                            Cell.of(perMwh * result.netAepMwh(), 0));
                });
        return sheet;
    }

    private String unit() {
        return " (" + evaluation.park().currency() + ")";
    }

    private static void add(Sheet sheet, String name, OptionalDouble value, String unit, String otherwise) {
        sheet.add(name, Cell.of(value, 2), value.isPresent() ? unit : otherwise);
    }
}
