package org.cierzo.core.crs;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.cierzo.core.park.Position;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.geodesic.Geodesic;
import org.locationtech.proj4j.geodesic.GeodesicData;
import org.locationtech.proj4j.proj.AlbersProjection;
import org.locationtech.proj4j.proj.CassiniProjection;
import org.locationtech.proj4j.proj.ExtendedTransverseMercatorProjection;
import org.locationtech.proj4j.proj.KrovakProjection;
import org.locationtech.proj4j.proj.LambertAzimuthalEqualAreaProjection;
import org.locationtech.proj4j.proj.NewZealandMapGridProjection;
import org.locationtech.proj4j.proj.ObliqueStereographicAlternativeProjection;
import org.locationtech.proj4j.proj.SwissObliqueMercatorProjection;
import org.locationtech.proj4j.proj.TransverseMercatorProjection;

/**
 * The mathematics of one projection, between radians from the central meridian and metres from the origin. It is
 * Proj4J's where that agrees with PROJ, and otherwise follows IOGP's Guidance Note 7-2.
 *
 * @param guess the inverse, or a place from which Newton's method finds it
 */
record Formulas(UnaryOperator<Position> forward, UnaryOperator<Position> guess) {
    private static final double RIGHT_ANGLE = Math.PI / 2;
    private static final double TINY = 1e-9;

    /** Empty for a projection that Cierzo lacks. */
    static Optional<Formulas> of(ProjTerms terms, Ellipsoid earth) {
        return Optional.ofNullable(
                switch (terms.projection()) {
                    case "tmerc" ->
                        earth.isSphere()
                                ? library(TransverseMercatorProjection::new, terms, earth)
                                : library(ExtendedTransverseMercatorProjection::new, terms, earth);
                    case "aea" -> library(AlbersProjection::new, terms, earth);
                    case "laea" -> library(LambertAzimuthalEqualAreaProjection::new, terms, earth);
                    case "sterea" -> library(ObliqueStereographicAlternativeProjection::new, terms, earth);
                    case "somerc" -> library(SwissObliqueMercatorProjection::new, terms, earth);
                    case "cass" -> library(CassiniProjection::new, terms, earth);
                    case "nzmg" -> newZealand(library(NewZealandMapGridProjection::new, terms, earth));
                    // The modified form corrects by less than a metre.
                    case "krovak", "mod_krovak" -> library(KrovakProjection::new, terms, earth);
                    case "lcc" -> lambert(terms, earth);
                    case "stere" -> stereographic(terms, earth);
                    case "merc" -> mercator(terms, earth);
                    case "webmerc" -> mercator(terms, Ellipsoid.of(earth.majorM(), 0));
                    case "omerc" -> hotine(terms, earth);
                    case "labrd" -> laborde(terms, earth);
                    case "poly" -> polyconic(terms, earth);
                    case "aeqd" -> equidistant(terms, earth);
                    case "col_urban" -> colombian(terms, earth);
                    default -> null;
                });
    }

    private static Formulas library(
            Supplier<org.locationtech.proj4j.proj.Projection> kind, ProjTerms terms, Ellipsoid earth) {
        org.locationtech.proj4j.proj.Projection made = kind.get();
        made.setEllipsoid(
                new org.locationtech.proj4j.datum.Ellipsoid("", earth.majorM(), earth.eccentricitySquared(), ""));
        made.setProjectionLongitude(0);
        made.setProjectionLatitude(terms.radians("lat_0"));
        made.setProjectionLatitude1(terms.radians("lat_1"));
        made.setProjectionLatitude2(terms.radians("lat_2"));
        made.setScaleFactor(terms.number("k", 1));
        made.setFalseEasting(0);
        made.setFalseNorthing(0);
        made.initialize();
        return new Formulas(
                at -> position(made.projectRadians(new ProjCoordinate(at.x(), at.y()), new ProjCoordinate())),
                at -> position(made.inverseProjectRadians(new ProjCoordinate(at.x(), at.y()), new ProjCoordinate())));
    }

    private static Position position(ProjCoordinate place) {
        return new Position(place.x, place.y);
    }

    /** The library has the grid's meridian and false origin built in. */
    private static Formulas newZealand(Formulas grid) {
        Position origin = new Position(Math.toRadians(173), Math.toRadians(-41));
        Position originM = grid.forward.apply(origin);
        return new Formulas(
                at -> {
                    Position metres = grid.forward.apply(new Position(at.x() + origin.x(), at.y()));
                    return new Position(metres.x() - originM.x(), metres.y() - originM.y());
                },
                any -> new Position(0, origin.y()));
    }

