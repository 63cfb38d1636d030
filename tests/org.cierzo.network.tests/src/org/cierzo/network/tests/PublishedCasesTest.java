package org.cierzo.network.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.CatalogueData;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Infrastructure;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.model.HvLine;
import org.cierzo.model.MapElement;
import org.cierzo.model.Park;
import org.cierzo.model.Point;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.cables.search.EdgeSets;
import org.cierzo.network.catalogue.Catalogue;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.electrical.BillOfMaterials;
import org.cierzo.network.electrical.Electrics;
import org.cierzo.network.substations.Siting;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are those of the specifications of González (2013), Falces (2015) and the park-optimiser manual. */
class PublishedCasesTest {
    @ParameterizedTest
    @CsvSource({"20, 1495545.13, 8", "6, 1516391.53, 6"})
    void gonz20ReachesItsProvenOptima(int mostFeeders, double optimum, int feeders) {
        NetworkReview review =
                Networks.lay(TestParks.set(TestParks.example("gonzalez-20"), "cables.feeders=" + mostFeeders), 3);
        assertEquals(optimum, review.bill().orElseThrow().lifetimeCost(), 0.01);
        assertEquals(feeders, review.wiring().feeders());
    }

    @Test
    void gonz5PutsItsSubstationAtA3() {
        BillOfMaterials bill =
                Networks.lay(TestParks.example("gonzalez-5"), 3).bill().orElseThrow();
        assertEquals(
                678_921.46, bill.lifetimeCost(bill.share(Level.MV)) + bill.lifetimeCost(bill.share(Level.HV)), 0.01);
        assertEquals(
                new Position(3150, 4400), bill.stations().get(0).substation().position());
    }

    @ParameterizedTest
    @ValueSource(strings = {"edge-ga", "order-ga", "quick"})
    void theOtherMethodsBeatThePublishedTree(String method) {
        double cost = Networks.lay(TestParks.set(TestParks.example("gonzalez-20"), "cables.method=" + method), 5)
                .bill()
                .orElseThrow()
                .lifetimeCost();
        assertTrue(cost > 1_495_545 && cost < 1_639_845.71, "it costs " + cost);
    }

    @ParameterizedTest
    @CsvSource({
        "MV, 0.625, 0.847, 0.899, 2.087, 25384.89, 38590.40",
        "HV, 2.913, 3.780, 4.683, 6.561, 26772.81, 4323.26",
        "SUBSTATION, 0.301, 1.193, 2.738, 5.580, 131185.84, 97405.46"
    })
    void limitsAndFitsReproduce(
            Level level, double first, double second, double third, double fourth, double fixed, double perMw) {
        Catalogue catalogue =
                new Electrics(Snapshots.of(TestParks.example("gonzalez-5")), TestParks.CATALOG).catalogue(level);
        assertArrayEquals(
                new double[] {first, second, third, fourth},
                catalogue.limits(1).stream()
                        .mapToDouble(limit -> limit.loadKw() / 1000)
                        .toArray(),
                0.0005);
        double scale = level == Level.SUBSTATION ? 1 : 1000;
        assertEquals(fixed, scale * catalogue.fit(1).fixed(), 0.01);
        assertEquals(perMw, scale * 1000 * catalogue.fit(1).perKw(), 0.01);
    }

    @Test
    void theThreePointsAreWeighted() {
        DoubleUnaryOperator mv = mw -> 25_384.89 + 38_590.40 * mw;
        List<Position> points = new Siting(
                        List.of(
                                new Siting.Pull(new Position(3150, 4400), mv.applyAsDouble(3)),
                                new Siting.Pull(new Position(3150, 2100), mv.applyAsDouble(2))),
                        TestParks.positions(700, 0, 700, 7000),
                        26_772.81 + 5 * 4323.26)
                .threePoints(mv.applyAsDouble(5));
        assertEquals(3432, points.get(0).y(), 0.5);
        assertEquals(700, points.get(1).x(), 1e-9);
        assertEquals(2706, points.get(2).x(), 0.5);
    }

    /** The manual's own network costs 823,554.66 by the same sums, which is 1 more than it prints. */
    @Test
    void parkNetIsNoDearerThanPublished() {
        Park park = manual(7000, 15_000, 6000, 16_000, 5000, 15_000, 8000, 15_000, 6000, 15_000);
        TestParks.addLine(park, 10_000.0, 0, 500, 20_000, 500);
        NetworkReview review = Networks.lay(park, 3);
        assertEquals(List.of(), Networks.complaints(review));
        double cost = review.bill().orElseThrow().lifetimeCost();
        assertTrue(cost <= 823_553.67, "it costs " + cost);
    }

    @Test
    void trials5To7OfTheManualBehaveAsPublished() {
        Park park = manual(3000, 3000, 4000, 3000, 5000, 3000, 4000, 3500, 4000, 5200, 4000, 5700);
        // The manual's straight line for the cost of a substation.
        park.getTransformers().clear();
        DoubleStream.of(1.2, 2.4, 3.6)
                .forEach(mw -> park.getTransformers()
                        .add(Infrastructure.model(new CatalogueData.Transformer(
                                mw + " MW", 1000 * mw, 0, 0, 56_879.57 + 101_103.22 * mw))));
        HvLine near = TestParks.addLine(park, 10_000.0, 0, 2800, 10_000, 2800);
        HvLine far = TestParks.addLine(park, 10_000.0, 0, 9000, 10_000, 9000);
        NetworkReview free = Networks.lay(park, 1);
        assertEquals(6, free.wiring().load(near.getId()).turbines());
        near.setCapacityKw(2500.0);

        NetworkReview limited = Networks.lay(park, 1);
        assertEquals(
                List.of(true, 4, 2),
                List.of(
                        limited.feasible(),
                        limited.wiring().load(near.getId()).turbines(),
                        limited.wiring().load(far.getId()).turbines()));
        TestParks.addZone(park, TestParks.box(3500, 7800, 4500, 8200), 0);
        NetworkReview barred = Networks.lay(park, 1);
        assertTrue(barred.feasible()
                && barred.wiring().branches().stream()
                        .anyMatch(branch -> branch.cable().path().size() > 2));
        List<Double> costs = Stream.of(free, limited, barred)
                .map(review -> review.bill().orElseThrow().lifetimeCost())
                .toList();
        assertTrue(costs.get(0) < costs.get(1) && costs.get(1) < costs.get(2), costs::toString);
    }

