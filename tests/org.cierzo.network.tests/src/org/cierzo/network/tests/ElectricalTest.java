package org.cierzo.network.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.model.Cable;
import org.cierzo.model.HvLine;
import org.cierzo.model.Park;
import org.cierzo.model.TurbineType;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.electrical.BillOfMaterials;
import org.cierzo.network.estimate.QuickNetwork;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElectricalTest {
    private static final List<Position> ORIGIN = TestParks.positions(0, 0);
    private static final String PLAIN = "cables.objective=cost electrical.mv-voltage=20 electrical.power-factor=1";

    /** 25 mm² has 0.926 Ω/km, so 1 MW over 1 km at 20 kV loses 0.926 / 400 MW. */
    @Test
    void lossesFollowTheWindAndComeOffTheNetEnergy() {
        Park park = Networks.site(TestParks.positions(1000, 0), ORIGIN, PLAIN + " electrical.sizing=smallest");
        TestParks.steadyWind(TestParks.constantThrust(park, 0.8, 70), 0, 12.5);
        Networks.lay(park, 0.1);
        Evaluation evaluation = TestParks.evaluate(park);
        assertEquals(8760 * (1 - 0.926 / 400), evaluation.netAepMwh(), 1e-6);
        assertEquals(evaluation.netAepMwh(), evaluation.turbines().get(0).netAepMwh(), 1e-6);
        assertEquals(
                8760 * 0.98,
                TestParks.evaluate(TestParks.set(park, "loss.electrical=2")).netAepMwh(),
                1e-6);
    }

    /** Two turbines at 1 MW: the inner kilometre carries 2 MW, and loses four times as much as the outer. */
    @Test
    void powersAreAddedBeforeTheyAreSquared() {
        Park park = Networks.site(TestParks.positions(1000, 0, 2000, 0), ORIGIN, PLAIN + " electrical.sizing=smallest");
        TestParks.steadyWind(TestParks.constantThrust(park, 0.8, 70), 0, 12.5);
        Networks.join(park, park.getTurbines().get(1), park.getTurbines().get(0));
        Networks.join(park, park.getTurbines().get(0), park.getSubstations().get(0));
        assertEquals(8760 * (2 - 5 * 0.926 / 400), TestParks.evaluate(park).netAepMwh(), 1e-6);
    }

    /** Two legs of 3, 4 and 5 to the corners of a marsh, and its side. */
    @Test
    void aCableGoesRoundDearGround() {
        Park park = Networks.site(TestParks.positions(2000, 0), ORIGIN, PLAIN + " cables.trench-price=1000");
        TestParks.addSoil(park, TestParks.box(400, -300, 1600, 900), 1, 5);
        assertEquals(500 + 1200 + 500, Networks.lengthM(park, 0.2), 10);
    }

    @Test
    void aLinkEndsAtTheImposedPoint() {
        Park park = Networks.site(TestParks.positions(500, 0), ORIGIN, PLAIN);
        HvLine line = TestParks.addLine(park, null, -3000, -5000, -3000, 5000);
        assertEquals(3000, Networks.lay(park, 0.1).wiring().lengthM(Level.HV), 1e-6);
        line.setConnection(Parks.vertices(TestParks.positions(-3000, 4000)).get(0));
        assertEquals(5000, Networks.lay(park, 0.1).wiring().lengthM(Level.HV), 1e-6);
    }

    @Test
    void tooLittleGridCapacityIsNamed() {
        Park park =
                Networks.site(TestParks.positions(500, 0, 1000, 0, 1500, 0), List.of(), PLAIN + " cables.siting=exact");
        TestParks.addLine(park, 2500.0, -3000, -5000, -3000, 5000);
        TestParks.addLine(park, 2500.0, 4000, -5000, 4000, 5000);
        Checks.assertContains(
                Networks.complaints(Networks.lay(park, 0.3)).toString(),
                "Too little grid capacity",
                "only 5 MW of the park's 6 MW");
    }

    @Test
    void aLockedCableStaysWithItsBendAndItsConductor() {
        Park park = Networks.site(TestParks.positions(500, 0, 1000, 0, 1000, 800), ORIGIN, PLAIN);
        Cable cable = Networks.join(
                park, park.getTurbines().get(2), park.getSubstations().get(0));
        cable.getVertices().add(1, Parks.vertices(TestParks.positions(0, 800)).get(0));
        cable.setLocked(true);
        cable.setConductor("400 mm²");
        BillOfMaterials.Run run =
                Networks.lay(park, 0.2).bill().orElseThrow().runs().get(2);
        assertEquals(
                TestParks.positions(1000, 800, 0, 800, 0, 0),
                run.branch().cable().path());
        assertEquals(400, run.conductor().sectionMm2());
    }

    /** The largest default conductor carries 685 A, which is 23.7 MW at 20 kV. */
    @ParameterizedTest
    @ValueSource(strings = {"annealing", "quick", "edge-ga", "order-ga"})
    void turbinesOfAnyRatingOverloadNoCable(String method) {
        Park park = Networks.site(
                TestParks.scattered(12, 900, 3),
                TestParks.positions(-3000, 0),
                PLAIN + " cables.trench-price=500 cables.method=" + method);
        TurbineType large = EcoreUtil.copy(park.getTurbineTypes().get(0));
        TestParks.curve(park, Stream.of(new CurveData.Point(4, 0, 0.8), new CurveData.Point(15, 7300, 0.4)));
        large.setId("other");
        park.getTurbineTypes().add(large);
        IntStream.range(0, 5).forEach(i -> park.getTurbines().get(2 * i).setType(large));
        NetworkReview review = Networks.lay(park, 1);
        assertEquals(List.of(), Networks.complaints(review));
        assertEquals(5 * 2000 + 7 * 7300, review.wiring().load("substation-1").kw());
        assertTrue(review.wiring().branches().stream()
                .allMatch(branch -> branch.load().kw() <= Math.sqrt(3) * 20 * 685));
        Networks.assertSound(park, 12, 20);
    }

    /** The least spanning tree of a square of side 1 km has three sides. */
    @Test
    void primGivesTheLeastSpanningTree() {
        assertEquals(
                3000,
                Networks.lengthM(
                        Networks.site(TestParks.positions(1000, 0, 1000, 1000, 0, 1000), ORIGIN, "cables.method=prim"),
                        1),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theQuickFormIsNearTheFullSearch(long seed) {
        List<Position> layout = TestParks.scattered(30, 600, seed);
        Park park = Networks.site(layout, TestParks.positions(1500, 1300), PLAIN + " electrical.loss-factor=0.3");
        TestParks.addLine(park, null, -3000, -5000, -3000, 5000);
        double[] ratingsKw = DoubleStream.generate(() -> 2000).limit(30).toArray();
        QuickNetwork.Estimate estimate = new QuickNetwork(
                        Snapshots.of(park), TestParks.CATALOG, 0.3, new double[] {2000}, 60_000)
                .estimate(layout, ratingsKw);
        assertEquals(0, estimate.breaches());
        Checks.assertRelative(Networks.lay(park, 1).bill().orElseThrow().lifetimeCost(), estimate.lifetimeCost(), 0.03);
    }

    /** Two groups 9 km apart, each beside a line: a second substation costs less than the cable between them. */
    @Test
    void aSecondLineIsUsedWhereThatPays() {
        Park park = Networks.site(
                TestParks.positions(0, 500, 500, 500, 0, 9500, 500, 9500),
                List.of(),
                PLAIN + " cables.siting=exact cables.trench-price=50");
        HvLine south = TestParks.addLine(park, null, -3000, 0, 3000, 0);
        TestParks.addLine(park, null, -3000, 10_000, 3000, 10_000);
        assertEquals(2, Networks.lay(park, 0.5).wiring().load(south.getId()).turbines());
    }
}
