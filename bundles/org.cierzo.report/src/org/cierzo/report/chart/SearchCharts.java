package org.cierzo.report.chart;

import java.awt.Color;
import java.util.List;
import org.cierzo.report.draw.Colours;
import org.cierzo.study.records.HistoryPoint;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StackedXYAreaRenderer2;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultTableXYDataset;
import org.jfree.data.xy.XYSeries;

/** What went on inside one search, by generation. */
public final class SearchCharts {

    private static final String WEIGHT = "weight.";
    private static final String WINS = "wins.";

    private SearchCharts() {}

    public static boolean hasSubstrates(List<HistoryPoint> history) {
        return !names(history).isEmpty();
    }

    public static JFreeChart diversity(List<HistoryPoint> history) {
        XYSeries series = new XYSeries("From a turbine to the nearest in the best layout");
        history.stream()
                .filter(point -> point.diversityM() != null)
                .forEach(point -> series.add(point.generation(), point.diversityM()));
        XYPlot plot = Charts.plot("Generation", "Mean distance (m)");
        Charts.addLine(plot, 0, series, Colours.BLUE, 2);
        return Charts.chart(plot, RectangleEdge.TOP);
    }

    /** Their shares and their wins. */
    public static ChartPicture substrates(List<HistoryPoint> history) {
        return new ChartPicture(() -> List.of(substrateShares(history), substrateWins(history)));
    }

    /** The chance that a larva is made on each substrate. */
    private static JFreeChart substrateShares(List<HistoryPoint> history) {
        DefaultTableXYDataset data = new DefaultTableXYDataset();
        StackedXYAreaRenderer2 renderer = new StackedXYAreaRenderer2();
        for (String name : names(history)) {
            renderer.setSeriesPaint(data.getSeriesCount(), new Color(Colours.series(data.getSeriesCount())));
            data.addSeries(series(history, name, WEIGHT, 100));
        }
        XYPlot plot = Charts.plot("Generation", "Share of the larvae (%)");
        plot.getRangeAxis().setRange(0, 100);
        plot.setDataset(data);
        plot.setRenderer(renderer);
        return Charts.chart(plot, RectangleEdge.TOP);
    }

    /** How often each substrate has made a larva that beat the whole reef. */
    private static JFreeChart substrateWins(List<HistoryPoint> history) {
        XYPlot plot = Charts.plot("Generation", "New best corals so far");
        List<String> names = names(history);
        for (int i = 0; i < names.size(); i++) {
            Charts.addLine(plot, i, series(history, names.get(i), WINS, 1), Colours.series(i), 2);
        }
        return Charts.chart(plot, RectangleEdge.TOP);
    }

    private static XYSeries series(List<HistoryPoint> history, String name, String prefix, double factor) {
        XYSeries series = new XYSeries(name, true, false);
        history.stream()
                .filter(point -> point.generation() != null)
                .forEach(point -> series.addOrUpdate(
                        (double) point.generation(), factor * point.figures().getOrDefault(prefix + name, 0.0)));
        return series;
    }

    private static List<String> names(List<HistoryPoint> history) {
        return history.stream()
                .flatMap(point -> point.figures().keySet().stream())
                .filter(key -> key.startsWith(WEIGHT))
                .distinct()
                .sorted()
                .map(key -> key.substring(WEIGHT.length()))
                .toList();
    }
}
