package org.cierzo.ui.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.edit.SiteSetup;
import org.cierzo.core.extensions.Fields;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.snapshots.Curtailments;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.model.Area;
import org.cierzo.model.Cable;
import org.cierzo.model.Circle;
import org.cierzo.model.CostZone;
import org.cierzo.model.Curtailment;
import org.cierzo.model.Element;
import org.cierzo.model.ForbiddenZone;
import org.cierzo.model.HvLine;
import org.cierzo.model.Line;
import org.cierzo.model.MapElement;
import org.cierzo.model.Park;
import org.cierzo.model.Picture;
import org.cierzo.model.Point;
import org.cierzo.model.Road;
import org.cierzo.model.Turbine;
import org.cierzo.model.TurbineType;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The properties of a park and of its elements. */
public final class ElementFields {
    public static final Field<Element> NAME = Field.text("Name", Element::getName, Element::setName);
    public static final Field<Point> X = Field.number("x", "m", Field.Range.COORDINATE, Point::getX, Point::setX);
    public static final Field<Point> Y = Field.number("y", "m", Field.Range.COORDINATE, Point::getY, Point::setY);
    public static final Field<MapElement> LOCKED = Field.flag("Locked", MapElement::isLocked, MapElement::setLocked)
            .withHelp("No search moves it, and the map neither moves nor deletes it.");

    private static final Field.Range SIZE = new Field.Range(1, 1000, 3);
    private static final Field.Range AMOUNT = new Field.Range(0, 1e12, 2);
    private static final Field.Range PERCENT = new Field.Range(0, 100, 0);
    private static final Field.Range SETBACK = new Field.Range(0, 1e6, 3);
    private static final Field.Range RATING = new Field.Range(0.001, 1e6, 3);
    private static final Field.Range DENSITY = new Field.Range(0.5, 2, 4);
    private static final Field.Range FACTOR = new Field.Range(0, 1000, 4);

    private ElementFields() {}

    public static List<Field<Park>> ofPark() {
        return List.of(
                Field.text("Name", Park::getName, Park::setName),
                Field.<Park>text("Coordinates", Park::getCrs, ElementFields::relabel)
                        .withHelp("The projected system, such as EPSG:25830. It is a label: nothing is projected."),
                Field.text(
                        "Currency",
                        Park::getCurrency,
                        (park, label) -> park.setCurrency(Objects.requireNonNullElse(label, ""))),
                Field.<Park>text("Notes", Park::getNotes, Park::setNotes).as(Field.Kind.LONG_TEXT));
    }

    /** The fields that all the elements have. Several elements are not given one name. */
    public static List<Field<Element>> common(List<Element> elements, ParkDocument document) {
        List<Field<Element>> fields = new ArrayList<>(
                elements.size() == 1 && !(elements.get(0) instanceof Cable) ? List.of(NAME) : List.of());
        addFor(Point.class, elements, fields, List.of(X, Y));
        addFor(Turbine.class, elements, fields, ofTurbine(document));
        addFor(TurbineType.class, elements, fields, ofType(document.park()));
        if (elements.stream().allMatch(element -> element instanceof Area area && area.getShape() instanceof Circle)) {
            Field<Circle> radius =
                    Field.number("Radius", "m", new Field.Range(0.001, 1e7, 3), Circle::getRadiusM, Circle::setRadiusM);
            Stream.of(X.<Circle>of(c -> c), Y.<Circle>of(c -> c), radius)
                    .forEach(field -> fields.add(field.of(area -> (Circle) ((Area) area).getShape())));
        }
        addFor(ForbiddenZone.class, elements, fields, ofForbiddenZone());
        addFor(CostZone.class, elements, fields, ofCostZone());
        Field<Road> haulage =
                Field.number("Haulage", document.snapshot().currency(), AMOUNT, Road::getHaulage, Road::setHaulage);
        addFor(
                Road.class,
                elements,
                fields,
                List.of(haulage.withHelp("The price of bringing one turbine to this road.")));
        addFor(HvLine.class, elements, fields, NetworkFields.ofLine());
        if (elements.stream().allMatch(Cable.class::isInstance)) {
            List<Cable> cables = elements.stream().map(Cable.class::cast).toList();
            addFor(Cable.class, elements, fields, NetworkFields.ofCables(cables, document));
        }
        Field<Picture> opacity = Field.number(
                "Opacity",
                "%",
                PERCENT,
                each -> 100 * each.getOpacity(),
                (each, percent) -> each.setOpacity(percent / 100));
        addFor(Picture.class, elements, fields, List.of(opacity, Field.shown("File", Picture::getFile)));
        for (EAttribute attribute : Fields.of(elements.get(0).eClass())) {
            if (!attribute.isMany() && elements.stream().allMatch(attribute.getEContainingClass()::isInstance)) {
                fields.add(OptionFields.of(attribute));
            }
        }
        addFor(MapElement.class, elements, fields, List.of(LOCKED));
        Function<Line, String> length = line -> Text.fixed(Plane.lengthM(Snapshots.positions(line.getVertices())), 1);
        addFor(Line.class, elements, fields, List.of(Field.shown("Length", "m", length)));
        addFor(Area.class, elements, fields, List.of(Field.shown("Area", "km²", ElementFields::area)));
        if (elements.size() == 1) {
            addFor(Turbine.class, elements, fields, ResultFields.of(document));
        }
        return fields;
    }

