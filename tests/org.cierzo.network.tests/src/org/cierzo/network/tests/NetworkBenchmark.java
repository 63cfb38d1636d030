package org.cierzo.network.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.model.Park;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.estimate.QuickNetwork;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints the times that docs/cables.md gives. It is no part of the usual tests; releng/test -Dtest=NetworkBenchmark runs it. */
class NetworkBenchmark {
    @Test
    void theQuickForm() {
        Park park = Networks.site(
                TestParks.scattered(30, 600, 1), TestParks.positions(1500, 1300), "cables.objective=cost");
        QuickNetwork quick = new QuickNetwork(Snapshots.of(park), TestParks.CATALOG, 0.3, new double[] {2000}, 60_000);
        double[] ratingsKw = DoubleStream.generate(() -> 2000).limit(30).toArray();
        double[] ms = IntStream.range(0, 5000)
                .mapToObj(seed -> TestParks.scattered(30, 600, seed))
                .mapToDouble(layout -> {
                    long startNanos = System.nanoTime();
                    assertEquals(0, quick.estimate(layout, ratingsKw).breaches());
                    return (System.nanoTime() - startNanos) / 1e6;
                })
                .sorted()
                .toArray();
        System.out.println(Text.format("The quick form, 30 turbines: median %.3f ms", ms[ms.length / 2]));
    }

    @ParameterizedTest
    @CsvSource({"length, 1", "length, 4", "cost, 1", "cost, 4"})
    void aThousandTurbines(String objective, int substations) {
        Park park = Networks.site(
                TestParks.scattered(1000, 800, 1),
                TestParks.positions(6800, 6800, 18_800, 18_800, 6800, 18_800, 18_800, 6800)
                        .subList(0, substations),
                "cables.capacity=10 cables.objective=" + objective);
        long startNanos = System.nanoTime();
        NetworkReview review = Networks.lay(park, 30);
        System.out.println(Text.format(
                "1,000 turbines, %s, by %s: %.1f s, %.1f km",
                Text.count(substations, "substation"),
                objective,
                (System.nanoTime() - startNanos) / 1e9,
                review.wiring().lengthM(Level.MV) / 1000));
        assertEquals(List.of(), Networks.complaints(review));
        Networks.assertSound(park, 10, 20);
    }
}
