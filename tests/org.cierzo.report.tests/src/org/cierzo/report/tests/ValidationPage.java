package org.cierzo.report.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.WindData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.ResourcePoint;
import org.cierzo.model.ResourcePoints;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;

/** Writes docs/validation.md and its plots. It is run by releng/validation, and not with the tests. */
class ValidationPage {
    private static final int GAP = -1;
    private static final Path DOCS = Path.of(System.getProperty("cierzo.root"), "docs");

    /** WAsP's wake decay, with the ground reflection of its original Park model. */
    private static final String LIKE_WASP = "jensen wake.k=0.05 wake.mirror=true";

    private static final String MEASURED = """
            # Validation

            `releng/validation` writes this page. It sets the wake models against two measured offshore farms and one
            result of WAsP. Each model has its defaults, except for the usual offshore decay where the table shows one.
            Nothing was fitted to these data. That the models match their equations is the business of the
            [tests](wake-models.md#checks).

            ## Measured power

            A cell is the root mean square error, with the mean error in brackets, in percentage points. Above zero, the
            model gives too much power. Rows are relative to their front turbine, which is left out of the errors.

            %s
            - **Horns Rev 1**: 8 m/s from 270° ± 2.5°, turbulence 0.056; the mean of the six inner rows. The models are
              averaged over that window alone. Real directions wander beyond it and dilute the measured loss, so
              a model that is right on average looks too deep here.
            - **Lillgrund**: 9 m/s, turbulence 0.048. Rows are for 222° (B, D) and 120° (6, 4), each ± 2.5°. The models
              are also smoothed over direction by a Gaussian of 3.3°, as in PyWake's comparison. At 3.3 and 4.3 rotor
              diameters apart, these turbines stand at the edge of the near wake.

            Both turbulences lie below the range for which `niayifar` was fitted. The measurements are those that PyWake
            publishes (github.com/DTUWindEnergy/PyWake, MIT licence).

            %s
            """;

    private static final String WASP = """
            ## WAsP

            A workspace of 2012 for Horns Rev 1 (github.com/DTUWindEnergy/FUSED-Wake, MIT licence) has a rose for each
            turbine, a wake decay of 0.05, and WAsP's own results: %s MWh a year gross and %s after wakes, a loss of
            %s %%. From the same roses and positions, Cierzo's gross energy is %s MWh (%s %%). The last column is the
            error in each turbine's wake loss, in percentage points, as above. The turbulence is taken as 0.1.

            %s
            %s""";

    @Test
    void write() throws IOException {
        MeasuredFarm hornsRev = new MeasuredFarm("hornsrev1", 80, 70, 0.056, 8, 0);
        MeasuredFarm lillgrund = new MeasuredFarm("lillgrund", 93, 65, 0.048, 9, 3.3);
        List<Comparison> rows = List.of(
                row(
                        "Horns Rev 1",
                        hornsRev,
                        "InnerRowMean",
                        270,
                        line -> IntStream.rangeClosed(8 * line + 1, 8 * line + 6)),
                row("Lillgrund B", lillgrund, "RowB", 222, turbines(14, 13, 12, 11, 10, 9, 8, 7)),
                row("Lillgrund D", lillgrund, "RowD", 222, turbines(29, 28, 27, GAP, 26, 25, 24, 23)),
                row("Lillgrund 6", lillgrund, "Row6", 120, turbines(2, 9, 17, 25, 32, 37, 42, 46)),
                row("Lillgrund 4", lillgrund, "Row4", 120, turbines(4, 11, 19, GAP, GAP, 39, 44)));
        Comparison efficiency = efficiency(lillgrund);
        List<Comparison> all =
                Stream.concat(rows.stream(), Stream.of(efficiency)).toList();
        String errors = table(
                Stream.concat(Stream.of("Model"), all.stream().map(Comparison::title))
                        .toList(),
                MeasuredFarm.MODELS.stream()
                        .map(model -> Stream.concat(
                                        Stream.of("`" + model + "`"),
                                        all.stream().map(each -> each.error(model, each == efficiency ? 0 : 1)))
                                .toList()));

        String plots = all.stream()
                .map(each -> "### " + each.title() + "\n\n" + plot(each))
                .collect(Collectors.joining("\n"));
        SafeFiles.write(
                DOCS.resolve("validation.md"),
                (Text.format(MEASURED, errors, plots) + againstWasp()).getBytes(StandardCharsets.UTF_8));
    }

