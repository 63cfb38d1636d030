package org.cierzo.core.edit;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.WindData;
import org.cierzo.core.text.Text;
import org.cierzo.model.AirTable;
import org.cierzo.model.Cable;
import org.cierzo.model.Circle;
import org.cierzo.model.CurvePoint;
import org.cierzo.model.DirectionRow;
import org.cierzo.model.Element;
import org.cierzo.model.Extension;
import org.cierzo.model.FrequencyTable;
import org.cierzo.model.MapElement;
import org.cierzo.model.MissingExtension;
import org.cierzo.model.Numbers;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Point;
import org.cierzo.model.Polygon;
import org.cierzo.model.Ring;
import org.cierzo.model.Setting;
import org.cierzo.model.TabulatedCurve;
import org.cierzo.model.Vertex;
import org.cierzo.model.WeibullRose;
import org.cierzo.model.WeibullSector;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Helpers beside the generated model. A park in memory always has a site, and each of its elements an id. */
public final class Parks {

    private static final ParkFactory FACTORY = ParkFactory.eINSTANCE;

    private Parks() {}

    public static Park empty() {
        Park park = FACTORY.createPark();
        park.setSite(FACTORY.createSite());
        return park;
    }

    /** The name, or the id of an element that has none. A cable goes by its ends. */
    public static String label(Element element) {
        if (element instanceof Cable cable && cable.eContainer() instanceof Park park) {
            return Stream.of(cable.getFromId(), cable.getToId())
                    .map(id -> node(park, id).map(Parks::label).orElse("?"))
                    .collect(Collectors.joining(" – "));
        }
        String name = element.getName();
        return name == null || name.isBlank() ? Objects.toString(element.getId(), "") : name;
    }

    /** The turbine, substation or HV line with an id. */
    public static Optional<MapElement> node(Park park, String id) {
        for (List<? extends MapElement> nodes : List.of(park.getTurbines(), park.getSubstations(), park.getHvLines())) {
            for (MapElement node : nodes) {
                if (id != null && id.equals(node.getId())) {
                    return Optional.of(node);
                }
            }
        }
        return Optional.empty();
    }

    public static List<Element> elements(Park park) {
        return all(park, Element.class);
    }

    /** All of a type that a park holds, at any depth. */
    public static <T> List<T> all(Park park, Class<T> type) {
        List<T> found = new ArrayList<>();
        park.eAllContents().forEachRemaining(object -> {
            if (type.isInstance(object)) {
                found.add(type.cast(object));
            }
        });
        return found;
    }

    /** Gives each element that lacks one an id such as {@code turbine-7}, so that equal imports give equal files. */
    public static void assignIds(Park park) {
        List<Element> elements = elements(park);
        Set<String> taken = new HashSet<>();
        elements.forEach(element -> taken.add(element.getId()));
        for (Extension extension : park.getExtensions()) {
            taken.addAll(extension instanceof MissingExtension missing ? missing.getIds() : List.of());
        }
        Map<String, Integer> counts = new HashMap<>();
        for (Element element : elements) {
            while (element.getId() == null) {
                String kind = Text.words(element.eClass().getName()).replace(' ', '-');
                String id = kind + "-" + counts.merge(kind, 1, Integer::sum);
                if (taken.add(id)) {
                    element.setId(id);
                }
            }
        }
    }

    public static Map<String, String> settings(Park park) {
        return settings(park.getSettings());
    }

