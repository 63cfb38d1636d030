package org.cierzo.io.internal.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.io.internal.Rings;
import org.cierzo.model.Area;
import org.cierzo.model.DirectionRow;
import org.cierzo.model.Element;
import org.cierzo.model.ForbiddenZone;
import org.cierzo.model.FrequencyTable;
import org.cierzo.model.HvLine;
import org.cierzo.model.Line;
import org.cierzo.model.MapElement;
import org.cierzo.model.Park;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Lets an element that is imported again take over from the one of its name. */
final class Successors {
    private static final double ROUNDING = 1e-12;

    private Successors() {}

    /** A table holds the products of the shares of direction and speed, which do not give back the same digits. */
    static void keepEqualWind(Park park, Park part) {
        if (park.getWind() instanceof FrequencyTable old
                && part.getWind() instanceof FrequencyTable next
                && old.getSpeedsMs().equals(next.getSpeedsMs())
                && old.getRows().size() == next.getRows().size()
                && IntStream.range(0, old.getRows().size())
                        .allMatch(i ->
                                isEqual(old.getRows().get(i), next.getRows().get(i)))) {
            part.setWind(EcoreUtil.copy(old));
        }
    }

    private static boolean isEqual(DirectionRow old, DirectionRow next) {
        List<Double> were = old.getSpeedFrequencies();
        List<Double> are = next.getSpeedFrequencies();
        IntPredicate same =
                i -> Math.abs(old.getFrequency() * were.get(i) - next.getFrequency() * are.get(i)) < ROUNDING;
        return old.getDirectionDeg() == next.getDirectionDeg()
                && were.size() == are.size()
                && IntStream.range(0, were.size()).allMatch(same);
    }

    /**
     * Each keeps the id that cables and runs refer to.
     *
     * @param tabled those that come from a table, which has no columns for some properties
     */
    static <T extends Element> void takeOver(List<T> gone, List<T> added, Set<T> tabled) {
        Map<String, T> byName = new HashMap<>();
        gone.forEach(old -> byName.putIfAbsent(Parks.label(old), old));
        for (T element : added) {
            T old = byName.remove(element.getName());
            if (old != null) {
                element.setId(old.getId());
            }
            if (old != null && tabled.contains(element)) {
                keepWhatTablesLack(old, element);
            }
        }
    }

    private static void keepWhatTablesLack(Element old, Element next) {
        if (next instanceof Area || next instanceof Line) {
            ((MapElement) next).setLocked(((MapElement) old).isLocked());
        }
        if (next instanceof Area area
                && old instanceof Area before
                && Rings.closed(Snapshots.of(area.getShape())).equals(Rings.closed(Snapshots.of(before.getShape())))) {
            area.setShape(before.getShape());
        }
        if (next instanceof ForbiddenZone zone && old instanceof ForbiddenZone before) {
            zone.setBarsTurbines(before.isBarsTurbines());
            zone.setBarsCables(before.isBarsCables());
            zone.setBarsRoads(before.isBarsRoads());
        }
        if (next instanceof HvLine line
                && old instanceof HvLine before
                && line.getConnection() == null
                && EcoreUtil.equals(line.getVertices(), before.getVertices())) {
            line.setConnection(before.getConnection());
        }
    }
}
