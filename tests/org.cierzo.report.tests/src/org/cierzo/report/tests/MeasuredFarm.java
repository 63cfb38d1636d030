package org.cierzo.report.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.text.Text;
import org.cierzo.model.Park;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;

/** A farm of the reference data, and its turbines' power under each model at every whole degree. */
final class MeasuredFarm {
    /** The models at their defaults, but with the usual offshore decay where they have one. */
    static final List<String> MODELS = List.of(
            "jensen",
            "park2 wake.k=0.06",
            "modified-park wake.k=0.04",
            "frandsen",
            "larsen",
            "bastankhah",
            "niayifar",
            "zhang wake.k=0.04",
            "ishihara",
            "turbopark");

    private final Path folder;
    private final double smoothingDeg;

    /** By model, then degree, then turbine; as shares of a free turbine's. */
    private final Map<String, double[][]> powers = new HashMap<>();

    /** @param smoothingDeg the standard deviation of the measured direction's error, or 0 */
    MeasuredFarm(
            String name, double diameterM, double hubHeightM, double turbulence, double speedMs, double smoothingDeg) {
        this.smoothingDeg = smoothingDeg;
        folder = TestFiles.shared("reference/farms/" + name);
        for (String model : MODELS) {
            Park park = TestParks.imported(
                    Map.of("import.diameter", Text.plain(diameterM), "import.hub-height", Text.plain(hubHeightM)),
                    folder.resolve("layout.csv"),
                    folder.resolve("turbine.csv"));
            TestParks.set(park, "wake.model=" + model + " site.turbulence=" + turbulence);
            powers.put(
                    model,
                    IntStream.range(0, 360)
                            .mapToObj(degree ->
                                    TestParks.evaluate(TestParks.steadyWind(park, degree, speedMs)).turbines().stream()
                                            .mapToDouble(result -> result.aepMwh() / result.grossAepMwh())
                                            .toArray())
                            .toArray(double[][]::new));
        }
    }

    /** One column of a measured file. */
    double[] measured(String ending, int column) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("measured"))) {
            return TestFiles.read(files.filter(file -> file.toString().endsWith(ending + ".dat"))
                            .findFirst()
                            .orElseThrow())
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .mapToDouble(line ->
                            Text.parse(line.strip().split("\\s+")[column]).orElse(Double.NaN))
                    .toArray();
        }
    }

    /** The mean power of some turbines over the whole degrees up to so many either side of a direction. */
    double power(String model, int directionDeg, int halfWindowDeg, IntStream turbines) {
        int[] group = turbines.toArray();
        int reach = (int) Math.ceil(4 * smoothingDeg);
        double sum = 0;
        double weights = 0;
        for (int degree = directionDeg - halfWindowDeg; degree <= directionDeg + halfWindowDeg; degree++) {
            for (int error = -reach; error <= reach; error++) {
                double weight = error == 0 ? 1 : Math.exp(-0.5 * Math.pow(error / smoothingDeg, 2));
                double[] ofTurbine = powers.get(model)[Math.floorMod(degree + error, 360)];
                sum += weight
                        * IntStream.of(group)
                                .mapToDouble(turbine -> ofTurbine[turbine])
                                .average()
                                .orElseThrow();
                weights += weight;
            }
        }
        return sum / weights;
    }
}
