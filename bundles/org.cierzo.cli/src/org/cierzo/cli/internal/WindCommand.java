package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.cierzo.app.parks.DescribeWind;
import org.cierzo.core.InputException;
import org.cierzo.core.park.WindData;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Choices;
import org.cierzo.core.text.Text;
import org.cierzo.energy.wind.Roses;
import org.cierzo.energy.wind.WeibullFit;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.SeriesFiles;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.model.Park;
import org.cierzo.report.chart.FitPlots;
import org.cierzo.report.chart.WindReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "wind",
        description = "Describe a park's wind and terrain, fit Weibull laws to a series, or draw a synthetic series.")
final class WindCommand implements Runnable {
    private static final int MOST_SECTORS = 36;

    @ParentCommand
    private CierzoCommand cierzo;

    @Mixin
    private ParkArgument park;

    @Option(
            names = "--fit",
            paramLabel = "likelihood|graphical",
            description = "How to fit each sector (default: likelihood).")
    private String fit = "likelihood";

    @Option(names = "--sectors", paramLabel = "N", description = "Of the fitted rose (default: 12).")
    private int sectors = 12;

    @Option(names = "--plot", paramLabel = "FILE.png|svg", description = "Plot both fits to the whole series or table.")
    private Path plot;

    @Option(names = "--synthesise", paramLabel = "HOURS", description = "Draw a series from the rose or table first.")
    private Integer hours;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the synthetic series (default: 1).")
    private int seed = 1;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Save the park with the synthetic series, or else with the fitted rose; as .csv, the series alone.")
    private Path out;

    @Override
    public void run() {
        WeibullFit method = Choices.parse(WeibullFit.class, "--fit", fit);
        if (sectors < 1 || sectors > MOST_SECTORS) {
            throw new InputException("--sectors must be from 1 to " + MOST_SECTORS + ", not " + sectors);
        }
        Park model = park.load(cierzo, cierzo.settings());
        Stream.of(plot, out).forEach(park::requireOtherFile);
        DescribeWind operation = new DescribeWind();
        OptionalInt drawn = hours == null ? OptionalInt.empty() : OptionalInt.of(hours);
        DescribeWind.Result result =
                park.perform(cierzo, operation, new DescribeWind.Request(model, method, sectors, drawn, seed));
        WindReport report = result.report();
        if (plot != null) {
            if (!Text.lower(plot.toString()).endsWith(".png")) {
                throw new InputException(plot, "a plot is written as .png");
            }
            SafeFiles.write(
                    plot,
                    FitPlots.both(report.samples().orElseThrow(this::nothingToFit))
                            .bytes(plot, 1100, 420));
        }
        if (out != null && Text.lower(out.toString()).endsWith(".csv")) {
            if (!(WindLevels.atHubs(report.park()).orElseThrow() instanceof WindData.Series series)) {
                throw new InputException(out, "only a series is written as .csv; add --synthesise HOURS");
            }
            SeriesFiles.write(series, out);
        } else if (out != null) {
            ParkFiles.save(result.converted().orElseThrow(this::nothingToFit), out);
        }
        cierzo.answer(operation, result, Map.of(), text -> print(text, report));
    }

    private InputException nothingToFit() {
        return new InputException(park.file(), "its wind is no series or table, so there is nothing to fit");
    }

    private static void print(PrintWriter text, WindReport report) {
        report.lines().forEach(text::println);
        text.println();
        TextTable table = new TextTable("rrrrr").row("From (°)", "Frequency", "A (m/s)", "k", "Mean (m/s)");
        for (WindData.Sector sector : report.rose().sectors()) {
            table.row(
                    Text.rounded(sector.centreDeg(), 5),
                    Text.fixed(100 * sector.frequency(), 2) + " %",
                    Text.fixed(sector.scaleMs(), 3),
                    Text.fixed(sector.shape(), 3),
                    sector.frequency() > 0 ? Text.fixed(Roses.meanSpeedMs(sector), 2) : "");
        }
        table.print(text, "");
    }
}
