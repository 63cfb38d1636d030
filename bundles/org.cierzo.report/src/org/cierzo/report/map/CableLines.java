package org.cierzo.report.map;

import java.util.ArrayList;
import java.util.List;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.network.NetworkReview;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** Draws a park's cables: the more turbines one carries, the wider. A stale one is dashed. */
final class CableLines {

    static final int COLOUR = Colours.GREEN;

    private static final int WIDEST_PX = 4;

    /** Cables lie over the symbols, so they stop this short of their ends. */
    private static final double END_PX = 6;

    private CableLines() {}

    static boolean areShown(MapScene scene) {
        return scene.style().shows(MapLayer.CABLES)
                && !scene.park().infrastructure().cables().isEmpty();
    }

    static void paint(MapPen pen, MapScene scene) {
        List<NetworkReview.Branch> branches = areShown(scene) ? NetworkReview.branches(scene.park()) : List.of();
        int most =
                branches.stream().mapToInt(NetworkReview.Branch::turbines).max().orElse(1);
        branches.forEach(branch -> pen.line(
                shortened(branch.cable().path(), END_PX * pen.viewport().metresPerPx()),
                branch.stale()
                        ? new Pen.Ink(Colours.GREY, 1, true)
                        : Pen.Ink.solid(COLOUR, 1 + (WIDEST_PX - 1) * branch.turbines() / Math.max(WIDEST_PX, most))));
    }

    private static List<Position> shortened(List<Position> path, double byM) {
        List<Position> shorter = new ArrayList<>(path);
        int last = path.size() - 1;
        shorter.set(
                0,
                Plane.between(
                        path.get(0),
                        path.get(1),
                        Math.min(0.5, byM / path.get(0).distanceM(path.get(1)))));
        shorter.set(
                last,
                Plane.between(
                        path.get(last),
                        path.get(last - 1),
                        Math.min(0.5, byM / path.get(last).distanceM(path.get(last - 1)))));
        return shorter;
    }
}
