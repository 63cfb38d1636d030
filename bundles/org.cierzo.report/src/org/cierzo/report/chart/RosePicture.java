package org.cierzo.report.chart;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.Problem;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.math.Bearings;
import org.cierzo.core.park.WindData;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.WindChecks;
import org.cierzo.energy.wind.Roses;
import org.cierzo.energy.wind.WindSamples;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** A wind rose: how often the wind comes from each side, stacked by speed. */
public final class RosePicture {
    private static final double[] CLASS_TOPS_MS = {4, 8, 12, 16, Double.POSITIVE_INFINITY};
    private static final int MOST_PETALS = 36;
    private static final int SERIES_PETALS = 16;
    private static final int ARC_STEPS = 6;
    private static final int TEXT_PX = 15;

    /** For each class of speed, the frequency of that class and all below it. */
    private record Petal(double centreDeg, double[] upToClass) {}

    private final List<Petal> petals;
    private final double x;
    private final double y;
    private final double radiusPx;
    private final double legendTop;
    private final int widthPx;

    public RosePicture(WindData wind, int widthPx, int heightPx) {
        this.widthPx = widthPx;
        petals = petals(wind);
        legendTop = heightPx - TEXT_PX - 12;
        x = widthPx / 2.0;
        y = legendTop / 2;
        radiusPx = Math.max(1, Math.min(x, y) - TEXT_PX - 2);
    }

    /** The compass direction of a pixel from the centre, in whole degrees. */
    public double directionAt(double pixelX, double pixelY) {
        return Bearings.normal(Math.round(Math.toDegrees(Math.atan2(pixelX - x, y - pixelY))));
    }

    public void paint(Pen pen) {
        double most = Lists.max(petals, petal -> petal.upToClass()[CLASS_TOPS_MS.length - 1]);
        double step = DoubleStream.of(0.01, 0.02, 0.05, 0.1, 0.25)
                .filter(s -> most / s <= Math.max(2, radiusPx / 20))
                .findFirst()
                .orElse(most / 2);
        double full = Math.max(most, step);
        int rings = (int) (full / step + 1e-9);
        for (int ring = 1; ring <= rings; ring++) {
            pen.circle(x, y, radiusPx * ring * step / full, Pen.Ink.solid(Colours.FAINT, 1));
        }
        for (Petal petal : petals) {
            for (int speedClass = CLASS_TOPS_MS.length - 1; speedClass >= 0; speedClass--) {
                pen.fill(
                        List.of(wedge(petal.centreDeg(), radiusPx * petal.upToClass()[speedClass] / full)),
                        colour(speedClass));
            }
        }
        for (int quarter = 0; quarter < 4; quarter++) {
            double[] at = point(90 * quarter, radiusPx + pen.textHeightPx() / 2 + 1);
            pen.centredText("NESW".substring(quarter, quarter + 1), at[0], at[1], Colours.TEXT);
        }
        double[] rim = point(45, radiusPx * rings * step / full + 4);
        pen.text(Text.rounded(100 * rings * step, 3) + " %", rim[0], rim[1] - 3, Colours.GREY);
        paintLegend(pen);
    }

    /** A needle from the rim, pointing the way that the wind blows. */
    public void paintNeedle(Pen pen, double directionDeg) {
        double[] rim = point(directionDeg, radiusPx);
        pen.stroke(new double[] {rim[0], rim[1], x, y}, false, Pen.Ink.solid(Colours.VERMILION, 2));
        pen.disc(rim[0], rim[1], 5, Colours.VERMILION);
    }

