package org.cierzo.report.tests;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.text.Text;
import org.cierzo.report.chart.ChartPicture;
import org.cierzo.report.chart.Charts;
import org.cierzo.report.draw.Colours;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYSeries;

/** Reference values beside those of each model. NaN marks a gap. */
record Comparison(
        String title,
        String xTitle,
        String yTitle,
        double[] x,
        String referenceName,
        double[] reference,
        Map<String, double[]> ofModel) {
    private static final int[] COLOURS = {
        Colours.BLUE, Colours.ORANGE, Colours.GREEN, Colours.VERMILION, Colours.PURPLE, Colours.SKY_BLUE
    };
    private static final int PANEL_WIDTH_PX = 520;
    private static final int PANEL_HEIGHT_PX = 340;

    /** As "RMS (mean)" of the model's excess over the reference, from an index on. */
    String error(String model, int first) {
        double[] errors = IntStream.range(first, x.length)
                .mapToDouble(i -> ofModel.get(model)[i] - reference[i])
                .filter(Double::isFinite)
                .toArray();
        return Text.fixed(
                        Math.sqrt(DoubleStream.of(errors)
                                .map(error -> error * error)
                                .average()
                                .orElseThrow()),
                        1) + " ("
                + Text.signed(DoubleStream.of(errors).average().orElseThrow(), 1) + ")";
    }

    /** Two panels on one scale, each with half of the models, since more lines could not be told apart. */
    byte[] png() {
        List<String> models = List.copyOf(ofModel.keySet());
        int half = (models.size() + 1) / 2;
        DoubleSummaryStatistics range = Stream.concat(Stream.of(reference), ofModel.values().stream())
                .flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .summaryStatistics();
        List<JFreeChart> panels = Stream.of(models.subList(0, half), models.subList(half, models.size()))
                .map(this::panel)
                .toList();
        panels.forEach(panel -> panel.getXYPlot().getRangeAxis().setRangeWithMargins(range.getMin(), range.getMax()));
        return new ChartPicture(() -> panels)
                .bitmap(2 * PANEL_WIDTH_PX, PANEL_HEIGHT_PX, 1)
                .png();
    }

    private JFreeChart panel(List<String> models) {
        XYPlot plot = Charts.plot(xTitle, yTitle);
        ((NumberAxis) plot.getDomainAxis()).setAutoRangeIncludesZero(false);
        plot.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        Charts.addDots(plot, 0, series(referenceName, reference), Colours.TEXT);
        for (int i = 0; i < models.size(); i++) {
            Charts.addLine(
                    plot,
                    i + 1,
                    series(models.get(i).replace("wake.", ""), ofModel.get(models.get(i))),
                    COLOURS[i],
                    1.5f);
        }
        return Charts.chart(plot, RectangleEdge.TOP);
    }

    private XYSeries series(String name, double[] values) {
        XYSeries series = new XYSeries(name);
        IntStream.range(0, x.length).filter(i -> Double.isFinite(values[i])).forEach(i -> series.add(x[i], values[i]));
        return series;
    }
}
