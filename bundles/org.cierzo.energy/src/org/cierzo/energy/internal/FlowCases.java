package org.cierzo.energy.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cierzo.core.geometry.Bearings;
import org.cierzo.core.park.WindData;
import org.cierzo.core.validation.Frequencies;

/**
 * The directions and free speeds at which a farm is solved, and the hours a year of each.
 *
 * @param directionsDeg rising, from 0 to below 360; those without any hours are left out
 * @param hours by direction, then speed
 */
public record FlowCases(double[] directionsDeg, double[] speedsMs, double[][] hours) {

    private static final double HOURS_PER_YEAR = 8760;
    private static final int ROSE_DIRECTIONS = 360;

    /** A rose is cut into whole degrees, and into the whole m/s between the two speeds. The wind must be valid. */
    public static FlowCases of(WindData wind, double lowestMs, double highestMs) {
        FlowCases cases =
                wind instanceof WindData.Rose rose ? of(rose, lowestMs, highestMs) : of((WindData.Table) wind);
        int[] blowing = IntStream.range(0, cases.hours.length)
                .filter(direction -> Arrays.stream(cases.hours[direction]).sum() > 0)
                .toArray();
        return new FlowCases(
                Arrays.stream(blowing).mapToDouble(d -> cases.directionsDeg[d]).toArray(),
                cases.speedsMs,
                Arrays.stream(blowing).mapToObj(d -> cases.hours[d]).toArray(double[][]::new));
    }

    private static FlowCases of(WindData.Rose rose, double lowestMs, double highestMs) {
        double[] speedsMs = IntStream.rangeClosed((int) Math.ceil(lowestMs), (int) highestMs)
                .asDoubleStream()
                .toArray();
        List<WindData.Sector> sectors = rose.sectors().stream()
                .sorted(Comparator.comparingDouble(sector -> Bearings.normal(sector.centreDeg())))
                .toList();
        int[] sectorOf = new int[ROSE_DIRECTIONS];
        int[] directionsIn = new int[sectors.size()];
        double firstDeg = Bearings.normal(sectors.get(0).centreDeg());
        for (int direction = 0; direction < ROSE_DIRECTIONS; direction++) {
            // A direction on the line between two sectors belongs to the anticlockwise one.
            double place = (direction - firstDeg) * sectors.size() / 360 - 0.5;
            sectorOf[direction] = Math.floorMod((int) Math.ceil(place - 1e-9), sectors.size());
            directionsIn[sectorOf[direction]]++;
        }
        double yearHours = yearHours(
                sectors.stream().mapToDouble(WindData.Sector::frequency).sum());
        double[][] ofSector = new double[sectors.size()][];
        Arrays.setAll(ofSector, s -> hours(sectors.get(s), yearHours / directionsIn[s], speedsMs));
        return new FlowCases(
                IntStream.range(0, ROSE_DIRECTIONS).asDoubleStream().toArray(),
                speedsMs,
                Arrays.stream(sectorOf).mapToObj(s -> ofSector[s]).toArray(double[][]::new));
    }

    private static double[] hours(WindData.Sector sector, double yearHours, double[] speedsMs) {
        if (sector.frequency() == 0) {
            return new double[speedsMs.length];
        }
        return Arrays.stream(speedsMs)
                .map(speed ->
                        yearHours * sector.frequency() * (above(sector, speed - 0.5) - above(sector, speed + 0.5)))
                .toArray();
    }

    private static double above(WindData.Sector sector, double speedMs) {
        return StrictMath.exp(-StrictMath.pow(Math.max(0, speedMs) / sector.scaleMs(), sector.shape()));
    }

    private static FlowCases of(WindData.Table table) {
        List<WindData.Row> rows = table.rows().stream()
                .sorted(Comparator.comparingDouble(row -> Bearings.normal(row.directionDeg())))
                .toList();
        double yearHours =
                yearHours(rows.stream().mapToDouble(WindData.Row::frequency).sum());
        return new FlowCases(
                rows.stream()
                        .mapToDouble(r -> Bearings.normal(r.directionDeg()))
                        .toArray(),
                table.speedsMs().stream().mapToDouble(speed -> speed).toArray(),
                rows.stream()
                        .map(row -> row.speedFrequencies().stream()
                                .mapToDouble(share -> yearHours * row.frequency() * share)
                                .toArray())
                        .toArray(double[][]::new));
    }

    private static double yearHours(double frequencySum) {
        return HOURS_PER_YEAR * Frequencies.factor(frequencySum).orElseThrow();
    }
}
