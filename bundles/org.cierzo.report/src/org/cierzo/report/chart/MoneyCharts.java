package org.cierzo.report.chart;

import java.util.Locale;
import java.util.Map;
import org.cierzo.core.text.Text;
import org.cierzo.costs.CashFlow;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Sensitivity;
import org.cierzo.report.draw.Colours;
import org.cierzo.study.records.RunRecord;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYSeries;

/** The charts of a project's worth. */
public final class MoneyCharts {
    private static final double MILLION = 1e6;

    private MoneyCharts() {}

    public static JFreeChart cashFlow(CashFlow flow, String currency) {
        XYSeries yearly = new XYSeries("Cash flow");
        XYSeries sum = new XYSeries("Its sum");
        XYSeries discounted = new XYSeries("Discounted sum");
        double total = 0;
        double present = 0;
        for (CashFlow.Year year : flow.years()) {
            total += year.flow();
            present += year.presentValue();
            yearly.add(year.year(), year.flow() / MILLION);
            sum.add(year.year(), total / MILLION);
            discounted.add(year.year(), present / MILLION);
        }
        XYPlot plot = countPlot("Year", Charts.axis("Million " + currency));
        plot.getDomainAxis().setRange(-0.6, flow.years().size() - 0.4);
        Charts.addLine(plot, 0, discounted, Colours.VERMILION, 2);
        Charts.addLine(plot, 1, sum, Colours.GREY, 1.5f);
        Charts.addBars(plot, 2, yearly, Colours.BLUE, 1);
        return Charts.chart(plot, RectangleEdge.TOP);
    }

    /** The present value of each item, for one design or for several by name. */
    public static JFreeChart breakdown(Map<String, Evaluation> designs) {
        Bars bars = new Bars("Present value (million "
                + designs.values().iterator().next().park().currency() + ")");
        designs.forEach((name, design) -> design.costs()
                .forEach(item -> bars.add(
                        item.name(), name, design.cashFlow().orElseThrow().presentValue(item) / MILLION)));
        return bars.sideBySide().chart();
    }

    public static JFreeChart tornado(Sensitivity sensitivity, String currency) {
        Bars bars = new Bars("Change in NPV (million " + currency + ")");
        String percent = Text.plain(sensitivity.percent()) + " %";
        sensitivity
                .swings()
                .forEach(swing -> bars.add(
                                swing.quantity(), "Down " + percent, (swing.downNpv() - sensitivity.npv()) / MILLION)
                        .add(swing.quantity(), "Up " + percent, (swing.upNpv() - sensitivity.npv()) / MILLION));
        return bars.chart();
    }

    /** The record must have counts. */
    public static JFreeChart counts(RunRecord record) {
        XYSeries found = new XYSeries("Best found with so many turbines");
        record.counts()
                .forEach(count -> found.add(count.turbines(), record.scale().factor() * count.score()));
        XYPlot plot = countPlot("Turbines", Charts.closeAxis(record.scale().title()));
        plot.getDomainAxis().setRange(found.getMinX() - 0.5, found.getMaxX() + 0.5);
        Charts.addDots(plot, 0, found, Colours.BLUE);
        Charts.addLine(plot, 1, found, Colours.BLUE, 1.5f);
        plot.getRenderer(1).setDefaultSeriesVisibleInLegend(false);
        return Charts.chart(plot, RectangleEdge.TOP);
    }

    private static XYPlot countPlot(String title, NumberAxis range) {
        XYPlot plot = Charts.plot(title, range);
        plot.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        return plot;
    }
}
