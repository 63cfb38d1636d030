package org.cierzo.design.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.cierzo.core.Settings;
import org.cierzo.core.cost.CostItem;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Option;
import org.cierzo.core.text.Text;
import org.cierzo.costs.CashFlow;
import org.cierzo.costs.Finance;
import org.cierzo.costs.FinanceKeys;

/**
 * How the NPV moves when one quantity goes down and up, with the design as it is.
 *
 * @param swings the widest first
 */
public record Sensitivity(double npv, double percent, List<Swing> swings) {
    /** The NPV with one quantity moved down, and up. */
    public record Swing(String quantity, double downNpv, double upNpv) {}

    /** The evaluation must have a cash flow. Energy and its price go through the evaluators, since costs may follow them. */
    public static Sensitivity of(Evaluation evaluation, Catalog catalog) {
        ParkSnapshot park = evaluation.park();
        Settings settings = catalog.parkSettings(park.settings());
        double share = settings.number("finance.swing") / 100;
        Finance finance = evaluation.cashFlow().orElseThrow().finance();
        Map<String, DoubleFunction<CashFlow>> changes = new LinkedHashMap<>();
        double netMwh = evaluation.netAepMwh();
        FinancialResult present = evaluation.financialResult();
        BiFunction<ParkSnapshot, Double, CashFlow> priced =
                (other, mwh) -> present.priced(other, mwh, catalog).cashFlow().orElseThrow();
        changes.put("Energy", factor -> priced.apply(park, factor * netMwh));
        for (Option option : catalog.parkOptions()) {
            if (List.of(FinanceKeys.ENERGY_PRICE, FinanceKeys.DISCOUNT_RATE, FinanceKeys.LIFE)
                            .contains(option.id())
                    || finance.equity().isPresent()
                            && List.of("finance.interest", "finance.tax").contains(option.id())) {
                double value = settings.number(option.id());
                changes.put(option.label(), factor -> priced.apply(scaled(park, option, value * factor), netMwh));
            }
        }
        Map<String, Predicate<CostItem>> groups = Map.of(
                "Price of the turbines",
                item -> item.name().equals(CostItem.TURBINES),
                "Other investment",
                item -> item.due() == CostItem.Due.AT_START && !item.name().equals(CostItem.TURBINES),
                "Yearly costs",
                item -> item.due() == CostItem.Due.YEARLY);
        new TreeMap<>(groups)
                .forEach((name, member) -> changes.put(name, factor -> {
                    List<CostItem> costs = new ArrayList<>(evaluation.costs());
                    costs.replaceAll(item ->
                            member.test(item) ? new CostItem(item.name(), factor * item.amount(), item.due()) : item);
                    return finance.cashFlow(costs, netMwh);
                }));
        List<Swing> swings = new ArrayList<>();
        changes.forEach((name, flow) -> swings.add(new Swing(
                name, flow.apply(1 - share).npv(), flow.apply(1 + share).npv())));
        swings.removeIf(swing -> swing.downNpv() == swing.upNpv());
        swings.sort(Comparator.comparingDouble(swing -> -Math.abs(swing.upNpv() - swing.downNpv())));
        return new Sensitivity(evaluation.cashFlow().orElseThrow().npv(), 100 * share, List.copyOf(swings));
    }

    private static ParkSnapshot scaled(ParkSnapshot park, Option option, double value) {
        double within = Math.max(
                option.minimum().orElse(value), Math.min(option.maximum().orElse(value), value));
        return park.withSetting(
                option.id(), Text.plain(option.type() == Option.Type.INTEGER ? Math.rint(within) : within));
    }
}
