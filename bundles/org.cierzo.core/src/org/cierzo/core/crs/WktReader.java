package org.cierzo.core.crs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Text;

/** Reads well-known text: ESRI's, OGC's of 2001, and WKT 2 (ISO 19162). */
final class WktReader {
    private static final String PROJECTED = "projcs|projcrs|projectedcrs";
    private static final String GEOGRAPHIC = "geogcs|geogcrs|geographiccrs|geodcrs|geodeticcrs|basegeogcrs|basegeodcrs";
    private static final String VERTICAL = "vert_cs|vertcs|vertcrs|verticalcrs";
    private static final String UNIT = "unit|lengthunit|angleunit|scaleunit";

    /** The spellings of each PROJ term. Those that PROJ lacks are turned into its own by the method. */
    private static final Map<String, String> PARAMETERS = Map.ofEntries(
            Map.entry("x_0", "falseeasting|eastingat.*"),
            Map.entry("y_0", "falsenorthing|northingat.*"),
            Map.entry("lon_0", "centralmeridian|longitudeof(natural|false|projection)?(origin|center|centre)"),
            Map.entry("lat_0", "centralparallel|latitudeof(false|projection)?(origin|center|centre)"),
            Map.entry("lat_natural", "latitudeofnaturalorigin"),
            Map.entry("lat_1", "standardparallel1?|latitudeof(1st)?standardparallel"),
            Map.entry("lat_2", "standardparallel2|latitudeof2ndstandardparallel"),
            Map.entry("k", "scalefactor.*|ellipsoidscalingfactor"),
            Map.entry("alpha", "azimuth.*|colatitudeofconeaxis"),
            Map.entry("gamma", "rectifiedgridangle|anglefromrectifiedtoskewgrid|xyplanerotation"),
            Map.entry("h_0", "height|projectionplaneoriginheight"),
            Map.entry("x_scale", "xscale"),
            Map.entry("y_scale", "yscale"),
            Map.entry("pseudo_parallel", "(latitudeof)?pseudostandardparallel1?"),
            Map.entry("sphere_type", "auxiliaryspheretype"));

    private WktReader() {}

    static Optional<Double> heightUnitM(Wkt root) {
        return root.find(VERTICAL).flatMap(vertical -> {
            boolean down = vertical.all("axis").anyMatch(axis -> axis.value(1).equalsIgnoreCase("down"))
                    || vertical.all("parameter")
                            .anyMatch(each -> each.name().equalsIgnoreCase("direction") && each.number(1) < 0);
            return unit(vertical)
                    .map(unitM -> down ? -unitM : unitM)
                    .or(() -> vertical.code().flatMap(Epsg::heightUnitM));
        });
    }

    static Crs system(Wkt root) {
        Wkt own = root.find(PROJECTED + "|" + GEOGRAPHIC + "|derivedprojcrs|fitted_cs")
                .orElse(root.children().get(0));
        boolean projected = own.keyword().startsWith("proj");
        Optional<Epsg.Entry> claimed = own.code().flatMap(Epsg::system);
        Optional<Wkt> geographic = (projected ? own.child(GEOGRAPHIC) : Optional.of(own))
                .filter(node -> node.keyword().matches(GEOGRAPHIC)
                        && node.child("derivingconversion").isEmpty())
                .filter(node -> node.find("spheroid|ellipsoid").isPresent());
        if (geographic.isEmpty()) {
            return Description.system(claimed.or(() -> Epsg.systems()
                            .filter(entry -> entry.isCalled(own.name()))
                            .findFirst())
                    .orElseThrow(() -> new InputException("its coordinate system '" + own.name() + "' is not known")));
        }
        double unitDeg = unit(geographic.get()).map(WktReader::degrees).orElse(1.0);
        ProjTerms terms = projected
                ? projection(own, unitDeg)
                : ProjTerms.parse("proj=longlat").with("to_degree", unitDeg);
        Datum datum = datum(root, geographic.get());
        if (terms.projection().equals("merc") && isWebMercator(own, datum)) {
            return Description.system(
                    claimed.or(() -> Epsg.system(CrsText.WEB_MERCATOR)).orElseThrow());
        }
        return new Description(own.name(), claimed, datum, terms).system();
    }

    /** The older text has no word for it, and calls it Mercator. */
    private static boolean isWebMercator(Wkt system, Datum datum) {
        return Epsg.plain(system.name()).matches(".*(pseudomercator|popularvisuali|webmercator|googlem).*")
                || datum.ellipsoid().majorM() == Ellipsoid.WGS84.majorM()
                        && system.all("extension")
                                .anyMatch(more -> more.value(1).matches(".*\\+b=6378137 .*\\+lon_0=0(\\.0)? .*"));
    }

