package org.cierzo.network.routing;

import org.cierzo.core.park.Position;

/**
 * A place where a path may bend.
 *
 * @param before the vertex before it on the outline that it is a corner of; the place itself if it is no corner
 * @param after likewise
 */
public record Waypoint(Position place, Position before, Position after) {
    /** Corners stand a few centimetres off their zone, so a leg may cut into their outline by so much. */
    private static final double SLACK_M = 0.2;

    public static Waypoint free(Position place) {
        return new Waypoint(place, place, place);
    }

    /**
     * A shortest path only brushes a corner, so a leg whose line runs into the outline is of no use. Of the legs among
     * many zones, that rules out all but about one in a hundred.
     */
    public boolean isTangent(Position other) {
        double east = other.x() - place.x();
        double north = other.y() - place.y();
        double beforeM2 = east * (before.y() - place.y()) - north * (before.x() - place.x());
        double afterM2 = east * (after.y() - place.y()) - north * (after.x() - place.x());
        if (beforeM2 * afterM2 >= 0) {
            return true;
        }
        double lengthM = Math.sqrt(east * east + north * north);
        // A short leg may start between the outline and its zone, from where the angle says nothing.
        return Math.min(Math.abs(beforeM2), Math.abs(afterM2)) <= SLACK_M * lengthM
                || lengthM < Math.max(Segment.lengthM(place, before), Segment.lengthM(place, after));
    }

    /** The place so far out from a corner, along the line that halves its angle. */
    public Position outwards(double distanceM) {
        double beforeM = Segment.lengthM(place, before);
        double afterM = Segment.lengthM(place, after);
        // The free ground lies to the right of the outline.
        double east = (place.y() - before.y()) / beforeM + (after.y() - place.y()) / afterM;
        double north = (before.x() - place.x()) / beforeM + (place.x() - after.x()) / afterM;
        double scale = distanceM / Math.hypot(east, north);
        return new Position(place.x() + scale * east, place.y() + scale * north);
    }
}
