package org.cierzo.energy.surrogate;

/** Finds the flow directions that lie within an angle of a bearing, without a search. Angles are in radians. */
final class DirectionIndex {

    private static final int BUCKETS_PER_TURN = 2048;
    private static final double BUCKETS_PER_RADIAN = BUCKETS_PER_TURN / (2 * Math.PI);

    /** The directions over three turns, from -360 degrees, so that no window has to wrap. */
    final double[] angle;
    /** The flow direction of each entry. */
    final int[] direction;

    private final int[] firstOfBucket = new int[3 * BUCKETS_PER_TURN + 2];

    DirectionIndex(double[] directionsDeg) {
        int count = directionsDeg.length;
        angle = new double[3 * count];
        direction = new int[3 * count];
        for (int i = 0; i < angle.length; i++) {
            direction[i] = i % count;
            angle[i] = Math.toRadians(directionsDeg[i % count] + 360 * (i / count - 1));
        }
        int entry = 0;
        for (int bucket = 0; bucket < firstOfBucket.length; bucket++) {
            while (entry < angle.length && bucket(angle[entry]) < bucket) {
                entry++;
            }
            firstOfBucket[bucket] = entry;
        }
    }

    /** No entry before this one is at or above the angle. */
    int from(double least) {
        return firstOfBucket[bucket(least)];
    }

    /** No entry from this one on is at or below the angle. */
    int to(double greatest) {
        return firstOfBucket[bucket(greatest) + 1];
    }

    /**
     * The bearing of a vector that is not zero, from -pi to pi, within 1e-7 (Abramowitz and Stegun 4.4.49). It has no
     * branch, and opposite vectors differ by pi to rounding, so a wake that was added can be taken out exactly.
     */
    static double bearing(double east, double north) {
        double z = (Math.abs(east) - Math.abs(north)) / (Math.abs(east) + Math.abs(north) + Double.MIN_NORMAL);
        double s = z * z;
        double s2 = s * s;
        double low = 1 - 0.3333314528 * s + s2 * (0.1999355085 - 0.1420889944 * s);
        double high = 0.1065626393 - 0.0752896400 * s + s2 * (0.0429096138 - 0.0161657367 * s + 0.0028662257 * s2);
        double fromEastWest = Math.PI / 4 - z * (low + s2 * s2 * high);
        return Math.copySign(1.0, east) * (Math.PI / 2 - Math.copySign(1.0, north) * fromEastWest);
    }

    private static int bucket(double radians) {
        return (int) (radians * BUCKETS_PER_RADIAN + BUCKETS_PER_TURN);
    }
}
