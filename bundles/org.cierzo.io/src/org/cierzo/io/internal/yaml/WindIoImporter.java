package org.cierzo.io.internal.yaml;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.TextFiles;
import org.cierzo.io.files.YamlNode;
import org.cierzo.io.internal.Rings;
import org.cierzo.io.internal.RoleWords;
import org.cierzo.io.internal.netcdf.NetCdf;
import org.cierzo.io.internal.netcdf.NetCdfVariable;
import org.cierzo.model.Area;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Shape;
import org.cierzo.model.Turbine;
import org.cierzo.model.TurbineType;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads a windIO plant file: a whole system, or a site, a resource, a farm or a turbine on its own. */
public record WindIoImporter(Settings options) implements Importer {
    private static final Pattern KEY = Pattern.compile(
            "(?m)^(?:[\"']?(?:wind_farm|site|energy_resource|wind_resource|performance)|[ -]{0,4}layouts)[\"']? *:");

    @Override
    public boolean accepts(ImportSource source) throws IOException {
        return NetCdf.hasEnding(source.file())
                ? NetCdf.read(source.file(), WindIoImporter::isResource)
                : KEY.matcher(TextFiles.read(source.file(), note -> {})).find();
    }

    @Override
    public Park read(ImportSource source) throws IOException {
        return new Reading(source, options.values().getOrDefault("import.layout", "")).park();
    }

    /** A model's series may have windIO's names too, but it has a latitude. */
    private static boolean isResource(List<NetCdfVariable> variables) {
        Set<String> names =
                variables.stream().map(variable -> Text.lower(variable.name())).collect(Collectors.toSet());
        return names.contains("weibull_a")
                || names.contains("probability")
                || names.containsAll(List.of(WindIoResource.SPEED, WindIoResource.DIRECTION))
                        && Collections.disjoint(names, List.of("lat", "latitude", "xlat"));
    }

    private static final class Reading {
        private static final int DEEPEST = 20;

        private final ImportSource source;
        private final String wantedLayout;
        private final Park park = Parks.empty();
        private final Map<String, String> settings = new HashMap<>();

        /** The file that includes each. */
        private final Map<Path, Path> parents = new HashMap<>();

        Reading(ImportSource source, String wantedLayout) {
            this.source = source;
            this.wantedLayout = wantedLayout;
        }

        Park park() throws IOException {
            // Its directions are those of its own x and y.
            settings.put(Keys.NORTH, "grid");
            if (NetCdf.hasEnding(source.file())) {
                addWind(source.file());

            } else {
                String text = TextFiles.read(source.file(), source::note);
                YamlNode extras = WindIoExtras.find(source.file(), text);
                settings.putAll(WindIoExtras.settings(extras));
                addAll(YamlNode.parse(source.file(), text));
                WindIoExtras.apply(extras, park);
            }
            Parks.setSettings(park, settings);
            return park;
        }

        private void addAll(YamlNode root) throws IOException {
            YamlNode site = part(root, "site").orElse(root);
            for (var shape : part(site, "boundaries").map(this::shapes).orElse(List.of())) {
                park.getSite().getParcels().add(area(ParkFactory.eINSTANCE.createParcel(), shape));
            }
            for (var shape : part(site, "exclusions").map(this::shapes).orElse(List.of())) {
                park.getSite().getForbiddenZones().add(area(ParkFactory.eINSTANCE.createForbiddenZone(), shape));
            }
            Optional<YamlNode> resource =
                    part(site, "energy_resource").orElse(site).find("wind_resource");
            YamlNode farms = part(root, "wind_farm").orElse(root);
            if (farms != root || farms.isList() || farms.find("layouts").isPresent()) {
                (farms.isList() ? farms.items() : List.of(farms)).forEach(farm -> addFarm(opened(farm)));
            } else if (root.find("performance").isPresent()) {
                park.getTurbineTypes().add(WindIoTurbines.read(root));
            } else if (resource.isEmpty() && park.getSite().getParcels().isEmpty()) {
                throw root.error("this is not a windIO system, site, resource, farm or turbine");
            }
            if (resource.isPresent()) {
                addWind(resource.get());
            }
            if (park.getWind() == null) {
                settings.remove(Keys.NORTH);
            }
            part(root, "attributes").ifPresent(attributes -> {
                part(attributes, "analysis")
                        .ifPresent(analysis -> WindIoModels.read(analysis, turbulence(), settings, source));
                if (attributes.find("analyses").isPresent()) {
                    source.warn(
                            "its 'analyses' are of an older windIO and are left out, so the park's own wake model is used");
                }
            });
            part(root, "optimisation")
                    .flatMap(search -> part(search, "constraints"))
                    .ifPresent(this::addRules);
            Stream.of("bathymetry", "elevation", "roads")
                    .filter(key -> site.find(key).isPresent())
                    .forEach(key -> source.warn("the site's " + key + " is left out"));
        }

