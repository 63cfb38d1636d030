package org.cierzo.io.internal.geo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.crs.Crs;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.PictureFiles;
import org.cierzo.model.Grid;
import org.cierzo.model.Park;
import org.cierzo.model.Picture;
import org.cierzo.model.Point;

/** Moves all that a park holds from one coordinate system into another. */
public record Reprojection(Crs from, Crs to) {
    /** Along a grid's row the mapping is straight to centimetres over so many cells. */
    private static final int CELLS_PER_KNOT = 8;

    private static final double UNMOVED_M = 0.01;

    /** With the datum shifts of one place, given in the first system, so that no distance between places changes. */
    public static Reprojection around(Position place, Crs from, Crs to) {
        Position degrees = from.toDegrees(place);
        return new Reprojection(from.around(degrees), to.around(degrees));
    }

    /** Why places near one in the first system may come out notably wrong. Shifts on one datum cancel. */
    public List<String> doubts(Position place) {
        Position degrees = from.toDegrees(place);
        return from.hasDatumOf(to)
                ? List.of()
                : Stream.of(from, to)
                        .flatMap(system -> system.datumDoubt(degrees).stream())
                        .toList();
    }

    public Position forward(Position place) {
        return to.fromDegrees(from.toDegrees(place));
    }

    public void apply(Park park) {
        for (Point point : Parks.all(park, Point.class)) {
            if (point instanceof Grid grid) {
                resample(grid, grid == park.getSite().getElevation());
            } else if (point instanceof Picture picture) {
                place(picture);
            } else {
                Parks.place(point, forward(Snapshots.position(point)));
            }
        }
    }

    /** Elevation is interpolated. Roughness and roses come from the nearest node, so that none is made up. */
    private void resample(Grid grid, boolean smooth) {
        GridData old = Snapshots.of(grid).orElseThrow();
        Box cells = Grids.box(old);
        if (cells.corners().stream().allMatch(corner -> forward(corner).distanceM(corner) < UNMOVED_M)) {
            return;
        }
        Position middle = old.node(old.columns() / 2, old.rows() / 2);
        double eastM = step(middle, old.node(old.columns() / 2 + 1, old.rows() / 2));
        double northM = step(middle, old.node(old.columns() / 2, old.rows() / 2 + 1));
        Box box = Box.around(IntStream.range(0, 81)
                        .mapToObj(i -> forward(new Position(
                                cells.westM() + cells.widthM() * (i % 9) / 8,
                                cells.southM() + cells.heightM() * Math.floorDiv(i, 9) / 8))))
                .orElseThrow();
        double columns = Math.ceil(box.widthM() / eastM);
        double rows = Math.ceil(box.heightM() / northM);
        int bands = old.bands();
        if (!(columns * rows >= 1 && columns * rows * bands <= Grids.MOST_VALUES)) {
            throw new InputException("projected, the grid has no size or more than the limit of "
                    + Text.count(Grids.MOST_VALUES, "value") + "; crop it to the site");
        }
        Parks.place(grid, new Position(Math.rint(box.westM() + eastM / 2), Math.rint(box.southM() + northM / 2)));
        grid.setStepEastM(eastM);
        grid.setStepNorthM(northM);
        grid.setColumns((int) columns);
        grid.setRows((int) rows);
        float[] values = new float[(int) (columns * rows) * bands];
        for (int row = 0; row < rows; row++) {
            List<Position> places = sources(grid, row, cells.centre());
            for (int column = 0; column < columns; column++) {
                Position place = places.get(column);
                for (int band = 0; band < bands; band++) {
                    values[(row * (int) columns + column) * bands + band] = (float)
                            (smooth
                                    ? Grids.at(old, place)
                                    : Grids.hasData(old, place)
                                            ? old.value(Grids.column(old, place), Grids.row(old, place), band)
                                            : Double.NaN);
                }
            }
        }
        grid.setNumbers(Parks.numbers(values));
    }

    private double step(Position node, Position next) {
        return Text.significant(forward(node).distanceM(forward(next)), 2);
    }

    /** Where the nodes of a new row lie in the old system. */
    private List<Position> sources(Grid grid, int row, Position oldCentre) {
        IntFunction<Position> exact = column -> {
            Position place = from.fromDegrees(to.toDegrees(new Position(
                    grid.getX() + column * grid.getStepEastM(), grid.getY() + row * grid.getStepNorthM())));
            // Longitudes may be counted to 360.
            return from.isDegrees()
                    ? new Position(oldCentre.x() + Math.IEEEremainder(place.x() - oldCentre.x(), 360), place.y())
                    : place;
        };
        List<Position> places = new ArrayList<>();
        Position start = exact.apply(0);
        while (places.size() < grid.getColumns()) {
            Position end = exact.apply(places.size() + CELLS_PER_KNOT);
            for (int i = 0; i < CELLS_PER_KNOT; i++) {
                places.add(new Position(
                        start.x() + (end.x() - start.x()) * i / CELLS_PER_KNOT,
                        start.y() + (end.y() - start.y()) * i / CELLS_PER_KNOT));
            }
            start = end;
        }
        return places;
    }

    /** The picture is not redrawn, but turned and stretched to fit at its middle. */
    private void place(Picture picture) {
        Position size = PictureFiles.sizePx(Path.of(picture.getFile()));
        BiFunction<Double, Double, Position> at = (across, down) -> forward(new Position(
                picture.getX()
                        + across * size.x() * picture.getEastPerColumnM()
                        + down * size.y() * picture.getEastPerRowM(),
                picture.getY()
                        + across * size.x() * picture.getNorthPerColumnM()
                        + down * size.y() * picture.getNorthPerRowM()));
        Position left = at.apply(0.0, 0.5);
        Position right = at.apply(1.0, 0.5);
        Position top = at.apply(0.5, 0.0);
        Position bottom = at.apply(0.5, 1.0);
        Position middle = at.apply(0.5, 0.5);
        picture.setEastPerColumnM((right.x() - left.x()) / size.x());
        picture.setNorthPerColumnM((right.y() - left.y()) / size.x());
        picture.setEastPerRowM((bottom.x() - top.x()) / size.y());
        picture.setNorthPerRowM((bottom.y() - top.y()) / size.y());
        picture.setX(middle.x() - (right.x() - left.x() + bottom.x() - top.x()) / 2);
        picture.setY(middle.y() - (right.y() - left.y() + bottom.y() - top.y()) / 2);
    }
}
