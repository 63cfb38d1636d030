package org.cierzo.io.internal.gis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Role;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.internal.RoleWords;

/** Settles what each shape of a file stands for. Roles are given by their ids. */
final class ShapeRoles {
    /** What else Cierzo's own files hold, beside the roles that a user can give. */
    static final String COST_ZONE = "cost-zone";

    static final String TRACK = "track";
    static final String CABLE = "cable";

    private static final Set<String> IDS = Stream.concat(
                    Stream.of(Role.values()).map(Text::id), Stream.of(COST_ZONE, TRACK, CABLE))
            .collect(Collectors.toSet());

    private static final List<String> LAYOUTS = List.of("turbines", "neighbours");

    /** Points that a project's map often has, and that are no part of a park. */
    private static final Pattern MARKERS = Pattern.compile(
            "(?<![a-z])((met|mess)?mast(en)?|lidar|sodar|label|viewpoint|photo|borehole|centroid)s?(?![a-z])");

    private static final String HOW_TO_PICK =
            "; to read them, pick them with " + Selection.LAYER + " or " + Selection.WHERE + ", and give --as";

    private static final String UNNAMED = "nothing says what the shapes in %s are, so they are left out" + HOW_TO_PICK;

    /** A feature with the meaning of its attributes. */
    record Shape(Feature feature, Attributes attributes) {}

    private record Question(String name, Feature.Kind kind, boolean area) {}

    private final ImportSource source;
    private final ShapeRemarks remarks;
    private final Optional<String> given;
    private final Optional<String> picked;
    private final Map<Question, Optional<Role>> answers = new HashMap<>();
    private final Map<String, Set<List<String>>> layersOfRoles = new HashMap<>();
    private boolean guessed;

    /** @param selected whether the user has picked the shapes already */
    ShapeRoles(List<Shape> shapes, boolean selected, ImportSource source, ShapeRemarks remarks) {
        this.source = source;
        this.remarks = remarks;
        given = source.role().map(Text::id);
        for (Shape shape : shapes) {
            List<String> layer = shape.feature.layer();
            Optional<String> role = stated(shape).or(() -> named(shape).map(Text::id));
            role.ifPresent(id ->
                    layersOfRoles.computeIfAbsent(id, any -> new HashSet<>()).add(layer));
        }
        // In a file that tells its roles apart, a given role picks those shapes. Any layout may be either party's.
        Set<List<String>> layers = new HashSet<>(Lists.map(shapes, shape -> shape.feature.layer()));
        boolean toldApart =
                shapes.stream().anyMatch(shape -> stated(shape).isPresent()) || !selected && layers.size() > 1;
        picked = given.stream()
                .flatMap(role ->
                        LAYOUTS.contains(role) ? Stream.concat(Stream.of(role), LAYOUTS.stream()) : Stream.of(role))
                .filter(role -> toldApart && layersOfRoles.containsKey(role))
                .findFirst();
    }

    /** Empty for a shape that is left out. */
    Optional<String> of(Shape shape) {
        Optional<String> role = picked.isPresent()
                ? ifPicked(shape)
                : given.or(() -> stated(shape)).or(() -> implied(shape));
        return role.filter(id -> fits(id, shape.feature));
    }

    private Optional<String> ifPicked(Shape shape) {
        Optional<String> own = stated(shape).or(() -> named(shape).map(Text::id));
        if (own.isEmpty() && fits(given.orElseThrow(), shape.feature)) {
            remarks.warn(UNNAMED, holder(shape.feature));
        }
        return given.filter(any -> own.equals(picked));
    }

    private static Optional<String> stated(Shape shape) {
        return shape.attributes.text(Field.ROLE).map(Text::lower).filter(IDS::contains);
    }

