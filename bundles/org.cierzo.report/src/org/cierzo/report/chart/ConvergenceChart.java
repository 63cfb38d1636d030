package org.cierzo.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.report.draw.Colours;
import org.cierzo.study.compare.OpenedRun;
import org.cierzo.study.compare.RunComparison;
import org.cierzo.study.records.HistoryPoint;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** How searches have gained. The seeds of one setup make one line, their median, in a band from the worst to the best. Curves in another unit than the first are left out. */
public record ConvergenceChart(List<Curve> curves, Along along, boolean withMeans) {

    private static final int MOST_POINTS = 1500;
    private static final int MOST_IN_LEGEND = 14;

    /** What the gain is plotted against. */
    public enum Along {
        EVALUATIONS("Evaluations", HistoryPoint::evaluations),
        GENERATIONS("Generations", point -> point.generation() == null ? 0 : point.generation() + 1),
        TIME("Time (s)", HistoryPoint::seconds);

        private final String title;
        private final ToDoubleFunction<HistoryPoint> place;

        Along(String title, ToDoubleFunction<HistoryPoint> place) {
            this.title = title;
            this.place = place;
        }

        public String title() {
            return title;
        }
    }

    /** One history for each seed. */
    public record Curve(String name, int argb, Objective.Scale scale, List<List<HistoryPoint>> histories) {}

    public static List<Curve> curves(RunComparison comparison, boolean joinSeeds) {
        Stream<List<OpenedRun>> groups = joinSeeds
                ? comparison.bySeeds().stream()
                : comparison.runs().stream().map(List::of);
        return groups.map(runs -> new Curve(
                        runs.get(0).name()
                                + (runs.size() > 1 ? " and " + Text.count(runs.size() - 1L, "other seed") : ""),
                        Colours.series(comparison.runs().indexOf(runs.get(0))),
                        runs.get(0).record().scale(),
                        runs.stream().map(OpenedRun::history).toList()))
                .toList();
    }

    public JFreeChart chart() {
        Objective.Scale scale =
                curves.isEmpty() ? Objective.AEP.scale("") : curves.get(0).scale();
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        DeviationRenderer renderer = new DeviationRenderer(true, false);
        renderer.setAlpha(0.18f);
        for (boolean mean : withMeans ? List.of(false, true) : List.of(false)) {
            for (int i = 0; i < curves.size(); i++) {
                if (!curves.get(i).scale().equals(scale)) {
                    continue;
                }
                int index = data.getSeriesCount();
                data.addSeries(series(curves.get(i), mean));
                renderer.setSeriesPaint(
                        index, new Color(Colours.faded(curves.get(i).argb(), mean ? 0.45 : 1), true));
                renderer.setSeriesFillPaint(index, new Color(curves.get(i).argb()));
                renderer.setSeriesStroke(
                        index, new BasicStroke(mean ? 1 : 2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                renderer.setSeriesVisibleInLegend(index, !mean && i < MOST_IN_LEGEND);
            }
        }
        XYPlot plot = Charts.plot(along.title(), Charts.closeAxis(scale.title()));
        plot.setDataset(data);
        plot.setRenderer(renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.REVERSE);
        return Charts.chart(plot, RectangleEdge.TOP);
    }

    /** Each history holds its value until its next point, and after its end. */
    private YIntervalSeries series(Curve curve, boolean mean) {
        List<double[]> places = curve.histories().stream().map(this::places).toList();
        double[] all = places.stream()
                .flatMapToDouble(DoubleStream::of)
                .distinct()
                .sorted()
                .toArray();
        int stride = Math.max(1, all.length / MOST_POINTS);
        YIntervalSeries series = new YIntervalSeries(curve.name() + (mean ? ", mean" : ""), false, true);
        int[] reached = new int[places.size()];
        for (int i = 0; i < all.length; i++) {
            double[] values = new double[reached.length];
            for (int seed = 0; seed < reached.length; seed++) {
                while (reached[seed] + 1 < places.get(seed).length && places.get(seed)[reached[seed] + 1] <= all[i]) {
                    reached[seed]++;
                }
                HistoryPoint point = curve.histories().get(seed).get(reached[seed]);
                values[seed] = curve.scale().factor() * (mean ? point.mean() : point.best());
            }
            if (i % stride == 0 || i == all.length - 1) {
                double median = StatUtils.percentile(values, 50);
                series.add(
                        all[i], median, mean ? median : StatUtils.min(values), mean ? median : StatUtils.max(values));
            }
        }
        return series;
    }

    /** The last score has no generation of its own, and belongs to the one before it. */
    private double[] places(List<HistoryPoint> history) {
        double[] places = history.stream().mapToDouble(along.place).toArray();
        for (int i = 1; i < places.length; i++) {
            places[i] = Math.max(places[i], places[i - 1]);
        }
        return places;
    }
}
