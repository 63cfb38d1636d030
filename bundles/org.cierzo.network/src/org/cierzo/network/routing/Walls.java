package org.cierzo.network.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;

/** The edges of the free ground by the cells of a grid, so that a leg is tested only against those along it. */
final class Walls {
    private static final double CELLS_PER_WALL = 2;

    private final Cells grid;
    private final Segment[][] cells;

    /** @param busy where most legs will run */
    Walls(List<Segment> walls, Box busy) {
        double sideM = Math.max(1, Math.max(busy.widthM(), busy.heightM()));
        grid = new Cells(busy, sideM / Math.sqrt(CELLS_PER_WALL * Math.max(1, walls.size())));
        List<List<Segment>> lists = Stream.<List<Segment>>generate(ArrayList::new)
                .limit(grid.count())
                .toList();
        walls.forEach(wall ->
                grid.allAlong(wall.from(), wall.to(), cell -> lists.get(cell).add(wall)));
        cells = lists.stream().map(list -> list.toArray(Segment[]::new)).toArray(Segment[][]::new);
    }

    boolean isClear(Position start, Position end) {
        return grid.allAlong(start, end, cell -> {
            for (Segment wall : cells[cell]) {
                if (wall.meets(start, end)) {
                    return false;
                }
            }
            return true;
        });
    }
}