    public static Map<String, String> settings(List<Setting> stored) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (Setting setting : stored) {
            settings.put(Objects.toString(setting.getKey(), ""), Objects.toString(setting.getValue(), ""));
        }
        return settings;
    }

    /** Replaces all of the park's settings, in the order of their keys. */
    public static void setSettings(Park park, Map<String, String> settings) {
        setSettings(park.getSettings(), settings);
    }

    public static void setSettings(List<Setting> stored, Map<String, String> settings) {
        if (settings.equals(settings(stored))) {
            return;
        }
        stored.clear();
        settings.keySet().stream().sorted().forEach(key -> {
            Setting setting = FACTORY.createSetting();
            setting.setKey(key);
            setting.setValue(settings.get(key));
            stored.add(setting);
        });
    }

    /** Moves each turbine to the position of the same index. */
    public static void setLayout(Park park, List<Position> layout) {
        for (int i = 0; i < layout.size(); i++) {
            place(park.getTurbines().get(i), layout.get(i));
        }
    }

    public static <T extends Point> T place(T point, Position position) {
        point.setX(position.x());
        point.setY(position.y());
        return point;
    }

    public static List<Vertex> vertices(List<Position> positions) {
        return positions.stream().map(p -> place(FACTORY.createVertex(), p)).toList();
    }

    public static Ring ring(List<Position> positions) {
        Ring ring = FACTORY.createRing();
        ring.getVertices().addAll(vertices(positions));
        return ring;
    }

    public static Polygon polygon(List<Position> outline) {
        Polygon polygon = FACTORY.createPolygon();
        polygon.setOutline(ring(outline));
        return polygon;
    }

    public static Circle circle(Position centre, double radiusM) {
        Circle circle = place(FACTORY.createCircle(), centre);
        circle.setRadiusM(radiusM);
        return circle;
    }

    public static WeibullRose rose(WindData.Rose data) {
        WeibullRose rose = FACTORY.createWeibullRose();
        for (WindData.Sector sector : data.sectors()) {
            WeibullSector model = FACTORY.createWeibullSector();
            model.setCentreDeg(sector.centreDeg());
            model.setFrequency(sector.frequency());
            model.setScaleMs(sector.scaleMs());
            model.setShape(sector.shape());
            sector.roughnessM().ifPresent(model::setRoughnessM);
            rose.getSectors().add(model);
        }
        return rose;
    }

    /** Takes over the array. */
    public static Numbers numbers(float[] values) {
        Numbers numbers = FACTORY.createNumbers();
        numbers.setValues(FloatBuffer.wrap(values).asReadOnlyBuffer());
        numbers.setCount(values.length);
        return numbers;
    }

    /** What is wrong with numbers that have no values. */
    public static String loss(Numbers numbers) {
        return "The park's data file " + numbers.getFile() + " is missing or damaged";
    }

    public static CurvePoint curvePoint(CurveData.Point data) {
        CurvePoint point = FACTORY.createCurvePoint();
        point.setSpeedMs(data.speedMs());
        point.setPowerKw(data.powerKw());
        point.setThrustCoefficient(data.thrustCoefficient());
        return point;
    }

    /** Moves all that another park holds into this one, in place of what it had. */
    public static void replaceContent(Park park, Park other) {
        for (EStructuralFeature feature : park.eClass().getEAllStructuralFeatures()) {
            park.eSet(feature, other.eGet(feature) instanceof List<?> list ? List.copyOf(list) : other.eGet(feature));
        }
    }

    public static TabulatedCurve curve(CurveData.Tabulated data) {
        TabulatedCurve curve = FACTORY.createTabulatedCurve();
        data.points().forEach(point -> curve.getPoints().add(curvePoint(point)));
        data.otherAirs().forEach((densityKgM3, points) -> {
            AirTable air = FACTORY.createAirTable();
            air.setDensityKgM3(densityKgM3);
            points.forEach(point -> air.getPoints().add(curvePoint(point)));
            curve.getOtherAirs().add(air);
        });
        return curve;
    }

    public static FrequencyTable table(WindData.Table data) {
        FrequencyTable table = FACTORY.createFrequencyTable();
        table.getSpeedsMs().addAll(data.speedsMs());
        for (WindData.Row row : data.rows()) {
            DirectionRow model = FACTORY.createDirectionRow();
            model.setDirectionDeg(row.directionDeg());
            model.setFrequency(row.frequency());
            model.getSpeedFrequencies().addAll(row.speedFrequencies());
            table.getRows().add(model);
        }
        return table;
    }
}
