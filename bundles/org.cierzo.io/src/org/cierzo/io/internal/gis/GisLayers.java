package org.cierzo.io.internal.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.crs.Crs;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.internal.Rings;
import org.cierzo.io.internal.geo.Reprojection;
import org.cierzo.io.internal.gis.ShapeRoles.Shape;
import org.cierzo.model.Park;

/** Collects what a GIS file holds, and makes a park of it. */
final class GisLayers {
    private static final int MOST_SHAPES = 200_000;
    private static final int MOST_VERTICES = 4_000_000;
    private static final int MOST_VALUES = 4_000_000;

    private final ImportSource source;
    private final Settings settings;
    private final Selection selection;
    private final List<Feature> features = new ArrayList<>();
    private final List<Layer> layers = new ArrayList<>();
    private final Map<String, Integer> geometries = new TreeMap<>();
    private long vertices;
    private long values;

    /** A stretch of the features, with its coordinate system as the file states it. */
    private record Layer(int start, int end, Optional<String> system) {}

    GisLayers(ImportSource source, Settings settings) {
        this.source = source;
        this.settings = settings;
        selection = new Selection(settings);
    }

    Selection selection() {
        return selection;
    }

    /** Counts a shape as the file has it, by its name in OGC's Simple Features. */
    void count(String geometry) {
        geometries.merge(geometry.toUpperCase(Locale.ROOT), 1, Integer::sum);
    }

    void add(Feature feature) {
        if (!places(Stream.of(feature)).allMatch(Shapes::isOnEarth)) {
            throw new InputException(source.file(), "a shape has a place that is on no map");
        }
        if (!feature.parts().isEmpty() && !feature.parts().get(0).isEmpty() && selection.takes(feature)) {
            features.add(feature);
            vertices += feature.parts().stream().mapToInt(List::size).sum();
            values += feature.attributes().size();
        }
        if (features.size() > MOST_SHAPES || vertices > MOST_VERTICES || values > MOST_VALUES) {
            throw new InputException(
                    source.file(),
                    "it passes the limit of " + Text.count(MOST_SHAPES, "shape") + ", or of "
                            + Text.count(MOST_VERTICES, "point") + " or attribute values; crop it to the site, or set "
                            + Selection.WHERE);
        }
    }

    /** Adds the parts of one thing on the map. A point beside an area or a line only carries its label. */
    void addWhole(List<Feature> parts) {
        int points = Lists.count(parts, part -> part.kind() == Feature.Kind.POINT);
        boolean labelled = points == 1 && parts.size() > 1;
        Role role = source.role().orElse(null);
        boolean turbine =
                labelled && (role == Role.TURBINES || role == Role.NEIGHBOURS || isNamedAsTurbine(parts.get(0)));
        parts.stream()
                .filter(part -> !labelled || turbine == (part.kind() == Feature.Kind.POINT))
                .forEach(this::add);
    }

    /** Then the line or area beside the point is its tower or its rotor's circle. */
    private static boolean isNamedAsTurbine(Feature part) {
        return part.text("name").matches("(?i)(t|wtg|wea|turbine)[ _-]?\\d+[a-z]?");
    }

    /** Gives the coordinate system of all that was added since the last such call. */
    void endLayer(Optional<String> system) {
        int start = layers.isEmpty() ? 0 : layers.get(layers.size() - 1).end();
        if (start < features.size()) {
            layers.add(new Layer(start, features.size(), system));
        }
    }

    boolean isDegrees() {
        return places(features.stream()).allMatch(new Box(-360, -90, 360, 90)::contains);
    }

    Park park() {
        selection.missing(!features.isEmpty()).ifPresent(cause -> {
            throw new InputException(source.file(), cause);
        });
        Park park = Parks.empty();
        park.setCrs(unite().orElse(null));
        describe();
        ShapeRemarks remarks = new ShapeRemarks();
        Map<String, Optional<Field.Title>> meanings = new HashMap<>();
        Function<String, Optional<Field.Title>> meaning = title -> meanings.computeIfAbsent(title, Field::titled);
        List<Shape> shapes = Lists.map(features, feature -> new Shape(feature, new Attributes(feature, meaning)));
        int taken = fill(park, shapes, remarks);
        if (taken == 0) {
            Optional<String> ofRole = source.role().map(role -> "it cannot be read as " + Text.id(role));
            String usual = ofRole.orElse("it holds no shape that can be imported");
            throw new InputException(source.file(), remarks.causes().isEmpty() ? usual : remarks.causes());
        }
        if (taken < shapes.size()) {
            remarks.note(Text.count(shapes.size() - taken, "shape")
                    + " left out, as cables, as of another role or as of none");
        }
        remarks.tell(source);
        return park;
    }

