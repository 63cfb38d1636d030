package org.cierzo.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cierzo.core.park.CurveData;
import org.cierzo.report.draw.Bitmap;
import org.cierzo.report.draw.Colours;
import org.cierzo.study.HistoryPoint;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The charts of the workbench and of reports. They are drawn without a display. */
public final class Charts {
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

    private Charts() {}

    /** The best energy so far and that of the layouts being tried, against time. */
    public static JFreeChart convergence(List<HistoryPoint> history, double budgetS) {
        XYSeries best = new XYSeries("Best", false);
        XYSeries tried = new XYSeries("Being tried", false);
        for (HistoryPoint point : history) {
            best.add(point.seconds(), point.best() / 1000);
            tried.add(point.seconds(), point.mean() / 1000);
        }
        XYPlot plot = plot("Time (s)");
        plot.getDomainAxis().setRange(0, Math.max(budgetS, history.isEmpty() ? 0 : best.getMaxX()));
        NumberAxis energy = axis("GWh a year");
        energy.setAutoRangeIncludesZero(false);
        energy.setAutoRangeMinimumSize(1e-3);
        plot.setRangeAxis(energy);
        addLine(plot, 0, best, Colours.BLUE, 2);
        addLine(plot, 1, tried, Colours.ORANGE, 1);
        return chart(plot, RectangleEdge.RIGHT);
    }

    /** Power and thrust against the wind speed. */
    public static JFreeChart curve(CurveData curve) {
        XYSeries power = new XYSeries("Power");
        XYSeries thrust = new XYSeries("Thrust coefficient");
        for (CurveData.Point point : points(curve)) {
            power.add(point.speedMs(), point.powerKw());
            thrust.add(point.speedMs(), point.thrustCoefficient());
        }
        XYPlot plot = plot("Wind speed (m/s)");
        plot.setRangeAxes(new ValueAxis[] {axis("Power (kW)"), axis("Thrust coefficient")});
        addLine(plot, 0, power, Colours.BLUE, 2);
        addLine(plot, 1, thrust, Colours.ORANGE, 2);
        plot.mapDatasetToRangeAxis(1, 1);
        return chart(plot, RectangleEdge.TOP);
    }

    /** The density is that of {@link AwtPen#draw}. */
    public static Bitmap draw(JFreeChart chart, int widthPx, int heightPx, int density) {
        return new Bitmap(chart.createBufferedImage(widthPx * density, heightPx * density, widthPx, heightPx, null));
    }

    private static List<CurveData.Point> points(CurveData curve) {
        if (!(curve instanceof CurveData.Cubic cubic)) {
            return ((CurveData.Tabulated) curve).points();
        }
        List<CurveData.Point> points = new ArrayList<>();
        for (double share = 0; share <= 1; share += 1.0 / 32) {
            points.add(new CurveData.Point(
                    cubic.cutInMs() + share * (cubic.ratedMs() - cubic.cutInMs()),
                    cubic.ratedPowerKw() * share * share * share,
                    cubic.thrustCoefficient()));
        }
        points.add(new CurveData.Point(cubic.cutOutMs(), cubic.ratedPowerKw(), cubic.thrustCoefficient()));
        return points;
    }

    private static XYPlot plot(String domainTitle) {
        XYPlot plot = new XYPlot();
        plot.setDomainAxis(axis(domainTitle));
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(new Color(Colours.FAINT));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        return plot;
    }

    private static NumberAxis axis(String title) {
        NumberAxis axis = new NumberAxis(title);
        axis.setLabelFont(FONT);
        axis.setTickLabelFont(FONT);
        axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
        return axis;
    }

    private static void addLine(XYPlot plot, int index, XYSeries series, int argb, float widthPx) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setSeriesPaint(0, new Color(argb));
        renderer.setSeriesStroke(0, new BasicStroke(widthPx, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        plot.setDataset(index, new XYSeriesCollection(series));
        plot.setRenderer(index, renderer);
    }

    private static JFreeChart chart(XYPlot plot, RectangleEdge legendSide) {
        JFreeChart chart = new JFreeChart(null, FONT, plot, true);
        chart.setBackgroundPaint(Color.WHITE);
        chart.getLegend().setItemFont(FONT);
        chart.getLegend().setPosition(legendSide);
        return chart;
    }
}
