package org.cierzo.report.chart;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.text.Text;
import org.cierzo.energy.wind.WeibullFit;
import org.cierzo.energy.wind.WindSamples;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Picture;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYSeries;

/** Shows how well Weibull laws fit samples of the wind. */
public final class FitPlots {
    private static final int[] COLOURS = {Colours.BLUE, Colours.ORANGE};
    private static final double CURVE_STEP_MS = 0.2;

    private FitPlots() {}

    public static String title(WeibullFit method) {
        return method == WeibullFit.LIKELIHOOD ? "Maximum likelihood" : "Graphical fit";
    }

    /** The histogram and the Weibull paper, side by side. */
    public static Picture both(WindSamples samples) {
        return new ChartPicture(() -> charts(samples));
    }

    private static List<JFreeChart> charts(WindSamples samples) {
        Map<WeibullFit, WeibullFit.Law> laws = new EnumMap<>(WeibullFit.class);
        Stream.of(WeibullFit.values()).forEach(method -> method.of(samples).ifPresent(law -> laws.put(method, law)));
        return List.of(histogram(samples, laws), paper(samples, laws));
    }

    private static JFreeChart histogram(WindSamples samples, Map<WeibullFit, WeibullFit.Law> laws) {
        double[] bins = samples.histogram();
        XYSeries measured = new XYSeries("Data");
        IntStream.range(0, bins.length).forEach(bin -> measured.add(bin + 0.5, 100 * bins[bin]));
        XYPlot plot = Charts.plot("Wind speed (m/s)", "% of the time");
        Charts.addBars(plot, 0, measured, Colours.FAINT, 1);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        laws.forEach((method, law) -> {
            XYSeries curve = new XYSeries(title(method));
            DoubleStream.iterate(CURVE_STEP_MS, speedMs -> speedMs <= bins.length, speedMs -> speedMs + CURVE_STEP_MS)
                    .forEach(speedMs -> curve.add(speedMs, 100 * law.density(speedMs)));
            Charts.addLine(plot, 1 + method.ordinal(), curve, COLOURS[method.ordinal()], 2);
        });
        return Charts.chart(plot, RectangleEdge.TOP);
    }

    private static JFreeChart paper(WindSamples samples, Map<WeibullFit, WeibullFit.Law> laws) {
        XYSeries measured = new XYSeries("Data");
        WeibullFit.paperPoints(samples).forEach(point -> measured.add(point[0], point[1]));
        XYPlot plot = Charts.plot("ln v", "ln(−ln(1 − F))");
        Charts.addDots(plot, 0, measured, Colours.TEXT);
        laws.forEach((method, law) -> {
            XYSeries line = new XYSeries(
                    Text.format("A %.2f, k %.2f", law.scaleMs(), law.shape()) + " ".repeat(method.ordinal()));
            DoubleStream.of(measured.getMinX(), measured.getMaxX())
                    .filter(Double::isFinite)
                    .forEach(x -> line.add(x, law.shape() * (x - Math.log(law.scaleMs()))));
            Charts.addLine(plot, 1 + method.ordinal(), line, COLOURS[method.ordinal()], 2);
        });
        return Charts.chart(plot, RectangleEdge.TOP);
    }
}