    @Test
    void trial6OfFalcesReproduces() {
        List<Map<String, String>> rows = TestFiles.rows(TestFiles.shared("spec/data/falces-trial6-branches.csv"));
        Park park = trial6(rows);
        BillOfMaterials bill = Networks.review(park).bill().orElseThrow();
        for (int i = 0; i < rows.size(); i++) {
            Map<String, String> row = rows.get(i);
            ToDoubleFunction<String> printed = column -> Double.parseDouble(row.get(column));
            BillOfMaterials.Run run = bill.runs().get(i);
            assertEquals(
                    printed.applyAsDouble("current_a"),
                    bill.electrics().currentA(Level.MV, run.branch().load().kw()),
                    0.06);
            assertEquals(printed.applyAsDouble("section_mm2"), run.conductor().sectionMm2());
            assertEquals(printed.applyAsDouble("conductor_cost_eur"), run.conductorCost(), 0.03);
            assertEquals(printed.applyAsDouble("cost_eur"), run.investment(), 0.06);
            assertEquals(printed.applyAsDouble("du_v"), run.drop().phaseBoundV(), 0.006);
            assertEquals(
                    printed.applyAsDouble("du_cumulative_v"), run.totalDrop().phaseBoundV(), 0.06);
            assertEquals(
                    printed.applyAsDouble("du_cumulative_line_recomputed_v"),
                    run.totalDrop().lineV(),
                    0.06);
        }
        assertEquals(54_001.74 + 72_309.89, bill.total().investment(), 0.1);
        assertEquals(2.41, bill.greatestDropPercent(), 0.005);
        assertEquals(
                209.3,
                0.81
                        * bill.runs().stream()
                                .mapToDouble(BillOfMaterials.Run::fullLoadLossKw)
                                .sum(),
                0.06,
                "at a power factor of 1");
        BillOfMaterials limited = Networks.review(TestParks.set(park, "electrical.max-drop=1.5"))
                .bill()
                .orElseThrow();
        assertTrue(limited.greatestDropPercent() <= 1.5 && limited.greatestDropPercent() > 1.3);
    }

    @Test
    void aPrueferSequenceDecodes() {
        assertEquals(
                "0-1 4-6 0-5 0-2 2-3 6-7 3-6 3-8",
                EdgeSets.decode(0, 6, 0, 2, 3, 6, 3).stream()
                        .map(edge -> edge.low() + "-" + edge.high())
                        .collect(Collectors.joining(" ")));
    }

    /** No coordinates are published, so each branch goes out at a bearing of its own for its printed length. */
    private static Park trial6(List<Map<String, String>> rows) {
        Park park = Networks.site(
                Collections.nCopies(10, new Position(0, 0)),
                TestParks.positions(0, 0),
                "electrical.mv-voltage=20 electrical.power-factor=0.9 electrical.sizing=smallest cables.trench-price=10");
        List<MapElement> nodes = Stream.<MapElement>concat(park.getSubstations().stream(), park.getTurbines().stream())
                .toList();
        Map<Map<String, String>, List<Integer>> ends = new HashMap<>();
        for (Set<Integer> placed = new HashSet<>(Set.of(0)); placed.size() < nodes.size(); ) {
            for (Map<String, String> row : rows) {
                List<Integer> pair = Stream.of("from_node", "to_node")
                        .map(row::get)
                        .map(Integer::valueOf)
                        .sorted(Comparator.comparing(placed::contains))
                        .toList();
                if (placed.contains(pair.get(1)) && placed.add(pair.get(0))) {
                    Parks.place(
                            (Point) nodes.get(pair.get(0)),
                            Plane.towards(
                                    Snapshots.position((Point) nodes.get(pair.get(1))),
                                    15 * pair.get(0),
                                    Double.parseDouble(row.get("ground_cost_eur")) / 10));
                    ends.put(row, pair);
                }
            }
        }
        rows.stream()
                .map(ends::get)
                .forEach(pair -> Networks.join(park, nodes.get(pair.get(0)), nodes.get(pair.get(1))));
        return park;
    }

    /** 600 kW machines, and the one conductor and transformer that the manual's example uses. */
    private static Park manual(double... coordinates) {
        Park park = Networks.site(
                TestParks.positions(coordinates),
                List.of(),
                "cables.objective=cost cables.siting=exact cables.trench-price=0 cables.clearance=0 electrical.mv-voltage=20 electrical.power-factor=1 electrical.loss-factor=1 finance.discount-rate=3 finance.price=80");
        TestParks.curve(park, Stream.of(new CurveData.Point(4, 0, 0.8), new CurveData.Point(15, 600, 0.4)));
        park.getMvConductors()
                .add(Infrastructure.model(new CatalogueData.Conductor("70", 70, 181.81, 0.6136, 0, 24.6)));
        park.getHvConductors().add(Infrastructure.model(new CatalogueData.Conductor("70", 70, 181.81, 0, 0, 24.6)));
        park.getTransformers().add(Infrastructure.model(new CatalogueData.Transformer("20", 20_000, 120, 0, 300_000)));
        return park;
    }
}