    private static String againstWasp() {
        List<Map<String, String>> wasp = TestFiles.rows(TestFiles.shared("reference/farms/hornsrev1/wasp_turbine.csv"));
        Map<String, Evaluation> results = new LinkedHashMap<>();
        Stream.concat(Stream.of(LIKE_WASP), MeasuredFarm.MODELS.stream())
                .forEach(model ->
                        results.put(model, TestParks.evaluate(TestParks.set(waspPark(wasp), "wake.model=" + model))));
        double grossMwh =
                wasp.stream().mapToDouble(row -> number(row, "gross_mwh")).sum();
        double netMwh = wasp.stream().mapToDouble(row -> number(row, "net_mwh")).sum();
        Map<String, double[]> losses = new LinkedHashMap<>();
        results.forEach((model, result) -> losses.put(
                model,
                result.turbines().stream()
                        .mapToDouble(Evaluation.TurbineYield::wakeLossPercent)
                        .toArray()));
        Comparison byTurbine = new Comparison(
                "WAsP",
                "Turbine",
                "Wake loss (%)",
                IntStream.range(0, wasp.size()).asDoubleStream().toArray(),
                "WAsP",
                wasp.stream()
                        .mapToDouble(row -> 100 * (1 - number(row, "net_mwh") / number(row, "gross_mwh")))
                        .toArray(),
                losses);
        String totals = table(
                List.of("Model", "After wakes (MWh)", "Against WAsP", "Wake loss", "By turbine"),
                results.entrySet().stream()
                        .map(entry -> List.of(
                                "`" + entry.getKey() + "`",
                                Text.fixed(entry.getValue().aepMwh(), 0),
                                Text.signed(100 * (entry.getValue().aepMwh() / netMwh - 1), 2) + " %",
                                Text.fixed(entry.getValue().wakeLossPercent(), 2) + " %",
                                byTurbine.error(entry.getKey(), 0))));
        double ownGrossMwh = results.get(LIKE_WASP).grossAepMwh();

        return Text.format(
                WASP,
                Text.fixed(grossMwh, 0),
                Text.fixed(netMwh, 0),
                Text.fixed(100 * (1 - netMwh / grossMwh), 2),
                Text.fixed(ownGrossMwh, 0),
                Text.signed(100 * (ownGrossMwh / grossMwh - 1), 2),
                totals,
                plot(byTurbine));
    }

    private static IntFunction<IntStream> turbines(int... ofPlace) {
        return place -> IntStream.of(ofPlace[place]);
    }

    private static Comparison row(
            String title, MeasuredFarm farm, String file, int directionDeg, IntFunction<IntStream> turbinesAt)
            throws IOException {
        double[] measured = farm.measured(file, 1);
        Map<String, double[]> ofModel = new LinkedHashMap<>();
        MeasuredFarm.MODELS.forEach(model -> ofModel.put(
                model,
                relative(IntStream.range(0, measured.length)
                        .mapToDouble(place -> Double.isNaN(measured[place])
                                ? Double.NaN
                                : farm.power(model, directionDeg, 2, turbinesAt.apply(place)))
                        .toArray())));
        return new Comparison(
                title,
                "Place in the row",
                "Power (% of the first)",
                farm.measured(file, 0),
                "Measured",
                relative(measured),
                ofModel);
    }

    private static Comparison efficiency(MeasuredFarm farm) throws IOException {
        double[] directionsDeg = farm.measured("WFeff", 0);
        Map<String, double[]> ofModel = new LinkedHashMap<>();
        MeasuredFarm.MODELS.forEach(model -> ofModel.put(
                model,
                DoubleStream.of(directionsDeg)
                        .map(degrees -> 100 * farm.power(model, (int) degrees, 1, IntStream.range(0, 48)))
                        .toArray()));
        return new Comparison(
                "Lillgrund, whole farm",
                "Wind from (°)",
                "Efficiency (%)",
                directionsDeg,
                "Measured",
                DoubleStream.of(farm.measured("WFeff", 1))
                        .map(share -> 100 * share)
                        .toArray(),
                ofModel);
    }

    private static Park waspPark(List<Map<String, String>> turbines) {
        List<Map<String, String>> sectors =
                TestFiles.rows(TestFiles.shared("reference/farms/hornsrev1/wasp_sector.csv"));
        ResourcePoints wind = ParkFactory.eINSTANCE.createResourcePoints();
        for (Map<String, String> turbine : turbines) {
            ResourcePoint point = Parks.place(
                    ParkFactory.eINSTANCE.createResourcePoint(),
                    new Position(number(turbine, "x_m"), number(turbine, "y_m")));
            point.setHeightM(70);
            point.setRose(Parks.rose(new WindData.Rose(sectors.stream()
                    .filter(row -> row.get("turbine").equals(turbine.get("turbine")))
                    .map(row -> new WindData.Sector(
                            number(row, "sector_centre_deg"),
                            number(row, "frequency"),
                            number(row, "weibull_a_ms"),
                            number(row, "weibull_k")))
                    .toList())));
            wind.getPoints().add(point);
        }
        Park park = TestParks.at(Snapshots.positions(wind.getPoints()));
        park.setWind(wind);
        return park;
    }

    private static String plot(Comparison comparison) {
        String name = "pictures/validation-" + Text.lower(comparison.title()).replaceAll("\\W+", "-") + ".png";
        SafeFiles.write(DOCS.resolve(name), comparison.png());
        return "![" + comparison.title() + "](" + name + ")\n";
    }

    private static String table(List<String> titles, Stream<List<String>> rows) {
        return Stream.concat(Stream.of(titles, Collections.nCopies(titles.size(), "---")), rows)
                .map(cells -> "| " + String.join(" | ", cells) + " |\n")
                .collect(Collectors.joining());
    }

    private static double[] relative(double[] values) {
        return DoubleStream.of(values).map(value -> 100 * value / values[0]).toArray();
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