    private void paintLegend(Pen pen) {
        double classPx = Math.min(40, (widthPx - 20.0) / CLASS_TOPS_MS.length);
        double left = x - classPx * CLASS_TOPS_MS.length / 2;
        double textY = legendTop + 9 + pen.textHeightPx() / 2;
        for (int i = 0; i < CLASS_TOPS_MS.length; i++) {
            pen.fill(new Pen.Frame(left + i * classPx, legendTop + 2, classPx, 6), colour(i));
            pen.centredText(i == 0 ? "0" : Text.plain(CLASS_TOPS_MS[i - 1]), left + i * classPx, textY, Colours.TEXT);
        }
        pen.text("m/s", left + CLASS_TOPS_MS.length * classPx - pen.textWidthPx("m/s") + 4, textY, Colours.TEXT);
    }

    private double[] wedge(double centreDeg, double lengthPx) {
        double widthDeg = 0.88 * Math.min(90, 360.0 / petals.size());
        DoubleStream arc = IntStream.rangeClosed(0, ARC_STEPS)
                .mapToDouble(i -> centreDeg + widthDeg * ((double) i / ARC_STEPS - 0.5))
                .flatMap(degrees -> DoubleStream.of(point(degrees, lengthPx)));
        return DoubleStream.concat(DoubleStream.of(x, y), arc).toArray();
    }

    private double[] point(double bearingDeg, double distancePx) {
        return new double[] {
            x + distancePx * Math.sin(Math.toRadians(bearingDeg)), y - distancePx * Math.cos(Math.toRadians(bearingDeg))
        };
    }

    private static int colour(int speedClass) {
        return Colours.viridis((double) speedClass / (CLASS_TOPS_MS.length - 1));
    }

    private static Petal petal(WindData.Sector sector) {
        boolean drawable = sector.frequency() > 0 && WindChecks.flaw(sector).isEmpty();
        DoubleUnaryOperator below =
                topMs -> sector.frequency() * -Math.expm1(-Math.pow(topMs / sector.scaleMs(), sector.shape()));
        return petal(sector.centreDeg(), drawable ? below : topMs -> 0);
    }

    private static Petal petal(double centreDeg, DoubleUnaryOperator shareBelow) {
        return new Petal(
                centreDeg, DoubleStream.of(CLASS_TOPS_MS).map(shareBelow).toArray());
    }

    private static List<Petal> petals(WindData wind) {
        if (wind instanceof WindData.Table table) {
            return petals(table);
        }
        if (!(wind instanceof WindData.Rose)
                && WindChecks.problems(wind).stream().anyMatch(Problem::isError)) {
            return List.of();
        }
        if (wind instanceof WindData.Series) {
            List<WindSamples> sectors = WindSamples.of(wind).orElseThrow().bySector(SERIES_PETALS);
            return Lists.generate(
                    SERIES_PETALS,
                    i -> petal(
                            360.0 * i / SERIES_PETALS,
                            topMs -> sectors.get(i).share() * sectors.get(i).mean(ms -> ms < topMs ? 1 : 0)));
        }
        return Lists.map(Roses.typical(wind).sectors(), RosePicture::petal);
    }

    /** A table of many directions is gathered into petals of ten degrees. */
    private static List<Petal> petals(WindData.Table table) {
        Map<Double, Petal> petals = new TreeMap<>();
        for (WindData.Row row : table.rows()) {
            double centreDeg = table.rows().size() <= MOST_PETALS
                    ? row.directionDeg()
                    : 10.0 * Math.round(row.directionDeg() / 10);
            Petal petal = petals.computeIfAbsent(
                    Bearings.normal(centreDeg), key -> new Petal(key, new double[CLASS_TOPS_MS.length]));
            int speeds =
                    Math.min(table.speedsMs().size(), row.speedFrequencies().size());
            for (int speed = 0; speed < speeds; speed++) {
                double share =
                        Math.max(0, row.frequency() * row.speedFrequencies().get(speed));
                for (int speedClass = 0; speedClass < CLASS_TOPS_MS.length; speedClass++) {
                    petal.upToClass()[speedClass] +=
                            table.speedsMs().get(speed) < CLASS_TOPS_MS[speedClass] ? share : 0;
                }
            }
        }
        return List.copyOf(petals.values());
    }
}
