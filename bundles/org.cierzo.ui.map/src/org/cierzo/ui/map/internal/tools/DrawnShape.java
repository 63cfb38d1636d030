package org.cierzo.ui.map.internal.tools;

/** How the points of a contributed tool are clicked. */
public enum DrawnShape {
    POINT(1, 1, "Click to place one; Esc ends"),
    ROW(2, 2, "Click the first place, and then the end of the row"),
    GRID(3, 3, "Click the first place, the end of the first row, and the far corner"),
    CIRCLE(2, 2, "Click the centre, and then the edge"),
    LINE(2, Integer.MAX_VALUE, "Click the vertices; double-click or Enter finishes; Esc cancels"),
    POLYGON(3, Integer.MAX_VALUE, "Click the corners; double-click or Enter finishes; Esc cancels");

    final int leastPoints;
    final int mostPoints;
    private final String advice;

    DrawnShape(int leastPoints, int mostPoints, String advice) {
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
