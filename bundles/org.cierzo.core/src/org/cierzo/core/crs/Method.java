package org.cierzo.core.crs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The projections that well-known text can name, in the spellings of OGC, ESRI and EPSG. */
enum Method {
    TRANSVERSE_MERCATOR("proj=tmerc", "Transverse_Mercator", "transversemercator(complex|3d)?|gausskruger"),
    SOUTH_ORIENTED("proj=tmerc axis=wsu", "Transverse_Mercator_South_Orientated", "transversemercatorsouthorien.*"),
    MERCATOR("proj=merc", "Mercator_1SP", "mercator([12]sp|variant[ab])?"),
    WEB_MERCATOR("proj=webmerc", "Mercator_Auxiliary_Sphere", "mercatorauxiliarysphere|popularvisuali.*"),
    LAMBERT(
            "proj=lcc",
            "Lambert_Conformal_Conic",
            "lambert(conformalconic|conicconformal)(1sp|2sp|1spvariantb|2spmichigan)?"),
    ALBERS("proj=aea", "Albers_Conic_Equal_Area", "albers.*"),
    AZIMUTHAL_EQUAL_AREA("proj=laea", "Lambert_Azimuthal_Equal_Area", "lambertazimuthalequalarea"),
    AZIMUTHAL_EQUIDISTANT("proj=aeqd", "Azimuthal_Equidistant", "(modified)?azimuthalequidistant|guamprojection"),
    DOUBLE_STEREOGRAPHIC("proj=sterea", "Oblique_Stereographic", "(oblique|double)stereographic"),
    STEREOGRAPHIC("proj=stere", "Stereographic", "stereographic"),
    POLAR("proj=stere", "Polar_Stereographic", "polarstereographic(variant[ab])?|stereographic(north|south)pole"),
    CASSINI("proj=cass", "Cassini_Soldner", "cassini(soldner)?"),
    POLYCONIC("proj=poly", "Polyconic", "(american)?polyconic"),
    HOTINE_NATURAL(
            "proj=omerc no_uoff",
            "Hotine_Oblique_Mercator",
            "hotineobliquemercator(varianta|azimuthnaturalorigin)?|rectifiedskeworthomorphicnaturalorigin"),
    HOTINE_CENTRE(
            "proj=omerc",
            "Hotine_Oblique_Mercator_Azimuth_Center",
            "hotineobliquemercator(variantb|azimuthcenter)|obliquemercator|rectifiedskeworthomorphiccenter"),
    SWISS("proj=somerc", "Swiss_Oblique_Cylindrical", "swissoblique(cylindrical|mercator)"),
    LABORDE("proj=labrd", "Laborde_Oblique_Mercator", "labordeobliquemercator"),
    KROVAK("proj=krovak", "Krovak", "krovak(northorientated|obliqueconicconformal)?"),
    MODIFIED_KROVAK("proj=mod_krovak", "Krovak_Modified", "krovakmodified(northorientated)?"),
    NEW_ZEALAND("proj=nzmg", "New_Zealand_Map_Grid", "newzealandmapgrid"),
    COLOMBIAN("proj=col_urban", "IGAC_Plano_Cartesiano", "colombiaurban|igacplanocartesiano");

    private final String start;
    private final String written;
    private final String spellings;

    Method(String start, String written, String spellings) {
        this.start = start;
        this.written = written;
        this.spellings = spellings;
    }

    static Optional<Method> named(String name) {
        String plain = Epsg.plain(name);
        return Stream.of(values())
                .filter(method -> plain.matches(method.spellings))
                .findFirst();
    }

    ProjTerms terms() {
        return ProjTerms.parse(start);
    }

    /** As GDAL writes it. */
    String written() {
        return written;
    }

    /** The same parameter means other things under other methods. */
    ProjTerms inProjsWords(ProjTerms given) {
        ProjTerms terms = given.has("lat_natural")
                ? given.with(given.has("lat_0") ? "lat_1" : "lat_0", given.text("lat_natural"))
                        .without(Set.of("lat_natural"))
                : given;
        return switch (this) {
            case TRANSVERSE_MERCATOR ->
                // So ESRI writes South Africa's.
                terms.number("k", 1) == -1 && terms.number("x_0", 0) == 0 && terms.number("y_0", 0) == 0
                        ? terms.with("k", 1).with("axis", "wsu")
                        : terms;
            case MERCATOR, WEB_MERCATOR -> {
                double parallelDeg = terms.number("lat_1", terms.number("lat_0", 0));
                yield (parallelDeg == 0 ? terms : terms.with("lat_ts", parallelDeg))
                        .without(terms.number("sphere_type", 0) == 0 ? Set.of("lat_1", "sphere_type") : Set.of());
            }
            case POLAR -> {
                double parallelDeg = terms.number("lat_1", terms.number("lat_0", 90));
                yield terms.with("lat_ts", parallelDeg)
                        .with("lat_0", Math.copySign(90, parallelDeg))
                        .without(Set.of("lat_1"));
            }
            case HOTINE_CENTRE, HOTINE_NATURAL -> swiss(terms);
            case KROVAK, MODIFIED_KROVAK -> krovak(terms);
            default -> terms;
        };
    }

    /** Older programs wrote Switzerland's and Hungary's as variant A too, whose true false easting is negative. */
    private static ProjTerms swiss(ProjTerms terms) {
        return Math.abs(terms.number("alpha", 0) - 90) < 1e-4
                        && Math.abs(terms.number("gamma", 90) - 90) < 1e-4
                        && (!terms.has("no_uoff") || terms.number("x_0", 0) >= 0)
                ? terms.with("proj", "somerc").without(Set.of("alpha", "gamma", "no_uoff"))
                : terms;
    }

    /** ESRI mirrors and turns the southings and westings to make eastings and northings. */
    private static ProjTerms krovak(ProjTerms terms) {
        List<Double> turn = List.of(terms.number("x_scale", -1), terms.number("y_scale", 1), terms.number("gamma", 90));
        ProjTerms bare = terms.without(Set.of("x_scale", "y_scale", "gamma", "pseudo_parallel"));
        if (Math.abs(terms.number("pseudo_parallel", 78.5) - 78.5) > 1e-6) {
            return terms;
        }
        return turn.equals(List.of(-1.0, 1.0, 90.0))
                ? bare
                : turn.equals(List.of(1.0, 1.0, 0.0)) ? bare.with("axis", "swu") : terms;
    }
}
