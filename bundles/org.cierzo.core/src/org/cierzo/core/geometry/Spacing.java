package org.cierzo.core.geometry;

import java.util.List;
import java.util.Objects;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;

/**
 * The ellipse around a hub that no other may enter. Gaps are measured on a map that is squeezed along the ellipse's
 * bearing until it is a circle, so a gap keeps the rule if it is at least {@link #acrossM}.
 */
public final class Spacing {
    private final double acrossM;
    private final double alongM;
    private final double east;
    private final double north;

    /** The share by which distances along the bearing shrink; exactly 0 for a circle. */
    private final double squeeze;

    public Spacing(double acrossM, double alongM, double bearingDeg) {
        this.acrossM = acrossM;
        this.alongM = acrossM > 0 ? alongM : 0;
        east = StrictMath.sin(Math.toRadians(bearingDeg));
        north = StrictMath.cos(Math.toRadians(bearingDeg));
        squeeze = this.alongM > 0 ? 1 - acrossM / alongM : 0;
    }

    public double acrossM() {
        return acrossM;
    }

    /** No two hubs are closer than this in any direction. */
    public double leastM() {
        return Math.min(acrossM, alongM);
    }

    public boolean isRound() {
        return squeeze == 0;
    }

    /** The gap that a miss of so many metres on the ground is sure to cover. */
    public double tolerance(double metres) {
        return metres * Math.min(1, 1 - squeeze);
    }

    public double squaredGap(double eastM, double northM) {
        double along = eastM * east + northM * north;
        return eastM * eastM + northM * northM - squeeze * (2 - squeeze) * along * along;
    }

    public double gap(Position a, Position b) {
        return Math.sqrt(squaredGap(a.x() - b.x(), a.y() - b.y()));
    }

    /** Where a place lies on the squeezed map. */
    public Position squeezed(Position place) {
        return shifted(place, -squeeze);
    }

    /** From the squeezed map back to the ground. */
    public Position stretched(Position place) {
        return shifted(place, squeeze / (1 - squeeze));
    }

    /** Around a hub, at a share of the spacing. */
    public List<Position> ring(Position hub, double share, int vertices) {
        return Lists.generate(
                vertices, i -> stretched(Plane.towards(squeezed(hub), 360.0 * i / vertices, share * acrossM)));
    }

    public String describe() {
        return isRound() ? Text.length(acrossM) : Text.length(acrossM) + " by " + Text.length(alongM);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Spacing that
                && acrossM == that.acrossM
                && alongM == that.alongM
                && east == that.east
                && north == that.north;
    }

    @Override
    public int hashCode() {
        return Objects.hash(acrossM, alongM, east, north);
    }

    private Position shifted(Position place, double share) {
        double shiftM = share * (place.x() * east + place.y() * north);
        return isRound() ? place : new Position(place.x() + shiftM * east, place.y() + shiftM * north);
    }
}
