package org.cierzo.io.internal.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Role;
import org.cierzo.core.support.Curtailments;
import org.cierzo.core.support.Parks;
import org.cierzo.core.support.Text;
import org.cierzo.io.SafeFiles;
import org.cierzo.io.internal.Rings;
import org.cierzo.io.internal.RoleWords;
import org.cierzo.model.Area;
import org.cierzo.model.Circle;
import org.cierzo.model.ForbiddenZone;
import org.cierzo.model.HvLine;
import org.cierzo.model.Line;
import org.cierzo.model.MapElement;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Road;
import org.cierzo.model.Turbine;
import org.cierzo.model.TurbineType;

/** Collects what a GIS file holds, and makes a park of it. */
final class GisLayers {
    private static final String SETBACK = "import.setback";

    /** Round setbacks from a point and from a line, for want of the user's own. */
    private static final double DWELLING_M = 300;

    private static final double LINE_M = 100;

    private static final ParkFactory FACTORY = ParkFactory.eINSTANCE;

    /** What else Cierzo's own files hold, beside the roles that a user can give. */
    static final String COST_ZONE = "cost-zone";

    static final String TRACK = "track";
    static final String CABLE = "cable";

    private final ImportSource source;
    private final Settings settings;
    private final List<Feature> features = new ArrayList<>();
    private final Map<String, Integer> geometries = new TreeMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Park park = Parks.empty();
    private boolean guessed;

    GisLayers(ImportSource source, Settings settings) {
        this.source = source;
        this.settings = settings;
    }

    /** Counts a shape as the file has it, by its name in OGC's Simple Features. */
    void count(String geometry) {
        geometries.merge(geometry.toUpperCase(Locale.ROOT), 1, Integer::sum);
    }

    void add(Feature feature) {
        if (!feature.parts().stream().flatMap(List::stream).allMatch(Shapes::isOnEarth)) {
            throw new InputException(source.file(), "a shape has a place that is on no map");
        }
        if (!feature.parts().isEmpty() && !feature.parts().get(0).isEmpty()) {
            features.add(feature);
        }
    }

    Box box() {
        return Box.around(features.stream()
                        .flatMap(feature -> feature.parts().stream())
                        .flatMap(List::stream))
                .orElseThrow(() -> new InputException(source.file(), "it holds no points, lines or areas"));
    }

    /** @param system as the file states it, or null */
    Park park(String system) {
        describe();
        Optional<String> given = source.role().map(Text::id);
        // In a file that names its roles, a given role picks those shapes.
        boolean picks = given.isPresent()
                && features.stream().anyMatch(feature -> stated(feature).equals(given));
        int leftOut = 0;
        for (Feature feature : features) {
            Optional<String> role = picks
                    ? stated(feature).filter(given.get()::equals)
                    : given.or(() -> stated(feature)).or(() -> implied(feature));
            try {
                leftOut += role.filter(id -> fits(id, feature))
                        .map(id -> {
                            put(id, feature);
                            return 0;
                        })
                        .orElse(1);
            } catch (InputException e) {
                throw new InputException(
                        source.file(), "shape " + (features.indexOf(feature) + 1) + ": " + e.getMessage());
            }
        }
        if (leftOut == features.size()) {
            throw new InputException(
                    source.file(),
                    given.map(id -> "it cannot be read as " + id)
                            .orElse(
                                    "nothing says what its lines are; import it with --as road, hv-line, boundary or forbidden"));
        }
        if (leftOut > 0) {
            notes.add(Text.count(leftOut, "shape") + " left out, as cables, as of another role or as of none");
        }
        notes.forEach(source::note);
        park.setCrs(system);
        return park;
    }

