package org.cierzo.report.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cierzo.core.text.Text;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;
import org.cierzo.report.draw.Picture;
import org.cierzo.study.batch.CrossMatrix;

/** A cross-evaluation matrix in colours and figures, with its means. The most robust layout is framed and starred. */
public record HeatMap(CrossMatrix matrix) implements Picture.Drawing {

    private static final double LINE_PX = 22;
    private static final double TALLEST_ROW_PX = 34;
    private static final double MARGIN_PX = 8;
    private static final String STAR = "★ ";

    public int heightPx() {
        return (int) (3 * LINE_PX + (matrix.rows().size() + 1) * TALLEST_ROW_PX + MARGIN_PX);
    }

    @Override
    public void paint(Pen pen, int widthPx, int heightPx) {
        List<CrossMatrix.Row> rows = matrix.rows();
        DoubleSummaryStatistics range = rows.stream()
                .flatMap(row -> row.values().stream())
                .mapToDouble(value -> value)
                .summaryStatistics();
        DoubleStream widthsPx = rows.stream().mapToDouble(row -> pen.textWidthPx(STAR + row.searchedUnder()));
        double left = 2 * MARGIN_PX + widthsPx.max().orElseThrow();
        double cellPx = (widthPx - left - MARGIN_PX) / (matrix.models().size() + 1);
        double rowPx = Math.min(TALLEST_ROW_PX, (heightPx - 3 * LINE_PX - MARGIN_PX) / (rows.size() + 1));
        String heading = " of the layout that was searched under each row's model, under each column's";
        pen.text(matrix.quantity() + heading, MARGIN_PX, LINE_PX / 2 + 2, Colours.TEXT);
        List<String> titles = new ArrayList<>(matrix.models());
        titles.add("Mean");
        for (int column = 0; column < titles.size(); column++) {
            pen.centredText(titles.get(column), left + (column + 0.5) * cellPx, 1.5 * LINE_PX, Colours.TEXT);
        }
        for (int i = 0; i < rows.size(); i++) {
            CrossMatrix.Row row = rows.get(i);
            double top = 2 * LINE_PX + i * rowPx;
            String star = row == matrix.mostRobust() ? STAR : "";
            pen.text(star + row.searchedUnder(), MARGIN_PX, top + rowPx / 2, Colours.TEXT);
            for (int column = 0; column < row.values().size(); column++) {
                double value = row.values().get(column);
                double share = range.getMax() > range.getMin()
                        ? (value - range.getMin()) / (range.getMax() - range.getMin())
                        : 1;
                pen.fill(new Pen.Frame(left + column * cellPx, top, cellPx - 1, rowPx - 1), Colours.viridis(share));
                int ink = share < 0.55 ? Colours.WHITE : Colours.TEXT;
                pen.centredText(Text.fixed(value, 2), left + (column + 0.5) * cellPx, top + rowPx / 2, ink);
            }
            pen.centredText(
                    Text.fixed(row.mean(), 2), left + (titles.size() - 0.5) * cellPx, top + rowPx / 2, Colours.TEXT);
        }
        double robustTop = 2 * LINE_PX + rows.indexOf(matrix.mostRobust()) * rowPx;
        Pen.Frame robust = new Pen.Frame(MARGIN_PX / 2, robustTop, widthPx - MARGIN_PX, rowPx - 1);
        pen.stroke(robust.corners(), true, Pen.Ink.solid(Colours.VERMILION, 2));
        double below = 2 * LINE_PX + (rows.size() + 0.5) * rowPx;
        pen.text("Mean", MARGIN_PX, below, Colours.TEXT);
        for (int column = 0; column < matrix.models().size(); column++) {
            String mean = Text.fixed(matrix.columnMeans().get(column), 2);
            pen.centredText(mean, left + (column + 0.5) * cellPx, below, Colours.TEXT);
        }
        pen.text(
                STAR + "The most robust layout, by its mean", MARGIN_PX, below + rowPx / 2 + LINE_PX / 2, Colours.GREY);
    }
}
