package org.cierzo.io.internal.gis;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.Position;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Triangle;

/**
 * One geometry of a GeoPackage: a short head, and then ISO's well-known binary. JTS's reader is not used, because it
 * lacks the compound curves in which agencies publish parcels, and nests without limit.
 *
 * @param geometry the name of its kind in OGC's Simple Features
 */
record WellKnownBinary(String geometry, List<Feature> parts) {
    /** By their codes. */
    private static final List<String> KINDS = List.of(
            "Geometry",
            "Point",
            "LineString",
            "Polygon",
            "MultiPoint",
            "MultiLineString",
            "MultiPolygon",
            "GeometryCollection",
            "CircularString",
            "CompoundCurve",
            "CurvePolygon",
            "MultiCurve",
            "MultiSurface");

    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
    private static final int HEAD_BYTES = 8;
    private static final int DEEPEST = 10;

    /** An arc is drawn in steps of at most this, which are off by less than 0.02 % of its radius. */
    private static final double ARC_STEP = Math.toRadians(2);

    private static final int MOST_VERTICES = 4_000_000;

    static WellKnownBinary read(Path file, byte[] blob, Map<String, Object> attributes, List<String> layer) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(blob);
            if (bytes.get() != 'G' || bytes.get() != 'P') {
                throw new IllegalArgumentException();
            }
            bytes.position(HEAD_BYTES + ENVELOPE_BYTES[blob[3] >> 1 & 7]);
            List<Feature> parts = new ArrayList<>();
            String kind = new Reading(bytes)
                    .shape(0, (simple, places) -> parts.add(new Feature(simple, places, attributes, layer)));
            return new WellKnownBinary(kind, parts);
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new InputException(
                    file,
                    "a shape in its layer '" + layer.get(0) + "' is damaged, too large, or no point, line or area");
        }
    }

    private static final class Reading {
        private final ByteBuffer bytes;
        private int dimensions;
        private int vertices;

        Reading(ByteBuffer bytes) {
            this.bytes = bytes;
        }

        String shape(int depth, BiConsumer<Feature.Kind, List<List<Position>>> sink) {
            String kind = kind();
            switch (kind) {
                case "Point" -> {
                    // An empty point is not a number.
                    List<Position> place = places(1);
                    sink.accept(Feature.Kind.POINT, Double.isNaN(place.get(0).x()) ? List.of() : List.of(place));
                }
                case "LineString", "CircularString", "CompoundCurve" ->
                    sink.accept(Feature.Kind.LINE, List.of(curve(kind, true)));
                case "Polygon", "CurvePolygon" -> {
                    List<List<Position>> rings = new ArrayList<>();
                    for (int left = bytes.getInt(); left > 0; left--) {
                        rings.add(curve(kind.equals("Polygon") ? "LineString" : kind(), true));
                    }
                    sink.accept(Feature.Kind.AREA, rings);
                }
                default -> {
                    require(depth < DEEPEST);
                    for (int left = bytes.getInt(); left > 0; left--) {
                        shape(depth + 1, sink);
                    }
                }
            }
            return kind;
        }

        /** Adding 1,000 or 2,000 to a code gives each vertex a height or a measure, and 3,000 both. */
        private String kind() {
            require(++vertices < MOST_VERTICES);
            int code = bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                    .getInt();
            require(code > 0 && code < 4000);
            dimensions = 2 + (code / 1000 + 1) / 2;
            return KINDS.get(code % 1000);
        }

        private List<Position> curve(String kind, boolean whole) {
            if (kind.equals("CompoundCurve") && whole) {
                List<Position> joined = new ArrayList<>();
                for (int left = bytes.getInt(); left > 0; left--) {
                    curve(kind(), false).stream().skip(joined.isEmpty() ? 0 : 1).forEach(joined::add);
                }
                return joined;
            }
            require(kind.endsWith("String") && !kind.startsWith("Multi"));
            List<Position> places = places(bytes.getInt());
            return kind.equals("LineString") ? places : arcs(places);
        }

        private List<Position> places(int count) {
            require(++vertices + (long) count < MOST_VERTICES);
            List<Position> places = new ArrayList<>();
            for (; places.size() < count; vertices++) {
                places.add(new Position(bytes.getDouble(), bytes.getDouble()));
                bytes.position(bytes.position() + (dimensions - 2) * Double.BYTES);
            }
            return places;
        }

        /** Each arc runs from a place through the next to the one after. */
        private List<Position> arcs(List<Position> given) {
            List<Position> drawn = new ArrayList<>(given.subList(0, Math.min(1, given.size())));
            for (int i = 0; i + 2 < given.size(); i += 2) {
                drawn.addAll(between(given.get(i), given.get(i + 1), given.get(i + 2)));
                drawn.add(given.get(i + 2));
                require(vertices + drawn.size() < MOST_VERTICES);
            }
            vertices += drawn.size();
            return drawn;
        }

        /** An arc that ends where it starts is a whole circle. */
        private static List<Position> between(Position start, Position middle, Position end) {
            require(Stream.of(start, middle, end).allMatch(Shapes::isOnEarth));
            boolean circle = start.equals(end);
            int turn = Orientation.index(Shapes.coordinate(start), Shapes.coordinate(middle), Shapes.coordinate(end));
            if (turn == 0 && !circle) {
                return List.of(middle);
            }
            Position centre = circle
                    ? Box.of(start, middle).centre()
                    : Shapes.position(Triangle.circumcentre(
                            Shapes.coordinate(start), Shapes.coordinate(middle), Shapes.coordinate(end)));
            double from = Math.atan2(start.y() - centre.y(), start.x() - centre.x());
            double to = Math.atan2(end.y() - centre.y(), end.x() - centre.x());
            double sweep = circle ? 2 * Math.PI : turn * Angle.normalizePositive(turn * (to - from));
            int steps = (int) Math.ceil(Math.abs(sweep) / ARC_STEP);
            double radius = centre.distanceM(start);
            return IntStream.range(1, steps)
                    .mapToDouble(step -> from + sweep * step / steps)
                    .mapToObj(angle ->
                            new Position(centre.x() + radius * Math.cos(angle), centre.y() + radius * Math.sin(angle)))
                    .toList();
        }

        private static void require(boolean sound) {
            if (!sound) {
                throw new IllegalArgumentException();
            }
        }
    }
}