    private void describe() {
        Box box = box();
        source.fact("geometries", geometries);
        source.fact(
                "points",
                features.stream()
                        .filter(feature -> feature.kind() == Feature.Kind.POINT)
                        .count());
        source.fact(
                "lines",
                features.stream()
                        .filter(feature -> feature.kind() == Feature.Kind.LINE)
                        .count());
        source.fact(
                "vertices",
                features.stream()
                        .flatMap(feature -> feature.parts().stream())
                        .mapToInt(List::size)
                        .sum());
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

    boolean isDegrees() {
        return new Box(-360, -90, 360, 90).contains(box());
    }

    private static Optional<String> stated(Feature feature) {
        return feature.text("role")
                .map(Text::lower)
                .filter(id -> Stream.concat(Stream.of(Role.values()).map(Text::id), Stream.of(COST_ZONE, TRACK, CABLE))
                        .anyMatch(id::equals));
    }

    /** By its own name, then by those of its layers and its file, and then by its shape. */
    private Optional<String> implied(Feature feature) {
        Optional<Role> named = Stream.of(
                        feature.text("name").stream(),
                        feature.layer().stream(),
                        Stream.of(SafeFiles.stem(source.file())))
                .flatMap(names -> names)
                .flatMap(name -> RoleWords.of(name, role -> fits(Text.id(role), feature)).stream())
                .min(Comparator.comparing(role -> role != Role.NEIGHBOURS));
        if (named.isEmpty()
                && feature.kind() == Feature.Kind.POINT
                && feature.text("hub_height_m", "hub_height", "hub_m").isEmpty()
                && !guessed) {
            guessed = true;
            source.guessedTurbines();
        } else if (named.isEmpty() && fits("boundary", feature)) {
            notes.add("nothing says what its areas are, so they are read as the boundary");
        }
        return named.or(() -> Stream.of(Role.TURBINES, Role.BOUNDARY)
                        .filter(role -> fits(Text.id(role), feature))
                        .findFirst())
                .map(Text::id);
    }

    private static boolean fits(String role, Feature feature) {
        return switch (role) {
            case "turbines", "neighbours", "substations" -> feature.kind() == Feature.Kind.POINT;
            case "boundary", COST_ZONE -> FeatureShapes.isArea(feature);
            case "hv-line", TRACK -> feature.kind() == Feature.Kind.LINE;
            case "road" -> feature.kind() != Feature.Kind.POINT;
            default -> role.equals("forbidden");
        };
    }

    private void put(String role, Feature feature) {
        switch (role) {
            case "turbines", "neighbours" -> park.getTurbines().add(turbine(feature, role.equals("neighbours")));
            case "substations" ->
                park.getSubstations()
                        .add(Parks.place(
                                named(FACTORY.createSubstation(), feature),
                                feature.parts().get(0).get(0)));
            case "boundary" ->
                areas(FACTORY::createParcel, feature).forEach(park.getSite().getParcels()::add);
            case "forbidden" -> bar(feature);
            case COST_ZONE ->
                areas(FACTORY::createCostZone, feature).forEach(zone -> {
                    zone.setFoundationFactor(feature.number("foundation").orElse(1.0));
                    zone.setRoutingFactor(feature.number("routing").orElse(1.0));
                    park.getSite().getCostZones().add(zone);
                });
            case "hv-line" -> {
                HvLine line = line(FACTORY.createHvLine(), feature);
                line.setCapacityKw(feature.number("limit_kw", "capacity_kw")
                        .or(() -> feature.number("capacity_mw").map(mw -> 1000 * mw))
                        .orElse(null));
                park.getHvLines().add(line);
            }
            case TRACK -> park.getTracks().add(line(FACTORY.createTrack(), feature));
            default -> road(feature);
        }
    }

    private Turbine turbine(Feature feature, boolean neighbour) {
        Turbine turbine = Parks.place(
                named(FACTORY.createTurbine(), feature), feature.parts().get(0).get(0));
        turbine.setNeighbour(neighbour || feature.flag("neighbour", "neighbor"));
        turbine.setHubHeightM(feature.number("hub_height_m", "hub_m", "hub_height", "hh")
                .filter(heightM -> heightM > 0)
                .orElse(null));
        turbine.getCurtailments()
                .addAll(Curtailments.parse(
                        feature.text("curtail", "curtailment").orElse("")));
        if (neighbour && source.role().isEmpty() && stated(feature).isEmpty()) {
            notes.add("by its name it holds a neighbour's turbines; --as turbines makes them the park's own");
        }
        // A named type becomes a type without a curve, which the merge matches with a real one.
        feature.text("turbine_type", "model", "wtg_type")
                .ifPresent(name -> turbine.setType(park.getTurbineTypes().stream()
                        .filter(type -> type.getName().equals(name))
                        .findFirst()
                        .orElseGet(() -> {
                            TurbineType type = FACTORY.createTurbineType();
                            type.setName(name);
                            park.getTurbineTypes().add(type);
                            return type;
                        })));
        return turbine;
    }

    private void bar(Feature feature) {
        boolean area = FeatureShapes.isArea(feature);
        double setbackM = feature.number("setback_m", "setback", "buffer")
                .orElse(settings.optionalNumber(SETBACK)
                        .orElse(area ? 0 : feature.kind() == Feature.Kind.POINT ? DWELLING_M : LINE_M));
        if (setbackM < 0 || setbackM == 0 && !area) {
            throw new InputException("the setback must be above zero");
        }
        if (!area) {
            notes.add("turbines are kept " + Text.plain(setbackM) + " m from its "
                    + (feature.kind() == Feature.Kind.POINT ? "points" : "lines") + "; " + SETBACK
                    + " sets another distance");
        }
        String bars = feature.text("bars").orElse(area ? "turbines cables roads" : "turbines");
        for (ForbiddenZone zone : areas(FACTORY::createForbiddenZone, feature)) {
            if (zone.getShape() instanceof Circle circle && !area) {
                circle.setRadiusM(setbackM);
            } else {
                zone.setSetbackM(setbackM);
            }
            zone.setBarsTurbines(bars.contains("turbines"));
            zone.setBarsCables(bars.contains("cables"));
            zone.setBarsRoads(bars.contains("roads"));
            park.getSite().getForbiddenZones().add(zone);
        }
    }

    private void road(Feature feature) {
        Road road = line(FACTORY.createRoad(), feature);
        road.setHaulage(feature.number("haulage").orElse(0.0));
        park.getRoads().add(road);
        if (feature.kind() == Feature.Kind.AREA) {
            notes.add("a road that is an area bars turbines, and tracks start from its edge");
            for (ForbiddenZone zone : areas(FACTORY::createForbiddenZone, feature)) {
                zone.setBarsCables(false);
                zone.setBarsRoads(false);
                park.getSite().getForbiddenZones().add(zone);
            }
        }
    }

    private <T extends Area> List<T> areas(Supplier<T> factory, Feature feature) {
        return FeatureShapes.of(feature, notes::add).stream()
                .map(shape -> {
                    T area = named(factory.get(), feature);
                    area.setName(Objects.requireNonNullElse(area.getName(), SafeFiles.stem(source.file())));
                    area.setShape(shape);
                    return area;
                })
                .toList();
    }

    private static <T extends Line> T line(T line, Feature feature) {
        if (feature.parts().get(0).stream().distinct().count() < 2) {
            throw new InputException("the line has only one point");
        }
        line.getVertices().addAll(Parks.vertices(feature.parts().get(0)));
        return named(line, feature);
    }

    private static <T extends MapElement> T named(T element, Feature feature) {
        element.setName(feature.text("name", "label", "turbine", "wtg", "turbine_id", "attr_1", "id")
                .map(name -> name.replaceAll("[\\s\\p{Cntrl}\\uFFFE\\uFFFF\\p{Cs}]+", " "))
                .orElse(null));
        element.setLocked(feature.flag("locked"));
        return element;
    }
}
