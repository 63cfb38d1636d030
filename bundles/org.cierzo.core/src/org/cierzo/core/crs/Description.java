package org.cierzo.core.crs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cierzo.core.InputException;

/**
 * A coordinate system as a file spells it out. It gets a code only if the register has a system on the same datum that
 * gives the same numbers.
 *
 * @param claimed the register's system whose code the file gives
 * @param datum with the file's own ellipsoid, meridian and shift, and the code of the register's if that is known
 */
record Description(String name, Optional<Epsg.Entry> claimed, Datum datum, ProjTerms terms) {

    static Crs system(Epsg.Entry entry) {
        return registered(entry)
                .orElseThrow(() ->
                        lacking("EPSG:" + entry.code() + " (" + entry.names().get(0) + ")"));
    }

    static InputException lacking(String system) {
        return new InputException("the coordinate system " + system + " has a projection that Cierzo lacks");
    }

    Crs system() {
        Optional<Projection> projection = Projection.of(terms, datum.ellipsoid(), datum.meridianDeg());
        if (projection.isEmpty()) {
            return system(claimed.or(this::namesake).orElseThrow(() -> lacking("'" + name + "'")));
        }
        Optional<Datum> known = Epsg.datum(datum.code())
                .or(() -> claimed.or(this::namesake)
                        .flatMap(entry -> Epsg.datum(entry.datum()))
                        .filter(found -> found.ellipsoid().isLike(datum.ellipsoid())));
        Optional<Epsg.Entry> same = known.flatMap(found -> twin(found, projection.get()));
        Crs.Conflicts conflicts = new Crs.Conflicts(
                claimed.filter(entry -> !same.equals(claimed)).map(Epsg.Entry::code),
                known.flatMap(any -> datum.shifts().stream().findFirst()));
        return same.map(entry -> system(entry).with(conflicts))
                .orElseGet(() -> new Crs(
                        Optional.empty(), name, known.orElse(datum), datum.ellipsoid(), projection.get(), conflicts));
    }

    private static Optional<Crs> registered(Epsg.Entry entry) {
        Datum datum = Epsg.datum(entry.datum()).orElseThrow();
        Ellipsoid earth = datum.ellipsoid();
        String title = entry.names().get(0);
        return Projection.of(ProjTerms.parse(entry.definition()), earth, datum.meridianDeg())
                .map(found -> new Crs(Optional.of(entry.code()), title, datum, earth, found, Crs.Conflicts.NONE));
    }

    private Optional<Epsg.Entry> namesake() {
        return called(Epsg.systems()).findFirst();
    }

    /** A system's own name counts before another's former one. */
    private Stream<Epsg.Entry> called(Stream<Epsg.Entry> entries) {
        return entries.filter(entry -> entry.isCalled(name))
                .sorted(Comparator.comparing(
                                (Epsg.Entry entry) -> !entry.names().get(0).equals(name))
                        .thenComparing(entry -> !entry.names().contains(name)));
    }

    /** The register has moved many systems from ETRS89 to a country's own form of it, which files do not know of. */
    private static boolean isOn(Epsg.Entry entry, Datum known) {
        return entry.datum() == known.code()
                || known.isLikeWgs84()
                        && Epsg.datum(entry.datum()).orElseThrow().isLikeWgs84();
    }

    /** Systems that differ only in the order of their axes give the same numbers, so the code and the name come first. */
    private Optional<Epsg.Entry> twin(Datum known, Projection projection) {
        List<Epsg.Entry> candidates = Epsg.systemsOn(known);
        Predicate<Epsg.Entry> fits = entry -> isOn(entry, known) && isLike(entry, known, projection, true);
        return claimed.filter(fits)
                .or(() -> called(candidates.stream()).filter(fits).findFirst())
                .or(() -> called(Epsg.systems()).filter(fits).findFirst())
                .or(() -> candidates.stream()
                        .filter(entry -> isLike(entry, known, projection, false))
                        .min(Comparator.comparing(entry ->
                                entry.code() != 4326 && !entry.names().get(0).matches(".* UTM zone \\d+[NS]"))));
    }

    /** Older text does not say that a system counts westwards or is on a sphere, which its code or name then tells. */
    private boolean isLike(Epsg.Entry entry, Datum known, Projection projection, boolean named) {
        ProjTerms listed = ProjTerms.parse(entry.definition());
        Set<String> unsaid = !named ? Set.of() : terms.has("axis") ? Set.of("R_A") : Set.of("R_A", "axis");
        return (named || listed.projection().equals(terms.projection()))
                && Projection.of(listed.without(unsaid), known.ellipsoid(), known.meridianDeg())
                        .filter(projection::isSame)
                        .isPresent();
    }
}
