package org.cierzo.app.documents;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.cierzo.core.park.Position;
import org.cierzo.report.map.MapLayer;
import org.cierzo.report.map.MapStyle;

/** How a park is being looked at. None of it is saved with the park, or undone. */
public final class ViewState {
    private final Consumer<Topic> fire;
    private MapStyle style = MapStyle.initial();
    private boolean snapping;
    private Optional<Position> cursor = Optional.empty();

    private MapControls map;

    ViewState(Consumer<Topic> fire) {
        this.fire = fire;
    }

    public MapStyle style() {
        return style;
    }

    public void restyle(UnaryOperator<MapStyle> change) {
        style = change.apply(style);
        fire.accept(Topic.STYLE);
    }

    public boolean isSnapping() {
        return snapping;
    }

    /** The grid is shown while it is snapped to. */
    public void setSnapping(boolean on) {
        snapping = on;
        restyle(old -> old.with(MapLayer.GRID, on));
    }

    /** Empty while the mouse is not over the map. */
    public Optional<Position> cursor() {
        return cursor;
    }

    public void setCursor(Optional<Position> place) {
        cursor = place;
        fire.accept(Topic.POINTER);
    }

    public MapControls map() {
        return map;
    }

    public void setMap(MapControls controls) {
        map = controls;
    }
}
