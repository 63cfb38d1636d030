package org.cierzo.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Supplier;
import org.cierzo.core.text.Text;
import org.cierzo.report.draw.Bitmap;
import org.cierzo.report.draw.Picture;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.jfree.data.xy.IntervalXYDataset;
import org.jfree.data.xy.XYDataset;

/** An x-y chart that knows what its pixels stand for, as it was last drawn. */
public final class ProbedChart implements Picture {

    private static final int VALUE_DIGITS = 6;

    /** The part of a chart that is shown. */
    public record Window(Range x, Range y) {}

    /** A point of a series, with its pixel. */
    public record Reading(String text, double x, double y) {}

    private record Drawn(XYPlot plot, Rectangle2D area) {
        double x(double value) {
            return plot.getDomainAxis().valueToJava2D(value, area, plot.getDomainAxisEdge());
        }

        double y(double value) {
            return plot.getRangeAxis().valueToJava2D(value, area, plot.getRangeAxisEdge());
        }
    }

    private final Supplier<JFreeChart> source;
    private final Optional<Window> window;
    private volatile Drawn drawn;

    public ProbedChart(Supplier<JFreeChart> source, Optional<Window> window) {
        this.source = source;
        this.window = window;
    }

    @Override
    public Bitmap bitmap(int widthPx, int heightPx, int density) {
        JFreeChart chart = chart();
        ChartRenderingInfo info = new ChartRenderingInfo(null);
        Bitmap bitmap =
                new Bitmap(chart.createBufferedImage(widthPx * density, heightPx * density, widthPx, heightPx, info));
        drawn = new Drawn(chart.getXYPlot(), info.getPlotInfo().getDataArea());
        return bitmap;
    }

    @Override
    public byte[] svg(int widthPx, int heightPx) {
        return ChartPicture.of(this::chart).svg(widthPx, heightPx);
    }

    /** The point nearest to a pixel of the plot. */
    public Optional<Reading> reading(double x, double y) {
        Drawn last = drawn;
        if (last == null || !last.area().contains(x, y)) {
            return Optional.empty();
        }
        XYDataset data = last.plot().getDataset();
        int[] nearest = {};
        double least = Double.POSITIVE_INFINITY;
        for (int series = 0; series < data.getSeriesCount(); series++) {
            for (int item = 0; item < data.getItemCount(series); item++) {
                double pointX = last.x(data.getXValue(series, item));
                double pointY = last.y(data.getYValue(series, item));
                double squared = (pointX - x) * (pointX - x) + (pointY - y) * (pointY - y);
                if (squared < least && last.area().intersects(pointX - 1, pointY - 1, 2, 2)) {
                    least = squared;
                    nearest = new int[] {series, item};
                }
            }
        }
        return nearest.length == 0 ? Optional.empty() : Optional.of(reading(last, nearest[0], nearest[1]));
    }

    /** What a rectangle of pixels shows. Empty if it is too small to tell values apart. */
    public Optional<Window> window(double left, double top, double right, double bottom) {
        return Optional.ofNullable(drawn)
                .map(last -> {
                    XYPlot plot = last.plot();
                    return new Window(
                            new Range(
                                    plot.getDomainAxis().java2DToValue(left, last.area(), plot.getDomainAxisEdge()),
                                    plot.getDomainAxis().java2DToValue(right, last.area(), plot.getDomainAxisEdge())),
                            new Range(
                                    plot.getRangeAxis().java2DToValue(bottom, last.area(), plot.getRangeAxisEdge()),
                                    plot.getRangeAxis().java2DToValue(top, last.area(), plot.getRangeAxisEdge())));
                })
                .filter(shown -> shown.x().getLength() > 1e-4 && shown.y().getLength() > 1e-6);
    }

    private static Reading reading(Drawn last, int series, int item) {
        XYPlot plot = last.plot();
        XYDataset data = plot.getDataset();
        double x = data.getXValue(series, item);
        double y = data.getYValue(series, item);
        String band = data instanceof IntervalXYDataset wide
                        && wide.getEndYValue(series, item) > wide.getStartYValue(series, item)
                ? " (" + Text.rounded(wide.getStartYValue(series, item), VALUE_DIGITS) + " to "
                        + Text.rounded(wide.getEndYValue(series, item), VALUE_DIGITS) + ")"
                : "";
        return new Reading(
                data.getSeriesKey(series) + "\n" + plot.getRangeAxis().getLabel() + ": " + Text.rounded(y, VALUE_DIGITS)
                        + band + "\n" + plot.getDomainAxis().getLabel() + ": "
                        + Text.fixed(x, x == Math.rint(x) ? 0 : 2),
                last.x(x),
                last.y(y));
    }

    private JFreeChart chart() {
        JFreeChart chart = source.get();
        window.ifPresent(shown -> {
            chart.getXYPlot().getDomainAxis().setRange(shown.x());
            chart.getXYPlot().getRangeAxis().setRange(shown.y());
        });
        return chart;
    }
}
