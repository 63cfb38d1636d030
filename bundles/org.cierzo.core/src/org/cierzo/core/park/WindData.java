package org.cierzo.core.park;

import java.util.List;

/**
 * The free wind at hub height. Directions are where it comes from, in degrees clockwise from north; frequencies are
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

    /** A sector with its Weibull scale A and shape k. */
    record Sector(double centreDeg, double frequency, double scaleMs, double shape) {}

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
}
