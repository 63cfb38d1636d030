package org.cierzo.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.cierzo.report.draw.Colours;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BoxAndWhiskerRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.statistics.BoxAndWhiskerCalculator;
import org.jfree.data.statistics.BoxAndWhiskerItem;
import org.jfree.data.statistics.DefaultBoxAndWhiskerCategoryDataset;

/** Boxes from the lower quartile to the upper, with the median, and whiskers to the extremes. */
public final class BoxPlots {

    private BoxPlots() {}

    public static JFreeChart of(Map<String, List<Double>> samples, String axisTitle) {
        DefaultBoxAndWhiskerCategoryDataset data = new DefaultBoxAndWhiskerCategoryDataset();
        samples.forEach((name, values) -> {
            BoxAndWhiskerItem box = BoxAndWhiskerCalculator.calculateBoxAndWhiskerStatistics(values);
            Double least = Collections.min(values);
            Double most = Collections.max(values);
            Number median = box.getMedian();
            data.add(
                    new BoxAndWhiskerItem(
                            box.getMean(), median, box.getQ1(), box.getQ3(), least, most, least, most, List.of()),
                    "",
                    name);
        });
        BoxAndWhiskerRenderer renderer = new BoxAndWhiskerRenderer();
        renderer.setMeanVisible(false);
        renderer.setMaximumBarWidth(0.15);
        renderer.setWhiskerWidth(0.4);
        renderer.setUseOutlinePaintForWhiskers(true);
        renderer.setSeriesPaint(0, new Color(Colours.SKY_BLUE));
        renderer.setSeriesOutlinePaint(0, new Color(Colours.TEXT));
        CategoryAxis names = new CategoryAxis();
        names.setTickLabelFont(Charts.FONT);
        names.setMaximumCategoryLabelWidthRatio(0.4f);
        NumberAxis values = Charts.axis(axisTitle);
        values.setAutoRangeIncludesZero(false);
        values.setAutoRangeMinimumSize(1e-3);
        CategoryPlot plot = new CategoryPlot(data, names, values, renderer);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setOutlineVisible(false);
        plot.setRangeGridlinePaint(new Color(Colours.FAINT));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        JFreeChart chart = Charts.chart(plot, RectangleEdge.TOP);
        chart.removeLegend();
        return chart;
    }
}