    private static Datum datum(Wkt root, Wkt geographic) {
        Wkt datum = geographic.need("datum|ensemble|geodeticdatum|trf");
        Wkt spheroid = datum.need("spheroid|ellipsoid");
        Ellipsoid figure = Ellipsoid.of(spheroid.number(1) * unit(spheroid).orElse(1.0), spheroid.number(2));
        Optional<Datum> known = datum.code()
                .flatMap(Epsg::datum)
                .or(() -> geographic.code().flatMap(Epsg::system).flatMap(entry -> Epsg.datum(entry.datum())))
                .or(() -> byName(geographic, datum, figure));
        Optional<Wkt> meridian = geographic.child("primem|primemeridian");
        double meridianDeg = meridian.map(WktReader::meridianDeg).orElse(0.0);
        Optional<DatumShift> stated = datum.child("towgs84")
                .map(shift -> DatumShift.stated(shift.values()))
                .or(() -> root.find("abridgedtransformation").flatMap(WktReader::boundShift));
        List<DatumShift> shifts = stated.stream().toList();
        return new Datum(known.map(Datum::code).orElse(0), datum.name(), figure, meridianDeg, shifts);
    }

    /** ESRI has one name for a datum on Greenwich and on Paris, and tells them apart by the geographic system's. */
    private static Optional<Datum> byName(Wkt geographic, Wkt datum, Ellipsoid figure) {
        Optional<Datum> own = Epsg.datum(datum.name(), figure);
        Optional<Datum> ofSystem = Epsg.datum(geographic.name(), figure);
        return ofSystem.filter(found -> found.ellipsoid().isLike(figure))
                .filter(found ->
                        own.isEmpty() || found.meridianDeg() != own.get().meridianDeg())
                .or(() -> own);
    }

    /** Text of 2001 should give it in the system's unit, but ESRI and GDAL give degrees. */
    private static double meridianDeg(Wkt meridian) {
        boolean parisInGrads = Math.abs(meridian.number(1) - 2.5969213) < 1e-5;
        return meridian.number(1) * unit(meridian).map(WktReader::degrees).orElse(parisInGrads ? 0.9 : 1);
    }

    /** What WKT 2 has in place of TOWGS84. Its scale is a factor. */
    private static Optional<DatumShift> boundShift(Wkt shift) {
        String method = Epsg.plain(shift.need("method").name());
        if (!method.matches("(geocentrictranslations|positionvector|coordinateframe).*")) {
            return Optional.empty();
        }
        return Optional.of(DatumShift.stated(shift.all("parameter")
                .map(each -> each.name().startsWith("Scale")
                        ? (each.number(1) - 1) * 1e6
                        : each.number(1) * (each.name().endsWith("rotation") && method.startsWith("coord") ? -1 : 1))
                .map(Text::plain)
                .toList()));
    }

    /** A method or a parameter that is not known stays among the terms, so that they are not understood. */
    private static ProjTerms projection(Wkt system, double unitDeg) {
        Wkt conversion = system.child("conversion").orElse(system);
        double unitM = unit(system).orElseThrow(() -> new InputException("its coordinate system states no unit"));
        Optional<Method> method = conversion.child("projection|method").flatMap(named -> Method.named(named.name()));
        if (method.isEmpty()) {
            return ProjTerms.parse("");
        }
        ProjTerms terms = method.get().terms().with("to_meter", unitM);
        for (Wkt parameter : conversion.all("parameter").toList()) {
            String spelled = Epsg.plain(parameter.name());
            String term = Lists.find(PARAMETERS.keySet(), key -> spelled.matches(PARAMETERS.get(key)))
                    .orElse(spelled);
            double unit = term.matches("[xyh]_0")
                    ? unit(parameter).orElse(unitM)
                    : term.matches("k|._scale")
                            ? unit(parameter).orElse(1.0)
                            : unit(parameter).map(WktReader::degrees).orElse(unitDeg);
            // GeoTools repeats the ellipsoid here.
            terms = term.matches("semim(aj|in)or") ? terms : terms.with(term, parameter.number(1) * unit);
        }
        return withAxes(method.get().inProjsWords(terms), system);
    }

    /** GIS files put the easting first whatever the axes' order. Around a pole both axes point the same way. */
    private static ProjTerms withAxes(ProjTerms terms, Wkt system) {
        String axes = system.all("axis")
                .limit(2)
                .map(axis -> Text.lower(axis.value(1) + "?").substring(0, 1))
                .collect(Collectors.joining());
        return axes.matches("ws|sw|wn|nw|es|se")
                ? terms.with("axis", axes + "u")
                : axes.matches("en|ne") && !terms.has("axis") ? terms.with("axis", "enu") : terms;
    }

    /** Its own, or that of its first axis: in metres or radians. */
    private static Optional<Double> unit(Wkt node) {
        return node.child(UNIT)
                .or(() -> node.child("axis").flatMap(axis -> axis.child(UNIT)))
                .map(unit -> unit.number(1));
    }

    /** Files round the radians in a degree to as few as six digits. */
    private static double degrees(double radians) {
        return Text.significant(Math.toDegrees(radians), 5);
    }
}
