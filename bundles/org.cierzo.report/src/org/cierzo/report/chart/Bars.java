package org.cierzo.report.chart;

import java.awt.Color;
import java.util.stream.IntStream;
import org.cierzo.report.draw.Colours;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.DefaultCategoryDataset;

/** Bars by category, stacked unless asked otherwise. They lie, so that long names fit. */
public final class Bars {
    private final DefaultCategoryDataset data = new DefaultCategoryDataset();
    private final String axisTitle;
    private boolean stacked = true;

    public Bars(String axisTitle) {
        this.axisTitle = axisTitle;
    }

    public Bars add(String category, String series, double value) {
        data.addValue(value, series, category);
        return this;
    }

    public Bars sideBySide() {
        stacked = false;
        return this;
    }

    public JFreeChart chart() {
        BarRenderer renderer = stacked ? new StackedBarRenderer() : new BarRenderer();
        renderer.setItemMargin(0);
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setMaximumBarWidth(0.2);
        IntStream.range(0, data.getRowCount())
                .forEach(series -> renderer.setSeriesPaint(series, new Color(Colours.series(series))));
        JFreeChart chart = Charts.byCategory(data, 0.45f, Charts.axis(axisTitle), renderer);
        chart.getLegend().setVisible(data.getRowCount() > 1);
        return chart;
    }
}
