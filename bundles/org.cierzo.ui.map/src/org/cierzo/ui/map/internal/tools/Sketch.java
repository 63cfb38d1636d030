package org.cierzo.ui.map.internal.tools;

import java.util.List;
import java.util.function.BiFunction;
import org.cierzo.core.park.Position;
import org.cierzo.model.Element;
import org.cierzo.model.Park;

/**
 * Something that can be drawn on the map.
 *
 * @param maker adds to a park what the points describe, and returns the elements to select
 */
public record Sketch(
        String label, String icon, Form form, BiFunction<Park, List<Position>, List<? extends Element>> maker) {
    /** How the points are clicked. */
    public enum Form {
        POINT(1, 1, "Click to place one; Esc ends"),
        ROW(2, 2, "Click the first turbine, and then the end of the row"),
        GRID(3, 3, "Click the first turbine, the end of the first row, and the far corner"),
        CIRCLE(2, 2, "Click the centre, and then the edge"),
        LINE(2, Integer.MAX_VALUE, "Click the vertices; double-click or Enter finishes; Esc cancels"),
        RING(3, Integer.MAX_VALUE, "Click the corners; double-click or Enter finishes; Esc cancels");

        final int leastPoints;
        final int mostPoints;
        private final String advice;

        Form(int leastPoints, int mostPoints, String advice) {
            this.leastPoints = leastPoints;
            this.mostPoints = mostPoints;
            this.advice = advice;
        }

        public String advice() {
            return advice;
        }

        boolean isArray() {
            return this == ROW || this == GRID;
        }
    }
}