        private void addRules(YamlNode constraints) {
            Optional<YamlNode> radius = constraints.find("minimum_spacing", "radius");
            radius.ifPresent(spacing -> settings.put(Keys.SPACING, Text.plain(spacing.number())));
            constraints.entries().keySet().stream()
                    .filter(key -> radius.isEmpty() || !key.equals("minimum_spacing"))
                    .forEach(key -> source.warn("its constraint '" + key + "' is left out"));
        }

        private OptionalDouble hubM() {
            return park.getTurbines().stream()
                    .filter(turbine -> turbine.getType() != null && !turbine.isNeighbour())
                    .mapToDouble(turbine -> turbine.getType().getHubHeightM())
                    .average();
        }

        /** At the hubs. */
        private OptionalDouble turbulence() {
            OptionalDouble stated = Text.parse(settings.getOrDefault(Keys.TURBULENCE, ""));
            return stated.isEmpty()
                            && Snapshots.of(park.getWind()).orElse(null) instanceof WindData.Profile profile
                            && hubM().isPresent()
                    ? WindLevels.turbulence(profile, hubM().getAsDouble())
                    : stated;
        }

        private void addWind(Path netCdf) throws IOException {
            addWind(netCdf, NetCdf.read(netCdf, variables -> {
                reportUnused(variables.stream().map(NetCdfVariable::name));
                return WindIoQuantities.of(variables);
            }));
        }

        private void addWind(Path file, Map<String, Quantity> quantities) {
            new WindIoResource(file, quantities, source, settings).addTo(park, hubM());
            Optional.ofNullable(quantities.get(WindIoResource.OPERATING))
                    .ifPresent(flags -> WindIoOperation.apply(flags, park.getTurbines(), source));
        }

        private void reportUnused(Stream<String> names) {
            List<String> unused = names.filter(name -> !WindIoResource.NAMES.contains(name)
                            && !name.matches("reference_height|shear|name|" + WindIoResource.TURBINE))
                    .toList();
            if (!unused.isEmpty()) {
                source.warn("these quantities of its wind are not used: " + String.join(", ", unused));
            }
        }

        private void addWind(YamlNode given) throws IOException {
            Optional<Path> binary = given.included().filter(NetCdf::hasEnding);
            YamlNode resource = binary.isPresent() ? given : opened(given);
            binary.ifPresent(source::alsoRead);
            resource.find("reference_height")
                    .or(() -> resource.find("shear", "h_ref"))
                    .ifPresent(height -> settings.put(Keys.WIND_HEIGHT, Text.plain(height.number())));
            resource.find("shear", "alpha")
                    .ifPresent(exponent -> settings.putAll(
                            Map.of(Keys.SHEAR, "power", Keys.SHEAR_EXPONENT, Text.plain(exponent.number()))));
            if (binary.isPresent()) {
                addWind(binary.get());
            } else {
                reportUnused(resource.entries().keySet().stream());
                addWind(resource.file(), WindIoQuantities.of(resource));
            }
        }

        /** windIO has had a list of layouts, a single one, and before that a map of them by name. */
        private YamlNode layout(YamlNode layouts) {
            Map<String, YamlNode> all = new LinkedHashMap<>();
            if (layouts.isList()) {
                layouts.items().forEach(item -> all.put(Integer.toString(all.size() + 1), item));
            } else {
                all.putAll(layouts.find("coordinates").isPresent() ? Map.of("1", layouts) : layouts.entries());
            }
            if (all.isEmpty()) {
                throw layouts.error("there is no layout");
            }
            List<String> names = List.copyOf(all.keySet());
            Predicate<String> wanted =
                    each -> wantedLayout.equals(each) || wantedLayout.equals(Integer.toString(names.indexOf(each) + 1));
            String refusal = "there is no layout '" + wantedLayout + "'; there are: " + String.join(", ", names);
            String name = wantedLayout.isEmpty() || names.size() == 1
                    ? names.get(0)
                    : Lists.find(names, wanted).orElseThrow(() -> layouts.error(refusal));
            if (names.size() > 1 && wantedLayout.isEmpty()) {
                source.warn("of its " + names.size() + " layouts, the first is read; --set import.layout="
                        + names.get(1) + " picks the next");
            }
            return opened(all.get(name));
        }

