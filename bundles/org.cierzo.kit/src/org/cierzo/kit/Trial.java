package org.cierzo.kit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.io.TurbineLibrary;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Turbine;
import org.cierzo.model.WeibullRose;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Builds and scores the parks of the checks: V80 turbines in a wind that is strongest from the west. */
record Trial(Catalog catalog, Map<String, String> settings) {
    /** A check that has failed. */
    static final class Unmet extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unmet(String cause) {
            super(cause);
        }
    }

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new Unmet(otherwise);
        }
    }

    static void requireNear(double expected, double actual, double tolerance, String what) {
        require(
                Math.abs(actual - expected) <= tolerance * Math.abs(expected),
                what + " is " + actual + ", and should be " + expected);
    }

    /** A grid with each point moved a little. */
    static List<Position> scattered(int count, double stepM) {
        Random random = new Random(count);
        int side = (int) Math.ceil(Math.sqrt(count));
        return Lists.generate(
                count,
                i -> new Position(
                        stepM * (i % side + random.nextDouble(0.25)),
                        stepM * (Math.floorDiv(i, side) + random.nextDouble(0.25))));
    }

    static List<Position> places(double... coordinates) {
        return Lists.generate(coordinates.length / 2, i -> new Position(coordinates[2 * i], coordinates[2 * i + 1]));
    }

    /** Turned clockwise by so many of its twelve sectors. */
    static WeibullRose rose(int turn) {
        IntFunction<WindData.Sector> sector = i -> {
            double sine = Math.sin(Math.PI * i / 6);
            return new WindData.Sector(30 * ((i + turn) % 12), (1 - 0.8 * sine) / 12, 9 - sine, 2.2);
        };
        return Parks.rose(new WindData.Rose(Lists.generate(12, sector)));
    }

    Trial with(String key, String value) {
        Map<String, String> more = new HashMap<>(settings);
        more.put(key, value);
        return new Trial(catalog, more);
    }

    Park park(List<Position> layout) {
        Park park = Parks.empty();
        park.getTurbineTypes().add(TurbineLibrary.builtIn().getTurbineTypes().get(0));
        park.setWind(rose(0));
        for (Position place : layout) {
            Turbine turbine = Parks.place(ParkFactory.eINSTANCE.createTurbine(), place);
            turbine.setName("T" + (park.getTurbines().size() + 1));
            turbine.setType(park.getTurbineTypes().get(0));
            park.getTurbines().add(turbine);
        }
        Parks.setSettings(park, settings);
        Parks.assignIds(park);
        return park;
    }

    Evaluation evaluate(Park park) {
        return new Evaluator(catalog, Workers.allCores()).evaluate(Snapshots.of(park), new NullProgressMonitor());
    }
}
