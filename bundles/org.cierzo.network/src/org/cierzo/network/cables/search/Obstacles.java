package org.cierzo.network.cables.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;
import org.cierzo.network.routing.Cells;
import org.cierzo.network.routing.Segment;

/** Cables and towers by the cells of a grid, so that a leg is tested only against what lies along it, from its start. */
final class Obstacles {

    private record Cell(List<Segment> cables, List<Position> towers) {}

    private final double clearanceM;
    private final Cells grid;
    private final Cell[] cells;

    Obstacles(Nodes nodes) {
        clearanceM = nodes.farm.land.clearanceM();
        grid = new Cells(Box.around(nodes.places.stream()).orElseThrow(), nodes.farm.typicalM);
        cells = new Cell[grid.count()];
        Arrays.setAll(cells, i -> new Cell(new ArrayList<>(), new ArrayList<>()));
        for (Position tower : nodes.farm.land.towers) {
            grid.forEachNear(tower, clearanceM, cell -> cells[cell].towers().add(tower));
        }
    }

    void add(Segment cable) {
        grid.allAlong(cable.from(), cable.to(), cell -> cells[cell].cables().add(cable));
    }

    boolean isClear(Segment leg, Predicate<Position> exempt) {
        return grid.allAlong(leg.from(), leg.to(), cell -> {
            for (Segment cable : cells[cell].cables()) {
                if (leg.meets(cable.from(), cable.to())) {
                    return false;
                }
            }
            for (Position tower : cells[cell].towers()) {
                if (leg.passesWithin(tower, clearanceM) && !exempt.test(tower)) {
                    return false;
                }
            }
            return true;
        });
    }
}