    private static List<Field<ForbiddenZone>> ofForbiddenZone() {
        return List.of(
                Field.flag("Bars turbines", ForbiddenZone::isBarsTurbines, ForbiddenZone::setBarsTurbines),
                Field.flag("Bars cables", ForbiddenZone::isBarsCables, ForbiddenZone::setBarsCables),
                Field.flag("Bars roads", ForbiddenZone::isBarsRoads, ForbiddenZone::setBarsRoads),
                Field.number("Setback", "m", SETBACK, ForbiddenZone::getSetbackM, ForbiddenZone::setSetbackM));
    }

    private static List<Field<CostZone>> ofCostZone() {
        return List.of(
                Field.number("Foundations", "×", FACTOR, CostZone::getFoundationFactor, CostZone::setFoundationFactor)
                        .withHelp("Multiplies the price of a foundation on this ground."),
                Field.number("Routing", "×", FACTOR, CostZone::getRoutingFactor, CostZone::setRoutingFactor)
                        .withHelp("Multiplies the price of trenches and tracks on this ground."));
    }

    public static List<Field<Turbine>> ofTurbine(ParkDocument document) {
        List<TurbineType> types = document.park().getTurbineTypes();
        Function<Turbine, String> sectors = turbine -> Curtailments.format(turbine.getCurtailments());
        return List.of(
                Field.choice("Type", types, ElementFields::markedName, Turbine::getType, Turbine::setType),
                Field.optionalNumber("Hub", "m", SIZE, "the type's", Turbine::getHubHeightM, Turbine::setHubHeightM)
                        .withHelp("The height of the hub. Left empty, it is that of the type."),
                Field.text("Curtailment", sectors, ElementFields::curtail)
                        .withHelp(
                                "Sectors in which it stands still, as 250-290; for some speeds only, as 250-290@4-12. Put ; between."),
                Field.flag("Neighbour", Turbine::isNeighbour, Turbine::setNeighbour)
                        .withHelp("Another farm's: it casts wakes, but its energy and cost do not count."));
    }

    public static List<Field<TurbineType>> ofType(Park park) {
        String currency = Objects.toString(park.getCurrency(), "");
        return List.of(
                Field.number("Rotor", "m", SIZE, TurbineType::getRotorDiameterM, TurbineType::setRotorDiameterM)
                        .withHelp("The diameter."),
                Field.number("Hub height", "m", SIZE, TurbineType::getHubHeightM, TurbineType::setHubHeightM),
                Field.optionalNumber(
                                "Rating",
                                "kW",
                                RATING,
                                "the curve's peak",
                                TurbineType::getStatedRatingKw,
                                TurbineType::setStatedRatingKw)
                        .withHelp("The rated power that the maker states. Capacity, costs and cables go by it."),
                Field.number("Air", "kg/m³", DENSITY, TurbineType::getAirDensityKgM3, TurbineType::setAirDensityKgM3)
                        .withHelp("The air density at which the curve holds."),
                Field.optionalNumber(
                                "Price", currency, AMOUNT, "not priced", TurbineType::getPrice, TurbineType::setPrice)
                        .withHelp("Of one machine, without its tower."),
                Field.number(
                        "Tower",
                        currency + "/m",
                        AMOUNT,
                        TurbineType::getTowerPricePerM,
                        TurbineType::setTowerPricePerM),
                Field.optionalNumber(
                                "Foundation",
                                currency,
                                AMOUNT,
                                "the usual",
                                TurbineType::getFoundationPrice,
                                TurbineType::setFoundationPrice)
                        .withHelp("On firm ground, for a tower that is not tall."),
                Field.optionalNumber(
                                "Lowest hub",
                                "m",
                                SIZE,
                                "its own",
                                TurbineType::getLowestHubM,
                                TurbineType::setLowestHubM)
                        .withHelp("That a search for value may choose."),
                Field.optionalNumber(
                        "Highest hub", "m", SIZE, "its own", TurbineType::getHighestHubM, TurbineType::setHighestHubM),
                Field.flag("Candidate", TurbineType::isCandidate, TurbineType::setCandidate)
                        .withHelp("Whether a search for value may choose this type."));
    }

    private static <T> void addFor(
            Class<T> type, List<Element> elements, List<Field<Element>> fields, List<Field<T>> ofType) {
        if (elements.stream().allMatch(type::isInstance)) {
            ofType.forEach(field -> fields.add(field.of(type::cast)));
        }
    }

    private static String area(Area area) {
        ShapeData shape = Snapshots.of(area.getShape());
        return Shapes.flaw(shape).isPresent() ? "" : Text.rounded(Shapes.areaM2(shape) / 1e6, 5);
    }

    private static void curtail(Turbine turbine, String text) {
        List<Curtailment> next = Curtailments.parse(Objects.toString(text, ""));
        if (!EcoreUtil.equals(next, turbine.getCurtailments())) {
            ECollections.setEList(turbine.getCurtailments(), next);
        }
    }

    private static void relabel(Park park, String crs) {
        park.setCrs(null);
        if (crs != null) {
            SiteSetup.setCrs(park, crs);
        }
    }

    private static String markedName(TurbineType type) {
        return Snapshots.of(type).markedName();
    }
}
