package org.cierzo.report.chart;

import java.awt.Color;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.cierzo.report.draw.Colours;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.renderer.category.BoxAndWhiskerRenderer;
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
        JFreeChart chart = Charts.byCategory(data, 0.4f, Charts.closeAxis(axisTitle), renderer);
        chart.removeLegend();
        return chart;
    }
}