    /** Returns how many shapes it has taken. */
    private int fill(Park park, List<Shape> shapes, ShapeRemarks remarks) {
        ShapeRoles roles = new ShapeRoles(shapes, selection.isByUser(), source, remarks);
        ParkElements elements = new ParkElements(
                park, SafeFiles.stem(source.file()), settings.optionalNumber(ParkElements.SETBACK), remarks);
        Map<String, Integer> leases = new LinkedHashMap<>();
        int taken = 0;
        for (int i = 0; i < shapes.size(); i++) {
            Shape shape = shapes.get(i);
            Optional<String> role = roles.of(shape)
                    .filter(id -> selection.stands(shape.attributes(), id.matches("turbines|neighbours"), remarks));
            try {
                role.ifPresent(id -> elements.put(id, shape));
            } catch (InputException e) {
                throw new InputException(source.file(), "shape " + (i + 1) + ": " + e.getMessage());
            }
            taken += role.isPresent() ? 1 : 0;
            if (role.equals(Optional.of("boundary"))
                    && shape.attributes().text(Field.ROLE).isEmpty()) {
                shape.attributes().text(Field.NAME).ifPresent(name -> leases.put(name, 1));
            }
        }
        if (leases.size() > 1 && !selection.isByField()) {
            source.warn("turbines may stand in all of its areas " + ShapeRemarks.listed(leases)
                    + "; if some are not yours, " + Selection.WHERE + " picks by a field, as in --set "
                    + Selection.WHERE + "=name=VALUE");
        }
        return taken;
    }

    /** Brings layers of several coordinate systems into that of the first, and returns it. */
    private Optional<String> unite() {
        List<Optional<String>> stated =
                layers.stream().map(Layer::system).distinct().toList();
        if (stated.size() < 2) {
            return stated.stream().findFirst().flatMap(system -> system);
        }
        try {
            if (stated.contains(Optional.<String>empty())) {
                throw new InputException("some of its layers state a coordinate system, and others none");
            }
            // A system in metres comes first, since the park may then take it.
            String common = stated.stream()
                    .map(Optional::orElseThrow)
                    .min(Comparator.comparing(text -> !Crs.of(text).isMetres()))
                    .orElseThrow();
            layers.forEach(layer -> move(features.subList(layer.start, layer.end), layer.system.orElseThrow(), common));
            return Optional.of(common);
        } catch (InputException e) {
            throw new InputException(
                    source.file(), e.getMessage() + "; " + Selection.LAYER + " reads one layer at a time");
        }
    }

    private void move(List<Feature> layer, String from, String to) {
        Position centre = Box.around(places(layer.stream())).orElseThrow().centre();
        Reprojection move = Reprojection.around(centre, Crs.of(from), Crs.of(to));
        if (!move.from().isSame(move.to())) {
            move.from().codeDoubt().ifPresent(source::warn);
            move.doubts(centre).forEach(source::warn);
            source.note("its layer '" + layer.get(0).layer().get(0) + "' is projected from " + move.from());
            layer.replaceAll(feature -> feature.moved(move::forward));
        }
    }

    private void describe() {
        Box box = Box.around(places(features.stream()))
                .orElseThrow(() -> new InputException(source.file(), "it holds no points, lines or areas"));
        Map<Feature.Kind, Long> counts =
                features.stream().collect(Collectors.groupingBy(Feature::kind, Collectors.counting()));
        source.fact("geometries", geometries);
        source.fact("points", counts.getOrDefault(Feature.Kind.POINT, 0L));
        source.fact("lines", counts.getOrDefault(Feature.Kind.LINE, 0L));
        source.fact("vertices", (int) vertices);
        source.fact("xmin_xmax_ymin_ymax", List.of(box.westM(), box.eastM(), box.southM(), box.northM()));
        double areaM2 = features.stream()
                .filter(feature -> feature.kind() == Feature.Kind.AREA)
                .mapToDouble(feature -> IntStream.range(0, feature.parts().size())
                        .mapToDouble(i -> (i == 0 ? 1 : -1)
                                * Math.abs(Rings.signedArea(feature.parts().get(i))))
                        .sum())
                .sum();
        if (areaM2 > 0 && !isDegrees()) {
            source.fact("area_m2", areaM2);
        }
    }

    private static Stream<Position> places(Stream<Feature> features) {
        return features.flatMap(feature -> feature.parts().stream()).flatMap(List::stream);
    }
}