    private static Formulas mercator(ProjTerms terms, Ellipsoid earth) {
        double radiusM =
                terms.has("lat_ts") ? earth.parallelM(terms.radians("lat_ts")) : earth.majorM() * terms.number("k", 1);
        return new Formulas(
                at -> new Position(radiusM * at.x(), radiusM * earth.isometric(at.y())),
                at -> new Position(at.x() / radiusM, earth.latitudeOf(at.y() / radiusM)));
    }

    private static Formulas lambert(ProjTerms terms, Ellipsoid earth) {
        double first = terms.radians(terms.has("lat_1") ? "lat_1" : "lat_0");
        double second = terms.has("lat_2") ? terms.radians("lat_2") : first;
        double cone = Math.abs(first - second) < TINY
                ? Math.sin(first)
                : Math.log(earth.parallelM(first) / earth.parallelM(second))
                        / (earth.isometric(second) - earth.isometric(first));
        double radiusM = terms.number("k", 1) * earth.parallelM(first) / cone * Math.exp(cone * earth.isometric(first));
        double origin = terms.has("lat_0") || terms.has("lat_2") ? terms.radians("lat_0") : first;
        return conic(cone, radiusM, origin, earth);
    }

    /** @param equatorM the radius at which the equator is drawn, with the sign of the cone */
    private static Formulas conic(double cone, double equatorM, double origin, Ellipsoid earth) {
        double originM =
                Math.abs(origin) > RIGHT_ANGLE - TINY ? 0 : equatorM * Math.exp(-cone * earth.isometric(origin));
        double side = Math.signum(cone);
        return new Formulas(
                at -> {
                    double radiusM = equatorM * Math.exp(-cone * earth.isometric(at.y()));
                    return new Position(radiusM * Math.sin(cone * at.x()), originM - radiusM * Math.cos(cone * at.x()));
                },
                at -> new Position(
                        Math.atan2(side * at.x(), side * (originM - at.y())) / cone,
                        earth.latitudeOf(Math.log(side * equatorM / Math.hypot(at.x(), originM - at.y())) / cone)));
    }

    /** At a pole it is a flat cone. Elsewhere it is Snyder's, on the sphere of conformal latitudes. */
    private static Formulas stereographic(ProjTerms terms, Ellipsoid earth) {
        double origin = terms.radians("lat_0");
        if (Math.abs(origin) > RIGHT_ANGLE - TINY) {
            double parallel = Math.abs(Math.toRadians(terms.number("lat_ts", 90)));
            boolean atPole = parallel > RIGHT_ANGLE - TINY;
            double at = atPole ? RIGHT_ANGLE - 1e-6 : parallel;
            double equatorM = (atPole ? terms.number("k", 1) : 1) * earth.parallelM(at) * Math.exp(earth.isometric(at));
            return conic(Math.signum(origin), Math.signum(origin) * equatorM, origin, earth);
        }
        double centre = Math.atan(Math.sinh(earth.isometric(origin)));
        double diameterM = 2 * terms.number("k", 1) * earth.parallelM(origin) / Math.cos(centre);
        return solved(terms, at -> {
            double conformal = Math.atan(Math.sinh(earth.isometric(at.y())));
            double across = Math.cos(conformal) * Math.cos(at.x());
            double scaleM = diameterM / (1 + Math.sin(centre) * Math.sin(conformal) + Math.cos(centre) * across);
            return new Position(
                    scaleM * Math.cos(conformal) * Math.sin(at.x()),
                    scaleM * (Math.cos(centre) * Math.sin(conformal) - Math.sin(centre) * across));
        });
    }

    /** The letters are the guidance note's. Variant A, which PROJ calls no_uoff, counts from the aposphere's equator. */
    private static Formulas hotine(ProjTerms terms, Ellipsoid earth) {
        double centre = terms.radians("lat_0");
        double azimuth = terms.radians("alpha");
        double skew = terms.has("gamma") ? terms.radians("gamma") : azimuth;
        double squared = earth.eccentricitySquared();
        double b = Math.sqrt(1 + squared * Math.pow(Math.cos(centre), 4) / (1 - squared));
        double radiusM = Math.sqrt(earth.normalM(centre) * earth.meridionalM(centre));
        double d = Math.max(1, b * radiusM / earth.parallelM(centre));
        double g = Math.copySign(Math.sqrt(d * d - 1), centre);
        double gamma = Math.asin(Math.sin(azimuth) / d);
        double node = Math.asin(Math.max(-1, Math.min(1, g * Math.tan(gamma))));
        double centreU = terms.has("no_uoff") ? 0 : Math.atan2(g, Math.abs(Math.cos(azimuth)));
        double scaleM = terms.number("k", 1) * radiusM;
        return solved(terms, at -> {
            double q = Math.log(d + g) + b * (earth.isometric(at.y()) - earth.isometric(centre));
            double turn = b * at.x() + node;
            double sine = (Math.sinh(q) * Math.sin(gamma) - Math.sin(turn) * Math.cos(gamma)) / Math.cosh(q);
            double v = Math.log((1 - sine) / (1 + sine)) / 2;
            double u = Math.atan2(Math.sinh(q) * Math.cos(gamma) + Math.sin(turn) * Math.sin(gamma), Math.cos(turn))
                    - centreU;
            return new Position(
                    scaleM * (v * Math.cos(skew) + u * Math.sin(skew)),
                    scaleM * (u * Math.cos(skew) - v * Math.sin(skew)));
        });
    }

