package org.cierzo.costs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cierzo.core.Settings;
import org.cierzo.core.cost.CostItem;

/**
 * The terms of a project. Rates and growths are fractions a year, and the first year's amounts have not grown.
 *
 * @param equity present if the cash flow is that of the owners, after a loan and tax
 * @param simple whether costs after the start are left out
 */
public record Finance(
        int years,
        double discountRate,
        double pricePerMwh,
        double priceGrowth,
        double productionGrowth,
        double costGrowth,
        Optional<Equity> equity,
        boolean simple) {
    /**
     * After Falces (2015), equations 5.63 to 5.72.
     *
     * @param fees as a share of the loan, to which they are added
     */
    public record Equity(
            double debtShare,
            double interestRate,
            int loanYears,
            double fees,
            double depreciationRate,
            double taxRate) {}

    public static Finance of(Settings settings) {
        ToDoubleFunction<String> share = key -> settings.number(FinanceKeys.FINANCE_PREFIX + key) / 100;
        String method = settings.text("finance.method");
        boolean simple = method.equals("simple");
        ToDoubleFunction<String> growth = key -> simple ? 0 : share.applyAsDouble(key + "-growth");
        double fees = share.applyAsDouble("opening-fee") + share.applyAsDouble("management-fee");
        Equity equity = new Equity(
                share.applyAsDouble("debt"),
                share.applyAsDouble("interest"),
                settings.whole("finance.loan-years"),
                fees,
                share.applyAsDouble("depreciation"),
                share.applyAsDouble("tax"));
        return new Finance(
                settings.whole(FinanceKeys.LIFE),
                share.applyAsDouble("discount-rate"),
                settings.number(FinanceKeys.ENERGY_PRICE),
                growth.applyAsDouble("price"),
                growth.applyAsDouble("production"),
                growth.applyAsDouble("cost"),
                Optional.of(equity).filter(any -> method.equals("equity")),
                simple);
    }

    /** Summed year by year, so that no rate is a special case. */
    public CashFlow cashFlow(List<CostItem> items, double netAepMwh) {
        double investment = CostItem.total(items, CostItem.Due.AT_START);
        double operation = simple ? 0 : CostItem.total(items, CostItem.Due.YEARLY);
        double atEnd = simple ? 0 : CostItem.total(items, CostItem.Due.AT_END);
        Equity terms = equity.orElse(new Equity(0, 0, 1, 0, 0, 0));
        int loanYears = Math.min(years, terms.loanYears());
        double owed = terms.debtShare() * investment * (1 + terms.fees());
        double payment = owed / annuity(terms.interestRate(), loanYears);
        double undepreciated = Math.max(0, investment);
        double energyMwh = netAepMwh;
        double price = pricePerMwh;
        double factor = 1;
        List<CashFlow.Year> rows = new ArrayList<>(years + 1);
        rows.add(new CashFlow.Year(0, 0, 0, 0, investment, 0, -terms.debtShare() * investment, 0, 0, 1));
        for (int year = 1; year <= years; year++) {
            double interest = year <= loanYears ? terms.interestRate() * owed : 0;
            double principal = year <= loanYears ? payment - interest : 0;
            double depreciation = Math.min(undepreciated, terms.depreciationRate() * Math.max(0, investment));
            double capital = year == years ? atEnd : 0;
            double revenue = energyMwh * price;
            double tax = terms.taxRate() * Math.max(0, revenue - operation - interest - depreciation - capital);
            factor /= 1 + discountRate;
            rows.add(new CashFlow.Year(
                    year, energyMwh, revenue, operation, capital, interest, principal, depreciation, tax, factor));
            owed -= principal;
            undepreciated -= depreciation;
            energyMwh *= 1 + productionGrowth;
            price *= 1 + priceGrowth;
            operation *= 1 + costGrowth;
        }
        return new CashFlow(this, rows);
    }

    private static double annuity(double rate, int count) {
        double sum = 0;
        for (int year = 0; year < count; year++) {
            sum = (sum + 1) / (1 + rate);
        }
        return sum;
    }
}
