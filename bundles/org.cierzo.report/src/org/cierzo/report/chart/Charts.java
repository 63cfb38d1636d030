package org.cierzo.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cierzo.core.park.CurveData;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.report.draw.Colours;
import org.cierzo.study.records.HistoryPoint;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.CategoryItemRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The charts of the workbench and of reports. They are drawn without a display. */
public final class Charts {
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

    private Charts() {}

    /** The best score so far and that of the layouts being tried, against time. */
    public static JFreeChart convergence(List<HistoryPoint> history, double budgetS, Objective.Scale scale) {
        XYSeries best = new XYSeries("Best", false);
        XYSeries tried = new XYSeries("Being tried", false);
        for (HistoryPoint point : history) {
            best.add(point.seconds(), scale.factor() * point.best());
            tried.add(point.seconds(), scale.factor() * point.mean());
        }
        XYPlot plot = plot("Time (s)", closeAxis(scale.unit()));
        plot.getDomainAxis().setRange(0, Math.max(budgetS, history.isEmpty() ? 1 : best.getMaxX() + 1e-3));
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
        XYPlot plot = plot("Wind speed (m/s)", "Power (kW)");
        plot.setRangeAxis(1, axis("Thrust coefficient"));
        addLine(plot, 0, power, Colours.BLUE, 2);
        addLine(plot, 1, thrust, Colours.ORANGE, 2);
        plot.mapDatasetToRangeAxis(1, 1);
        return chart(plot, RectangleEdge.TOP);
    }

    /** Gross and waked energy by the direction that the wind comes from. */
    public static JFreeChart sectors(List<Evaluation.SectorYield> sectors) {
        XYSeries gross = new XYSeries("Lost in wakes");
        XYSeries waked = new XYSeries("After wakes");
        for (Evaluation.SectorYield sector : sectors) {
            gross.add(sector.centreDeg(), sector.grossAepMwh() / 1000);
            waked.add(sector.centreDeg(), sector.aepMwh() / 1000);
        }
        XYPlot plot = plot("Wind from (°)", "GWh a year");
        ((NumberAxis) plot.getDomainAxis())
                .setTickUnit(new NumberTickUnit(90, NumberFormat.getIntegerInstance(Locale.ROOT)));
        addBars(plot, 0, waked, Colours.BLUE, 360.0 / Math.max(12, sectors.size()));
        addBars(plot, 1, gross, Colours.ORANGE, 360.0 / Math.max(12, sectors.size()));
        return chart(plot, RectangleEdge.TOP);
    }

    /** What has the lower index is drawn on top. */
    static void addBars(XYPlot plot, int index, XYSeries series, int argb, double width) {
        XYBarRenderer bars = new XYBarRenderer(0.1);
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setShadowVisible(false);
        bars.setSeriesPaint(0, new Color(argb));
        plot.setDataset(index, new XYBarDataset(new XYSeriesCollection(series), width));
        plot.setRenderer(index, bars);
    }

    public static void addDots(XYPlot plot, int index, XYSeries series, int argb) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesPaint(0, new Color(argb));
        renderer.setSeriesShape(0, new Ellipse2D.Double(-3, -3, 6, 6));
        plot.setDataset(index, new XYSeriesCollection(series));
        plot.setRenderer(index, renderer);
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

    public static XYPlot plot(String domainTitle, String rangeTitle) {
        return plot(domainTitle, axis(rangeTitle));
    }

    public static XYPlot plot(String domainTitle, NumberAxis range) {
        XYPlot plot = new XYPlot();
        plot.setRangeAxis(range);
        plot.setDomainAxis(axis(domainTitle));
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(new Color(Colours.FAINT));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        return plot;
    }

    public static NumberAxis axis(String title) {
        NumberAxis axis = new NumberAxis(title);
        axis.setLabelFont(FONT);
        axis.setTickLabelFont(FONT);
        axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
        return axis;
    }

    /** For values that differ by little, so it need not reach zero. */
    public static NumberAxis closeAxis(String title) {
        NumberAxis axis = axis(title);
        axis.setAutoRangeIncludesZero(false);
        axis.setAutoRangeMinimumSize(1e-3);
        return axis;
    }

    /** Categories lie, so that their names fit in such a share of the width. */
    static JFreeChart byCategory(
            CategoryDataset data, float nameShare, NumberAxis values, CategoryItemRenderer renderer) {
        CategoryAxis names = new CategoryAxis();
        names.setTickLabelFont(FONT);
        names.setMaximumCategoryLabelWidthRatio(nameShare);
        CategoryPlot plot = new CategoryPlot(data, names, values, renderer);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setOutlineVisible(false);
        plot.setRangeGridlinePaint(new Color(Colours.FAINT));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        return chart(plot, RectangleEdge.TOP);
    }

    public static void addLine(XYPlot plot, int index, XYSeries series, int argb, float widthPx) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setSeriesPaint(0, new Color(argb));
        renderer.setSeriesStroke(0, new BasicStroke(widthPx, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        plot.setDataset(index, new XYSeriesCollection(series));
        plot.setRenderer(index, renderer);
    }

    public static JFreeChart chart(Plot plot, RectangleEdge legendSide) {
        JFreeChart chart = new JFreeChart(null, FONT, plot, true);
        chart.setBackgroundPaint(Color.WHITE);
        chart.getLegend().setItemFont(FONT);
        chart.getLegend().setPosition(legendSide);
        return chart;
    }
}