    /** Madagascar's: a transverse Mercator of the conformal sphere, which a cubic term bends along the island. */
    private static Formulas laborde(ProjTerms terms, Ellipsoid earth) {
        double centre = terms.radians("lat_0");
        double squared = earth.eccentricitySquared();
        double b = Math.sqrt(1 + squared * Math.pow(Math.cos(centre), 4) / (1 - squared));
        double origin = Math.asin(Math.sin(centre) / b);
        double offset = Math.log(Math.tan(Math.PI / 4 + origin / 2)) - b * earth.isometric(centre);
        double scaleM = terms.number("k", 1) * Math.sqrt(earth.normalM(centre) * earth.meridionalM(centre));
        double twice = 2 * terms.radians("alpha");
        Complex bend = new Complex(1 - Math.cos(twice), Math.sin(twice)).divide(12);
        return solved(terms, at -> {
            double q = offset + b * earth.isometric(at.y());
            double sine = Math.sin(b * at.x()) / Math.cosh(q);
            Complex plane = new Complex(
                    Math.atan2(Math.sinh(q), Math.cos(b * at.x())) - origin, Math.log((1 + sine) / (1 - sine)) / 2);
            Complex bent = plane.add(bend.multiply(plane).multiply(plane).multiply(plane));
            return new Position(scaleM * bent.getImaginary(), scaleM * bent.getReal());
        });
    }

    private static Formulas polyconic(ProjTerms terms, Ellipsoid earth) {
        double originM = earth.arcM(terms.radians("lat_0"));
        return solved(terms, at -> {
            double latitude = at.y() == 0 ? TINY * TINY : at.y();
            double coneM = earth.normalM(latitude) / Math.tan(latitude);
            double turn = at.x() * Math.sin(latitude);
            return new Position(
                    coneM * Math.sin(turn),
                    earth.arcM(latitude) - originM + 2 * coneM * Math.pow(Math.sin(turn / 2), 2));
        });
    }

    private static Formulas equidistant(ProjTerms terms, Ellipsoid earth) {
        Geodesic lines = new Geodesic(earth.majorM(), earth.flattening());
        double originDeg = terms.number("lat_0", 0);
        return new Formulas(
                at -> {
                    GeodesicData line = lines.Inverse(originDeg, 0, Math.toDegrees(at.y()), Math.toDegrees(at.x()));
                    double azimuth = Math.toRadians(line.azi1);
                    return new Position(line.s12 * Math.sin(azimuth), line.s12 * Math.cos(azimuth));
                },
                at -> {
                    GeodesicData line = lines.Direct(
                            originDeg, 0, Math.toDegrees(Math.atan2(at.x(), at.y())), Math.hypot(at.x(), at.y()));
                    return new Position(Math.toRadians(line.lon2), Math.toRadians(line.lat2));
                });
    }

    /** A plane at the height of a city. */
    private static Formulas colombian(ProjTerms terms, Ellipsoid earth) {
        double origin = terms.radians("lat_0");
        double heightM = terms.number("h_0", 0);
        return solved(terms, at -> {
            double eastM = earth.parallelM(at.y()) * at.x();
            return new Position(
                    (1 + heightM / earth.normalM(origin)) * eastM,
                    (1 + heightM / earth.meridionalM((origin + at.y()) / 2))
                            * (earth.meridionalM(origin) * (at.y() - origin)
                                    + Math.tan(origin) * eastM * eastM / (2 * earth.normalM(origin))));
        });
    }

    private static Formulas solved(ProjTerms terms, UnaryOperator<Position> forward) {
        Position origin = new Position(0, terms.radians("lat_0"));
        return new Formulas(forward, any -> origin);
    }
}
