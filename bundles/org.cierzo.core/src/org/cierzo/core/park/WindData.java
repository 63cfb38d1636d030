package org.cierzo.core.park;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The free wind. Directions are where it comes from, in degrees clockwise from north; frequencies are
 * fractions.
 *
 * @noimplement
 */
public interface WindData {

    /** Equal sectors, in any order. */
    record Rose(List<Sector> sectors) implements WindData {

        public Rose {
            sectors = List.copyOf(sectors);
        }
    }

    /** A sector with its Weibull scale A and shape k, and perhaps the roughness length of the ground upwind. */
    record Sector(double centreDeg, double frequency, double scaleMs, double shape, OptionalDouble roughnessM) {
        public Sector(double centreDeg, double frequency, double scaleMs, double shape) {
            this(centreDeg, frequency, scaleMs, shape, OptionalDouble.empty());
        }
    }

    /** Single directions and speeds, evaluated just as they are listed. */
    record Table(List<Double> speedsMs, List<Row> rows) implements WindData {

        public Table {
            speedsMs = List.copyOf(speedsMs);
            rows = List.copyOf(rows);
        }
    }

    /** A direction, with the share of its time at each of the table's speeds. */
    record Row(double directionDeg, double frequency, List<Double> speedFrequencies) {

        public Row {
            speedFrequencies = List.copyOf(speedFrequencies);
        }
    }

    /**
     * Records in the order of time.
     *
     * @param start the time of the first, as ISO 8601
     * @param records for each: the seconds since the one before, the speed and the direction
     */
    record Series(String start, FloatBuffer records) implements WindData {
        public static final int VALUES_PER_RECORD = 3;

        public int size() {
            return records.limit() / VALUES_PER_RECORD;
        }

        public double secondsBefore(int index) {
            return records.get(VALUES_PER_RECORD * index);
        }

        public double speedMs(int index) {
            return records.get(VALUES_PER_RECORD * index + 1);
        }

        public double directionDeg(int index) {
            return records.get(VALUES_PER_RECORD * index + 2);
        }

        /** False if a value is missing. */
        public boolean isValid(int index) {
            return speedMs(index) >= 0 && Double.isFinite(speedMs(index) + directionDeg(index));
        }
    }

    /** A rose at each node of a grid. The layers are in the order of their heights. */
    record Resource(List<Layer> layers) implements WindData {
        public Resource {
            layers = List.copyOf(layers);
        }
    }

    /** Each node holds the frequency, A and k of each sector in turn, clockwise from one centred on north. */
    record Layer(double heightM, GridData grid) {}

    /** A rose at each of some scattered places. */
    record Spots(List<Spot> spots) implements WindData {
        public Spots {
            spots = List.copyOf(spots);
        }
    }

    /** The wind at one place and height above the ground. */
    record Spot(Position position, double heightM, Rose rose) {}

    /** The wind of one place at several heights, from the lowest up. */
    record Profile(List<Level> levels) implements WindData {
        public Profile {
            levels = List.copyOf(levels);
        }
    }

    /**
     * One height of a profile. All hold roses or tables of the same sectors, or series of the same times.
     *
     * @param turbulence the ambient intensity, as a fraction
     */
    record Level(double heightM, WindData wind, OptionalDouble turbulence) {}
}
