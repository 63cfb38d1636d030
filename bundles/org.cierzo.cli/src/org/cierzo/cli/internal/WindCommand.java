package org.cierzo.cli.internal;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.WindData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Choices;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.energy.wind.SyntheticWind;
import org.cierzo.energy.wind.WeibullFit;
import org.cierzo.energy.wind.WindSamples;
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
        Stream.of(plot, out).filter(Objects::nonNull).forEach(park::requireOtherFile);
        park.naming(() -> {
            ParkValidator.refuse(ParkValidator.windProblems(Snapshots.of(model), cierzo.catalog()).stream()
                    .filter(Problem::isError));
            return model;
        });
        if (hours != null) {
            WindLevels.replace(
                    model,
                    SyntheticWind.of(WindLevels.atHubs(Snapshots.of(model)).orElseThrow(), hours, seed));
        }
        WindReport report = WindReport.of(Snapshots.of(model), method, sectors);
        if (plot != null) {
            if (!Text.lower(plot.toString()).endsWith(".png")) {
                throw new InputException(plot, "a plot is written as .png");
            }
            SafeFiles.write(plot, FitPlots.both(samples(report)).bytes(plot, 1100, 420));
        }
        if (out != null) {
            save(model, report);
        }
        new WindOutput(report).print(cierzo.terminal().out(), cierzo.wantsJson());
    }

    private void save(Park model, WindReport report) {
        if (Text.lower(out.toString()).endsWith(".csv")) {
            if (!(WindLevels.atHubs(Snapshots.of(model)).orElseThrow() instanceof WindData.Series series)) {
                throw new InputException(out, "only a series is written as .csv; add --synthesise HOURS");
            }
            SeriesFiles.write(series, out);
            return;
        }
        if (hours == null) {
            samples(report);
            WindLevels.replace(model, Parks.rose(report.rose()));
        }
        ParkFiles.save(model, out);
    }

    private WindSamples samples(WindReport report) {
        return report.samples()
                .orElseThrow(() ->
                        new InputException(park.file(), "its wind is no series or table, so there is nothing to fit"));
    }
}