        private void addFarm(YamlNode farm) {
            Map<String, TurbineType> types = new HashMap<>();
            part(farm, "turbine_types")
                    .ifPresent(all -> all.entries().forEach((key, turbine) -> types.put(key, type(turbine))));
            Optional<TurbineType> single = farm.find("turbines")
                    .map(this::type)
                    .or(() -> Lists.find(types.values(), any -> types.size() == 1));
            YamlNode layout = layout(opened(farm.get("layouts")));

            List<Position> places = places(layout.get("coordinates"));
            Function<String, Optional<List<YamlNode>>> column =
                    key -> layout.find(key).map(list -> {
                        if (list.items().size() != places.size()) {
                            throw list.error(
                                    "'" + key + "' needs one item for each of the " + places.size() + " turbines");
                        }
                        return list.items();
                    });
            Optional<List<YamlNode>> names = column.apply("turbine_identifiers");
            Optional<List<YamlNode>> keys = column.apply("turbine_types");
            boolean neighbours = farm.find("name")
                    .flatMap(name -> RoleWords.of(name.text(), Role.NEIGHBOURS::equals))
                    .or(source::role)
                    .equals(Optional.of(Role.NEIGHBOURS));
            for (int i = 0; i < places.size(); i++) {
                Turbine turbine = Parks.place(ParkFactory.eINSTANCE.createTurbine(), places.get(i));
                turbine.setName(names.isPresent() ? names.get().get(i).text() : null);
                turbine.setType(keys.isPresent() ? types.get(keys.get().get(i).text()) : single.orElse(null));
                if (keys.isPresent() && turbine.getType() == null) {
                    YamlNode key = keys.get().get(i);
                    throw key.error("there is no turbine type " + key.text());
                }
                turbine.setNeighbour(neighbours);
                park.getTurbines().add(turbine);
            }
            part(farm, "electrical_substations")
                    .ifPresent(all -> all.items()
                            .forEach(item -> places(item.get("electrical_substation", "coordinates"))
                                    .forEach(place -> park.getSubstations()
                                            .add(Parks.place(ParkFactory.eINSTANCE.createSubstation(), place)))));
            farm.find("electrical_collection_array").ifPresent(any -> source.note("its cables are left out"));
        }

        /** Several farms may have the same. */
        private TurbineType type(YamlNode turbine) {
            TurbineType type = WindIoTurbines.read(opened(turbine));
            return Lists.find(park.getTurbineTypes(), known -> EcoreUtil.equals(known, type))
                    .orElseGet(() -> {
                        park.getTurbineTypes().add(type);
                        return type;
                    });
        }

        private List<Shape> shapes(YamlNode shapes) {
            if (shapes.find("circle").isPresent()) {
                return List.of(Parks.circle(
                        places(shapes.get("circle", "center")).get(0),
                        shapes.get("circle", "radius").number()));
            }
            return shapes.get("polygons").items().stream()
                    .<Shape>map(polygon -> {
                        List<Position> ring = Rings.open(places(polygon));
                        if (ring.size() < 3) {
                            throw polygon.error("the polygon has fewer than three vertices");
                        }
                        return Parks.polygon(ring);
                    })
                    .toList();
        }

        private static <T extends Area> T area(T area, Shape shape) {
            area.setShape(shape);
            return area;
        }

        private List<Position> places(YamlNode given) {
            YamlNode node = opened(given);
            double[] xs = Quantity.of(node.get("x"), "").values();
            double[] ys = Quantity.of(node.get("y"), "").values();
            List<Position> places = Lists.generate(Math.min(xs.length, ys.length), i -> new Position(xs[i], ys[i]));
            if (xs.length != ys.length || !places.stream().allMatch(Shapes::isOnEarth)) {
                throw node.error("there must be as many x as y, and each pair a place on a map");
            }
            node.find("crs").ifPresent(system -> {
                if (park.getCrs() != null && !park.getCrs().equals(system.text())) {
                    throw system.error("the file has several coordinate systems, and only one is read");
                }
                park.setCrs(system.text());
            });
            return places;
        }

        private Optional<YamlNode> part(YamlNode holder, String key) {
            return holder.find(key).map(this::opened);
        }

        /** The node itself, or the file that it includes. */
        private YamlNode opened(YamlNode node) {
            if (node.included().isEmpty()) {
                return node;
            }
            Path target = node.included().get().toAbsolutePath().normalize();
            Path holder = node.file().toAbsolutePath().normalize();
            List<Path> chain = Stream.iterate(holder, Objects::nonNull, parents::get)
                    .limit(DEEPEST)
                    .toList();
            if (chain.contains(target) || chain.size() == DEEPEST) {
                throw node.error("the files include each other in a circle, or more than " + DEEPEST + " deep, at '"
                        + node.text() + "'");
            }
            parents.put(target, holder);
            source.alsoRead(target);
            return opened(YamlNode.read(node.included().get(), source::note));
        }
    }
}
