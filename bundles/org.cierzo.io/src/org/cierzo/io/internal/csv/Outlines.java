package org.cierzo.io.internal.csv;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Row;
import org.cierzo.io.internal.table.Table;
import org.cierzo.model.Polygon;
import org.cierzo.model.Shape;

/** Joins the points of a table into lines and areas. */
final class Outlines {

    /** The points that belong together, and the row on which they start. */
    record Run(String name, Row firstRow, List<Position> points) {}

    /** An area, with the row that holds its other values. */
    record Found(String name, Row firstRow, Shape shape) {}

    private Outlines() {}

    /** One run for each value of the column that names parts. A name that differs on every row labels a vertex. */
    static List<Run> runs(Table table) {
        Optional<Column> part = table.firstOf(Column.PART, Column.ZONE)
                .or(() -> table.firstOf(Column.NAME, Column.ID).filter(column -> groups(table, column)));
        Map<String, Run> runs = new LinkedHashMap<>();
        String label = "";
        for (Row row : table.rows()) {
            String cell = part.map(column -> table.text(row, column)).orElse("");
            label = cell.isEmpty() ? label : cell;
            String name = label.matches("\\d*") ? (table.name() + " " + label).strip() : label;
            List<Position> points = runs.computeIfAbsent(name, key -> new Run(name, row, new ArrayList<>()))
                    .points();
            Position point = PointTable.position(table, row);
            if (points.isEmpty() || !points.get(points.size() - 1).equals(point)) {
                points.add(point);
            }
        }
        return List.copyOf(runs.values());
    }

    /** Each row with a radius is a circle. Otherwise rings make polygons, and a ring inside another is a hole in it. */
    static List<Found> areas(Table table, boolean nestedRingsAreHoles) {
        if (table.has(Column.RADIUS)) {
            return table.rows().stream().map(row -> circle(table, row)).toList();
        }
        List<Run> rings = Lists.flatMap(runs(table), run -> rings(table, run));
        List<Run> sound = Lists.filter(
                rings,
                ring -> Shapes.flaw(new ShapeData.Outline(ring.points(), List.of()))
                        .isEmpty());
        Map<Run, List<Run>> enclosing = new LinkedHashMap<>();
        for (Run ring : rings) {
            Predicate<Run> related =
                    outer -> nestedRingsAreHoles || outer.name().equals(ring.name());
            Predicate<Run> encloses = outer -> sound.contains(ring) && Shapes.encloses(outer.points(), ring.points());
            enclosing.put(ring, Lists.filter(sound, related.and(encloses)));
        }
        List<Found> areas = new ArrayList<>();
        enclosing.forEach((ring, outers) -> {
            if (outers.size() % 2 == 0) {
                Polygon polygon = Parks.polygon(ring.points());
                rings.stream()
                        .filter(hole -> enclosing.get(hole).size() == outers.size() + 1)
                        .filter(hole -> enclosing.get(hole).contains(ring))
                        .forEach(hole -> polygon.getHoles().add(Parks.ring(hole.points())));
                areas.add(new Found(ring.name(), ring.firstRow(), polygon));
            }
        });
        return areas;
    }

    private static boolean groups(Table table, Column column) {
        long labels = table.rows().stream()
                .map(row -> table.text(row, column))
                .distinct()
                .count();
        return labels <= table.rows().size() / 2;
    }

    private static Found circle(Table table, Row row) {
        double radiusM = table.number(row, Column.RADIUS);
        if (!(radiusM > 0)) {
            throw table.error(row, "the radius must be above zero");
        }
        String name = table.firstOf(Column.PART, Column.ZONE, Column.NAME)
                .map(column -> table.text(row, column))
                .orElse(table.name());
        return new Found(name, row, Parks.circle(PointTable.position(table, row), radiusM));
    }

    /** A return to the first vertex ends a ring; the last ring may be left open. */
    private static List<Run> rings(Table table, Run run) {
        List<Run> rings = new ArrayList<>();
        List<Position> rest = run.points();
        while (!rest.isEmpty()) {
            int closing = rest.subList(1, rest.size()).indexOf(rest.get(0)) + 1;
            List<Position> ring = closing == 0 ? rest : rest.subList(0, closing);
            if (ring.size() < 3) {
                throw table.error(run.firstRow(), "the outline '" + run.name() + "' has fewer than three vertices");
            }
            rings.add(new Run(run.name(), run.firstRow(), ring));
            rest = rest.subList(Math.min(rest.size(), ring.size() + 1), rest.size());
        }
        return rings;
    }
}
