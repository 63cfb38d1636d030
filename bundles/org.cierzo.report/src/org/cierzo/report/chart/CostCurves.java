package org.cierzo.report.chart;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.network.catalogue.Catalogue;
import org.cierzo.network.catalogue.Choice;
import org.cierzo.network.catalogue.Equipment;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.catalogue.Sizing;
import org.cierzo.network.electrical.Electrics;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Picture;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYSeries;

/** The lifetime cost of each item of a catalogue against its load, with the economic limits and the line through them. */
public record CostCurves(Electrics electrics, Level level, double lossFactor, String currency) {
    private static final int STEPS = 60;

    public Picture picture() {
        return ChartPicture.of(this::chart);
    }

    private JFreeChart chart() {
        Catalogue catalogue = electrics.catalogue(level);
        double scale = level == Level.SUBSTATION ? 0.001 : 1;
        List<Catalogue.Limit> economic = catalogue.limits(lossFactor);
        DoubleStream limitsKw = economic.stream().mapToDouble(Catalogue.Limit::loadKw);
        double lastKw = limitsKw.filter(kw -> kw > 0).max().orElse(Double.MAX_VALUE);
        double widestKw = Math.min(catalogue.largest().capacityKw(), 1.5 * lastKw);
        String unit = level == Level.SUBSTATION ? "1,000 " + currency : currency + "/m";
        XYPlot plot = Charts.plot("Rated power carried (MW)", "Lifetime cost (" + unit + ")");
        XYSeries limits = new XYSeries("Economic limits");
        for (Catalogue.Limit limit : economic) {
            double cost = catalogue.lifetimeCost(new Choice(limit.item(), 1), limit.loadKw(), lossFactor);
            limits.add(limit.loadKw() / 1000, scale * cost);
        }
        Charts.addDots(plot, 0, limits, Colours.TEXT);
        Catalogue.Fit fit = catalogue.fit(lossFactor);
        Charts.addLine(plot, 1, curve("Linear fit", widestKw, kw -> scale * fit.at(kw)), Colours.GREY, 3);
        List<Equipment> items = catalogue.items();
        for (int i = 0; i < items.size(); i++) {
            Choice one = new Choice(items.get(i), 1);
            double endKw = Math.min(widestKw, one.capacityKw());
            XYSeries curve = curve(one.name(), endKw, kw -> scale * catalogue.lifetimeCost(one, kw, lossFactor));
            Charts.addLine(plot, 2 + i, curve, Colours.size(i, items.size()), 1.5f);
        }
        plot.getDomainAxis().setRange(0, widestKw / 1000);
        Choice widest = catalogue.choose(widestKw, lossFactor, Sizing.UPSIZED);
        plot.getRangeAxis().setRange(0, 1e-9 + 1.4 * scale * catalogue.lifetimeCost(widest, widestKw, lossFactor));
        return Charts.chart(plot, RectangleEdge.BOTTOM);
    }

    private static XYSeries curve(String name, double endKw, DoubleUnaryOperator cost) {
        XYSeries series = new XYSeries(name);
        IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> endKw * step / STEPS)
                .forEach(kw -> series.add(kw / 1000, cost.applyAsDouble(kw)));
        return series;
    }
}
