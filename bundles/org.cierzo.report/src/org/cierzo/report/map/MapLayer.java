package org.cierzo.report.map;

/** What a map can show or hide, from the bottom up. */
public enum MapLayer {
    PICTURES("Background pictures"),
    HILL_SHADING("Hill shading"),
    CONTOURS("Contours"),
    STEEP_GROUND("Too steep"),
    GRID("Grid"),
    BOUNDARY("Boundary"),
    COST_ZONES("Cost zones"),
    FORBIDDEN_ZONES("Forbidden zones"),
    ROADS("Roads"),
    TRACKS("Tracks"),
    HV_LINES("HV lines"),
    CABLES("Cables"),
    SUBSTATIONS("Substations"),
    TURBINES("Turbines"),
    WAKE_OUTLINES("Wake outlines"),
    SPACING_RINGS("Spacing rings"),
    LABELS("Labels"),
    LEGEND("Legend");

    private final String title;

    MapLayer(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
