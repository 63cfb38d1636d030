package org.cierzo.io.internal.gis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.gis.ShapeRoles.Shape;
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

/** Puts a file's shapes into a park, each as the element that its role asks for. */
final class ParkElements {
    static final String SETBACK = "import.setback";

    /** Round setbacks from a point and from a line, for want of the user's own. */
    private static final double DWELLING_M = 300;

    private static final double LINE_M = 100;
    private static final ParkFactory FACTORY = ParkFactory.eINSTANCE;

    private final Park park;
    private final String usualName;
    private final OptionalDouble givenSetbackM;
    private final ShapeRemarks remarks;
    private final TurbineFields turbineFields;

    /** @param usualName for an area without one */
    ParkElements(Park park, String usualName, OptionalDouble givenSetbackM, ShapeRemarks remarks) {
        this.park = park;
        this.usualName = usualName;
        this.givenSetbackM = givenSetbackM;
        this.remarks = remarks;
        turbineFields = new TurbineFields(park, remarks);
    }

    static String printable(String name) {
        return name.replaceAll("[\\s\\p{Cntrl}\\uFFFE\\uFFFF\\p{Cs}]+", " ");
    }

    void put(String role, Shape shape) {
        Attributes attributes = shape.attributes();
        Position first = shape.feature().parts().get(0).get(0);
        switch (role) {
            case "turbines", "neighbours" -> {
                Turbine turbine = Parks.place(named(FACTORY.createTurbine(), shape), first);
                turbine.setNeighbour(role.equals("neighbours") || attributes.flag(Field.NEIGHBOUR));
                turbineFields.fill(turbine, attributes);
                park.getTurbines().add(turbine);
            }
            case "substations" ->
                park.getSubstations().add(Parks.place(named(FACTORY.createSubstation(), shape), first));
            case "boundary" -> park.getSite().getParcels().addAll(areas(FACTORY::createParcel, shape));
            case "forbidden" -> bar(shape);
            case ShapeRoles.COST_ZONE ->
                areas(FACTORY::createCostZone, shape).forEach(zone -> {
                    zone.setFoundationFactor(attributes.number(Field.FOUNDATION).orElse(1.0));
                    zone.setRoutingFactor(attributes.number(Field.ROUTING).orElse(1.0));
                    park.getSite().getCostZones().add(zone);
                });
            case "hv-line" -> {
                HvLine line = line(FACTORY.createHvLine(), shape);
                line.setCapacityKw(attributes
                        .number(Field.LIMIT_KW)
                        .or(() -> attributes.number(Field.LIMIT_MW).map(mw -> 1000 * mw))
                        .orElse(null));
                park.getHvLines().add(line);
            }
            case ShapeRoles.TRACK -> park.getTracks().add(line(FACTORY.createTrack(), shape));
            default -> road(shape);
        }
    }

    private void bar(Shape shape) {
        boolean area = FeatureShapes.isArea(shape.feature());
        boolean point = shape.feature().kind() == Feature.Kind.POINT;
        double setbackM = shape.attributes()
                .metres(Field.SETBACK)
                .or(() -> point ? shape.attributes().metres(Field.RADIUS) : Optional.empty())
                .orElse(givenSetbackM.orElse(area ? 0 : point ? DWELLING_M : LINE_M));
        if (setbackM < 0 || setbackM == 0 && !area) {
            throw new InputException("the setback must be above zero");
        }
        if (!area) {
            remarks.note("turbines are kept " + Text.plain(setbackM) + " m from its " + (point ? "points" : "lines")
                    + "; " + SETBACK + " sets another distance");
        }
        String bars = shape.attributes().text(Field.BARS).orElse(area ? "turbines cables roads" : "turbines");
        for (ForbiddenZone zone : areas(FACTORY::createForbiddenZone, shape)) {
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

    private void road(Shape shape) {
        Road road = line(FACTORY.createRoad(), shape);
        road.setHaulage(shape.attributes().number(Field.HAULAGE).orElse(0.0));
        park.getRoads().add(road);
        if (shape.feature().kind() == Feature.Kind.AREA) {
            remarks.note("a road that is an area bars turbines, and tracks start from its edge");
            for (ForbiddenZone zone : areas(FACTORY::createForbiddenZone, shape)) {
                zone.setBarsCables(false);
                zone.setBarsRoads(false);
                park.getSite().getForbiddenZones().add(zone);
            }
        }
    }

    private <T extends Area> List<T> areas(Supplier<T> factory, Shape shape) {
        return Lists.map(FeatureShapes.of(shape.feature(), shape.attributes(), remarks::note), outline -> {
            T area = named(factory.get(), shape);
            area.setName(Objects.requireNonNullElse(area.getName(), usualName));
            area.setShape(outline);
            return area;
        });
    }

    private static <T extends Line> T line(T line, Shape shape) {
        List<Position> vertices = shape.feature().parts().get(0);
        if (vertices.stream().distinct().count() < 2) {
            throw new InputException("the line has only one point");
        }
        line.getVertices().addAll(Parks.vertices(vertices));
        return named(line, shape);
    }

    private static <T extends MapElement> T named(T element, Shape shape) {
        element.setName(
                shape.attributes().text(Field.NAME).map(ParkElements::printable).orElse(null));
        element.setLocked(shape.attributes().flag(Field.LOCKED));
        return element;
    }
}
