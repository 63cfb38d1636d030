package org.cierzo.report.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cierzo.core.cost.CostItem;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.text.Text;
import org.cierzo.costs.CashFlow;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Sensitivity;
import org.cierzo.report.document.Columns;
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
        OptionalDouble irrPercent = flow.irr().stream().map(rate -> 100 * rate).findFirst();
        add(sheet, equity ? "IRR of the equity" : "IRR", irrPercent, "%", "none, since no rate brings the NPV to zero");
        add(sheet, "LCOE", flow.lcoePerMwh(), currency + "/MWh", "none, since there is no energy");
        add(sheet, "Payback", flow.paybackYears(), "years", "never");
        add(sheet, "Discounted payback", flow.discountedPaybackYears(), "years", "never");
        return sheet.add("Price of energy", Cell.of(flow.finance().pricePerMwh(), 2), currency + "/MWh")
                .add("Discount rate", Cell.of(100 * flow.finance().discountRate(), 2), "%")
                .add("Life", Cell.whole(flow.finance().years()), "years");
    }

    public Sheet costs() {
        double total =
                evaluation.costs().stream().mapToDouble(flow::presentValue).sum();
        return new Columns<>("Costs", evaluation.costs())
                .text("Item", CostItem::name)
                .number("Amount" + unit(), 0, CostItem::amount)
                .text("Paid", item -> Text.id(item.due()).replace('-', ' '))
                .number("Present value" + unit(), 0, flow::presentValue)
                .cells("Share (%)", item -> Cell.of(total > 0 ? 100 * flow.presentValue(item) / total : null, 1))
                .sheet();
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
        Columns<CashFlow.Year> table = new Columns<>("Cash flow", flow.years());
        table.number("Year", 0, CashFlow.Year::year).number("Energy (MWh)", 0, CashFlow.Year::energyMwh);
        columns.forEach((name, amount) -> table.number(name + unit(), 0, year -> amount.applyAsDouble(year) + 0.0));
        return table.sheet();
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
        double perMwh = evaluation.netAepMwh() > 0 ? flow.meanRevenue() / evaluation.netAepMwh() : 0;
        List<Evaluation.TurbineYield> own = evaluation.turbines().stream()
                .filter(result -> !result.turbine().neighbour())
                .toList();
        Function<Evaluation.TurbineYield, TurbineTypeData> type =
                result -> result.turbine().type().orElseThrow();
        ToDoubleFunction<Evaluation.TurbineYield> hubM =
                result -> result.turbine().hubHeightM();
        return new Columns<>("Money by turbine", own)
                .text("Turbine", result -> result.turbine().name())
                .text("Type", type.andThen(TurbineTypeData::markedName))
                .number("Rating (kW)", 0, result -> type.apply(result).ratedPowerKw())
                .number("Hub (m)", 1, hubM)
                .cells("Machine" + unit(), result -> Cell.of(type.apply(result).price(), 0))
                .number("Tower" + unit(), 0, each -> type.apply(each).towerPricePerM() * hubM.applyAsDouble(each))
                .number("Net (MWh)", 1, Evaluation.TurbineYield::netAepMwh)
                .number("Mean income" + unit(), 0, result -> perMwh * result.netAepMwh())
                .sheet();
    }

    private String unit() {
        return " (" + evaluation.park().currency() + ")";
    }

    private static void add(Sheet sheet, String name, OptionalDouble value, String unit, String otherwise) {
        sheet.add(name, Cell.of(value, 2), value.isPresent() ? unit : otherwise);
    }
}
