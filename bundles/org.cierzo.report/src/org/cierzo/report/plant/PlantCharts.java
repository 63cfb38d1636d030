package org.cierzo.report.plant;

import java.awt.Color;
import java.awt.Paint;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.hybrid.Hours;
import org.cierzo.hybrid.Simulator;
import org.cierzo.report.chart.Charts;
import org.cierzo.report.draw.Colours;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.StackedXYAreaRenderer2;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.AbstractXYDataset;
import org.jfree.data.xy.DefaultXYZDataset;
import org.jfree.data.xy.TableXYDataset;
import org.jfree.data.xy.XYSeries;

/** The charts of a plant. */
public final class PlantCharts {
    private static final List<Integer> COLOURS =
            List.of(Colours.SKY_BLUE, Colours.GREEN, Colours.PURPLE, Colours.ORANGE, Colours.RED, Colours.FAINT);

    /** One line of a chart. */
    record Line(String name, double[] xs, double[] ys) {}

    private PlantCharts() {}

    /** What meets the demand in each hour, with the surplus on top. */
    public static JFreeChart dispatch(Simulator.Trace trace, int fromHour, int toHour) {
        XYPlot plot = Charts.plot("Day of the year", "Power (kW)");
        plot.getDomainAxis().setRange(1 + fromHour / 24.0, 1 + toHour / 24.0);
        plot.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        StackedXYAreaRenderer2 areas = new StackedXYAreaRenderer2();
        areas.setRoundXCoordinates(true);
        List<Supply> shown = Stream.of(Supply.values())
                .filter(supply -> IntStream.range(fromHour, toHour).anyMatch(hour -> supply.kw(trace, hour) > 0))
                .toList();
        shown.forEach(supply -> areas.setSeriesPaint(shown.indexOf(supply), colour(supply)));
        plot.setDataset(new Stack(trace, shown, fromHour, toHour));
        plot.setRenderer(areas);
        return Charts.chart(plot, RectangleEdge.TOP);
    }

    static Color colour(Supply supply) {
        return new Color(COLOURS.get(supply.ordinal()));
    }

    static JFreeChart lines(String across, String up, List<Line> lines, boolean dots) {
        XYPlot plot = Charts.plot(across, Charts.closeAxis(up));
        plot.getRangeAxis().setAutoRangeMinimumSize(0.01);
        ((NumberAxis) plot.getDomainAxis()).setAutoRangeIncludesZero(false);
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            XYSeries series = new XYSeries(line.name(), false);
            IntStream.range(0, line.xs().length).forEach(point -> series.add(line.xs()[point], line.ys()[point]));
            if (dots) {
                Charts.addDots(plot, i, series, Colours.series(i));
            } else {
                Charts.addLine(plot, i, series, Colours.series(i), 2);
            }
        }
        JFreeChart chart = Charts.chart(plot, RectangleEdge.TOP);
        chart.getLegend().setVisible(lines.size() > 1);
        return chart;
    }

    /**
     * @param titles across, up, and of the colours
     * @param values those that the colours span
     */
    static JFreeChart blocks(
            List<String> titles, List<double[]> columns, double firstX, double step, DoubleSummaryStatistics values) {
        int rows = columns.get(0).length;
        double[][] cells = new double[3][columns.size() * rows];
        for (int i = 0; i < cells[0].length; i++) {
            cells[0][i] = firstX + step * Math.floorDiv(i, rows);
            cells[1][i] = step * (i % rows);
            cells[2][i] = columns.get(i / rows)[i % rows];
        }

        Scale scale = new Scale(values.getMin(), Math.max(values.getMax(), values.getMin() + 0.01));
        DefaultXYZDataset data = new DefaultXYZDataset();
        data.addSeries(titles.get(2), cells);
        XYBlockRenderer blocks = new XYBlockRenderer();
        blocks.setBlockWidth(step);
        blocks.setBlockHeight(step);
        blocks.setPaintScale(scale);
        XYPlot plot = Charts.plot(titles.get(0), titles.get(1));
        plot.setDataset(data);
        plot.setRenderer(blocks);
        plot.getDomainAxis().setRange(firstX - step / 2, firstX + step * (columns.size() - 0.5));
        plot.getRangeAxis().setRange(-step / 2, step * (rows - 0.5));
        JFreeChart chart = Charts.chart(plot, RectangleEdge.TOP);
        chart.removeLegend();
        PaintScaleLegend legend = new PaintScaleLegend(scale, Charts.axis(titles.get(2)));
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        legend.setMargin(10, 6, 44, 4);
        chart.addSubtitle(legend);
        return chart;
    }

    private record Scale(double getLowerBound, double getUpperBound) implements PaintScale {
        @Override
        public Paint getPaint(double value) {
            return new Color(Colours.viridis((value - getLowerBound) / (getUpperBound - getLowerBound)));
        }
    }

    private static final class Stack extends AbstractXYDataset implements TableXYDataset {
        private static final long serialVersionUID = 1;

        private final transient Simulator.Trace trace;
        private final transient List<Supply> shown;
        private final int fromHour;
        private final int toHour;

        Stack(Simulator.Trace trace, List<Supply> shown, int fromHour, int toHour) {
            this.trace = trace;
            this.shown = shown;
            this.fromHour = fromHour;
            this.toHour = toHour;
        }

        @Override
        public int getSeriesCount() {
            return shown.size();
        }

        @Override
        public Comparable<String> getSeriesKey(int series) {
            return shown.get(series).title();
        }

        @Override
        public int getItemCount() {
            return toHour - fromHour;
        }

        @Override
        public int getItemCount(int series) {
            return getItemCount();
        }

        @Override
        public Number getX(int series, int item) {
            return 1 + (fromHour + item + 0.5) / Hours.PER_DAY;
        }

        @Override
        public Number getY(int series, int item) {
            return shown.get(series).kw(trace, fromHour + item);
        }
    }
}