    private Optional<String> implied(Shape shape) {
        Feature feature = shape.feature;
        Optional<Role> named = named(shape);
        Optional<String> stranger = stranger(shape, named);
        if (stranger.isPresent()) {
            remarks.warn("shapes called %s are left out, as no part of the park" + HOW_TO_PICK, stranger.get());
            return Optional.empty();
        }
        if (named.isPresent()) {
            remarkOn(shape, named.get());
            return named.map(Text::id);
        }
        String usual = feature.kind() == Feature.Kind.POINT ? "turbines" : "boundary";
        if (!fits(usual, feature)) {
            remarks.warn(
                    "nothing says what its lines are, so those in %s are left out; import them with --as road, hv-line, boundary or forbidden",
                    holder(feature));
            return Optional.empty();
        }
        // Where one layer is the layout or the boundary by its name, another is something else.
        if (!layersOfRoles.getOrDefault(usual, Set.of(feature.layer())).contains(feature.layer())) {
            remarks.warn(UNNAMED, holder(feature));
            return Optional.empty();
        }
        if (usual.equals("boundary")) {
            remarks.note("nothing says what its areas are, so they are read as the boundary");
            names(shape).stream()
                    .filter(name -> RoleWords.of(name, Role.FORBIDDEN::equals).isPresent())
                    .forEach(name -> remarks.warn("%s may be forbidden ground; if so, give --as forbidden", name));
        } else if (!guessed && !TurbineFields.describeTurbine(shape.attributes)) {
            guessed = true;
            source.guessedTurbines();
        }
        return Optional.of(usual);
    }

    private String holder(Feature feature) {
        return Lists.find(feature.layer(), name -> !name.isEmpty()).orElse(SafeFiles.stem(source.file()));
    }

    /** The name by which a point is a mast or an area's label, or an area is a neighbour's land. */
    private Optional<String> stranger(Shape shape, Optional<Role> named) {
        if (shape.feature.kind() != Feature.Kind.POINT) {
            return names(shape).stream()
                    .filter(name -> named.orElse(Role.BOUNDARY) == Role.BOUNDARY && FeatureShapes.isArea(shape.feature))
                    .filter(name -> RoleWords.of(name, Role.NEIGHBOURS::equals).isPresent())
                    .findFirst();
        }
        if (named.filter(role -> role != Role.TURBINES && role != Role.NEIGHBOURS)
                        .isPresent()
                || TurbineFields.describeTurbine(shape.attributes)) {
            return Optional.empty();
        }
        for (String name : names(shape)) {
            if (role(name, shape.feature).isPresent()) {
                break;
            }
            boolean label =
                    shape.attributes.text(Field.NAME).filter(name::equals).isPresent()
                            && layersOfRoles.containsKey("boundary")
                            && RoleWords.of(name, Role.BOUNDARY::equals).isPresent();
            if (label || MARKERS.matcher(Text.words(name)).find()) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }

    private void remarkOn(Shape shape, Role role) {
        if (role == Role.NEIGHBOURS) {
            remarks.note("by its name it holds a neighbour's turbines; --as turbines makes them the park's own");
        }
        boolean barred = roles(shape).anyMatch(Role.FORBIDDEN::equals);
        if (barred && roles(shape).anyMatch(Role.BOUNDARY::equals)) {
            remarks.warn(
                    "the names of %s and of what holds it speak of both allowed and forbidden ground; it is read as "
                            + Text.id(role) + ", and --as says otherwise",
                    names(shape).get(0));
        }
    }

    /** The innermost name decides, but a neighbour's layout is a neighbour's, and a parcel among exclusions is one. */
    private Optional<Role> named(Shape shape) {
        List<Role> roles = roles(shape).toList();
        if (roles.contains(Role.NEIGHBOURS) && (roles.get(0) == Role.TURBINES || roles.get(0) == Role.NEIGHBOURS)) {
            return Optional.of(Role.NEIGHBOURS);
        }
        boolean excluded = roles.size() > 1
                && roles.subList(0, 2).equals(List.of(Role.BOUNDARY, Role.FORBIDDEN))
                && !Text.lower(names(shape).get(0)).matches("(?s).*(site|project|farm|park).*");
        return excluded ? Optional.of(Role.FORBIDDEN) : roles.stream().findFirst();
    }

    private Stream<Role> roles(Shape shape) {
        return names(shape).stream().flatMap(name -> role(name, shape.feature).stream());
    }

    /** Its own, those of its layers and that of its file. A line's kind may only say why it is forbidden. */
    private List<String> names(Shape shape) {
        List<String> names = new ArrayList<>(shape.feature.layer());
        names.add(SafeFiles.stem(source.file()));
        shape.attributes
                .text(Field.KIND)
                .ifPresent(kind -> names.add(shape.feature.kind() == Feature.Kind.LINE ? names.size() : 0, kind));
        shape.attributes.text(Field.NAME).ifPresent(name -> names.add(0, name));
        return names;
    }

    private Optional<Role> role(String name, Feature feature) {
        return answers.computeIfAbsent(
                new Question(name, feature.kind(), FeatureShapes.isArea(feature)),
                any -> RoleWords.of(name, role -> fits(Text.id(role), feature)));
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
}
