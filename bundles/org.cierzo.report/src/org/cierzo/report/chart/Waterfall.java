package org.cierzo.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.LossBreakdown;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** From gross energy down to net and P90, with a line for each step: its name, its bar and its figures. */
public record Waterfall(Evaluation evaluation) {
    private static final double LINE_PX = 20;
    private static final double MARGIN_PX = 6;
    private static final double GAP_PX = 12;
    private static final int LONGEST_NAME = 28;

    /** A total's bar starts at the axis' foot. */
    private record Step(String name, double lowMwh, double highMwh, String amount, String remark, int argb) {}

    public int heightPx() {
        return (int) ((steps().size() + 1) * LINE_PX + MARGIN_PX);
    }

    public void paint(Pen pen, double widthPx) {
        List<Step> steps = steps();
        double highestMwh = steps.stream().mapToDouble(Step::highMwh).max().orElseThrow();
        double lowestMwh = steps.stream().mapToDouble(Step::highMwh).min().orElseThrow();
        // Losses are a few per cent, and would be slivers on an axis from zero.
        double stepMwh =
                Math.pow(10, Math.floor(Math.log10(Math.max(1, Math.max(highestMwh - lowestMwh, highestMwh / 100)))));
        double footMwh = Math.max(0, Math.floor((lowestMwh - (highestMwh - lowestMwh) / 4) / stepMwh - 0.01) * stepMwh);
        double left = MARGIN_PX + widest(pen, steps, Step::name) + GAP_PX;
        double remarkRight = widthPx - MARGIN_PX;
        double amountRight = remarkRight - widest(pen, steps, Step::remark) - GAP_PX;
        double pxPerMwh = Math.max(0, amountRight - widest(pen, steps, Step::amount) - GAP_PX - left)
                / Math.max(1e-9, highestMwh - footMwh);
        double y = MARGIN_PX / 2 + LINE_PX / 2;
        for (Step step : steps) {
            double from = (Math.max(step.lowMwh(), footMwh) - footMwh) * pxPerMwh;
            pen.text(step.name(), MARGIN_PX, y, Colours.TEXT);
            double lengthPx = Math.max(1, (step.highMwh() - footMwh) * pxPerMwh - from);
            pen.fill(new Pen.Frame(left + from, y - 0.35 * LINE_PX, lengthPx, 0.7 * LINE_PX), step.argb());
            pen.text(step.amount(), amountRight - pen.textWidthPx(step.amount()), y, Colours.TEXT);
            pen.text(step.remark(), remarkRight - pen.textWidthPx(step.remark()), y, Colours.GREY);
            y += LINE_PX;
        }
        pen.stroke(new double[] {left, MARGIN_PX / 2, left, y - LINE_PX / 4}, false, Pen.Ink.solid(Colours.GREY, 1));
        pen.text("Bars start at " + Text.rounded(footMwh / 1000, 6) + " GWh a year", left + 4, y, Colours.GREY);
    }

    private List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        steps.add(total("Gross", evaluation.grossAepMwh(), Colours.BLUE));
        for (LossBreakdown.Loss loss : evaluation.lossBreakdown().losses()) {
            String name =
                    loss.name().length() > LONGEST_NAME ? loss.name().substring(0, LONGEST_NAME) + "…" : loss.name();
            double lowMwh = Math.min(loss.fromMwh(), loss.toMwh());
            double highMwh = Math.max(loss.fromMwh(), loss.toMwh());
            String amount = Text.signed(-loss.mwh() / 1000, 3) + " GWh";
            steps.add(new Step(name, lowMwh, highMwh, amount, Text.fixed(loss.percent(), 2) + " %", Colours.ORANGE));
        }
        steps.add(total(
                evaluation.uncertainty().isPresent() ? "Net (P50)" : "Net", evaluation.netAepMwh(), Colours.BLUE));
        evaluation.uncertainty().ifPresent(known -> {
            steps.add(total("P75 over " + Text.count(known.years(), "year"), known.p75Mwh(), Colours.SKY_BLUE));
            steps.add(total("P90 over " + Text.count(known.years(), "year"), known.p90Mwh(), Colours.SKY_BLUE));
        });
        return steps;
    }

    private static Step total(String name, double mwh, int argb) {
        return new Step(name, 0, mwh, Text.fixed(mwh / 1000, 3) + " GWh", "", argb);
    }

    private static double widest(Pen pen, List<Step> steps, Function<Step, String> text) {
        return steps.stream().map(text).mapToDouble(pen::textWidthPx).max().orElseThrow();
    }
}
