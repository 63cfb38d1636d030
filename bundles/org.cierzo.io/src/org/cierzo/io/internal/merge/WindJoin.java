package org.cierzo.io.internal.merge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.Resources;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.WindChecks;
import org.cierzo.io.files.ImportKeys;
import org.cierzo.io.internal.wind.Level;
import org.cierzo.io.internal.wind.Origins;
import org.cierzo.io.internal.wind.SeriesRecords;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.ResourceGrid;
import org.cierzo.model.ResourcePoint;
import org.cierzo.model.ResourcePoints;
import org.cierzo.model.TimeSeries;
import org.cierzo.model.WeibullRose;
import org.cierzo.model.Wind;
import org.cierzo.model.WindProfile;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes one wind of several: the periods and heights of a mast, the layers of a grid, or the points of a resource. */
record WindJoin(List<WindJoin.Part> parts, boolean oneMast) {
    /** A mast's point is among a resource's points if it is this near to one. Otherwise it is elsewhere, or in another system. */
    private static final double NEAR_M = 20_000;

    /** Exports of one logger may overlap, and then they agree nearly always. */
    private static final double MOST_DIFFERING = 0.02;

    /** The wind of a file, or without one that of the park. */
    record Part(Optional<ReadFile> file, Wind wind, List<Level> levels, String origin) {
        static Part of(ReadFile file) {
            List<Level> levels = Level.allOf(file.content());
            return new Part(
                    Optional.of(file), file.content().getWind(), levels, Origins.of(file.file(), file.facts(), levels));
        }

        /** The park's turbulence may be the user's, so it is no level's. */
        static Part of(Park park) {
            List<Level> levels = Level.allOf(park);
            if (!(park.getWind() instanceof WindProfile)) {
                levels = Lists.map(levels, level -> new Level(level.heightM(), level.wind(), OptionalDouble.empty()));
            }
            String origin = Parks.settings(park).getOrDefault(Keys.WIND_ORIGIN, "");
            return new Part(Optional.empty(), park.getWind(), levels, origin);
        }

        Set<Double> heightsM() {
            return levels.stream()
                    .flatMap(level -> level.heightM().stream().boxed())
                    .collect(Collectors.toSet());
        }
    }

    /** Returns a park with just the wind, and its height and turbulence as settings. */
    Park join() {
        Park joined = Parks.empty();
        List<Part> different = new ArrayList<>();
        parts.stream()
                .filter(part -> different.stream()
                        .noneMatch(known -> EcoreUtil.equals(known.wind(), part.wind())
                                && known.heightsM().equals(part.heightsM())))
                .forEachOrdered(different::add);
        Optional<Part> resource = different.stream()
                .filter(part -> part.wind() instanceof ResourceGrid || part.wind() instanceof ResourcePoints)
                .min(Comparator.comparing(part -> part.wind() instanceof ResourcePoints));
        if (resource.isPresent()) {
            Wind wind = EcoreUtil.copy(resource.get().wind());
            different.stream().filter(part -> part != resource.get()).forEach(part -> add(part, wind));
            joined.setWind(wind);
        } else if (different.size() == 1) {
            Level.setAll(joined, different.get(0).levels());
        } else {
            Level.setAll(joined, levels(different));
        }
        if (different.size() > 1
                && WindChecks.problems(Snapshots.of(joined.getWind()).orElseThrow()).stream()
                        .anyMatch(Problem::isError)) {
            throw refusal(different.get(1), "their kinds or sectors differ, or they have the same height");
        }
        return joined;
    }

    private void add(Part part, Wind resource) {
        Optional<Position> place = part.file()
                .map(file -> file.facts().get(Origins.PLACE))
                .filter(any -> part.file().get().format().equals("wasp"))
                .map(List.class::cast)
                .map(pair -> new Position((Double) pair.get(0), (Double) pair.get(1)));
        if (resource instanceof ResourceGrid grid && part.wind() instanceof ResourceGrid more) {
            var fresh = Lists.filter(
                    more.getLayers(),
                    layer -> grid.getLayers().stream().noneMatch(known -> EcoreUtil.equals(known, layer)));
            grid.getLayers().addAll(Lists.map(fresh, EcoreUtil::copy));
        } else if (resource instanceof ResourcePoints points && part.wind() instanceof ResourcePoints more) {
            more.getPoints().forEach(point -> add(EcoreUtil.copy(point), points, part));
        } else if (resource instanceof ResourcePoints points
                && place.isPresent()
                && points.getPoints().stream()
                        .anyMatch(p -> Snapshots.position(p).distanceM(place.get()) < NEAR_M)) {
            for (Level level : part.levels()) {
                ResourcePoint point = Parks.place(ParkFactory.eINSTANCE.createResourcePoint(), place.get());
                point.setHeightM(level.heightM().orElseThrow());
                point.setRose((WeibullRose) level.wind());
                add(point, points, part);
            }
            part.file().get().note("beside a resource, it is one more of its points");
        } else {
            throw refusal(part, "they are of different kinds");
        }
    }

    private void add(ResourcePoint point, ResourcePoints points, Part part) {
        Optional<ResourcePoint> twin = points.getPoints().stream()
                .filter(known -> known.getHeightM() == point.getHeightM()
                        && Snapshots.position(known).distanceM(Snapshots.position(point)) <= Resources.SAME_PLACE_M)
                .findFirst();
        if (twin.isEmpty()) {
            points.getPoints().add(point);
        } else if (!EcoreUtil.equals(twin.get().getRose(), point.getRose())) {
            throw refusal(
                    part,
                    "both have a rose for " + Text.place(Snapshots.position(point)) + " at "
                            + Text.plain(point.getHeightM()) + " m");
        }
    }

    private List<Level> levels(List<Part> different) {
        Part first = different.get(0);
        boolean series = first.levels().get(0).wind() instanceof TimeSeries;
        for (int i = 1; i < different.size(); i++) {
            Part part = different.get(i);
            if (part.levels().get(0).wind().eClass()
                    != first.levels().get(0).wind().eClass()) {
                throw refusal(part, "they are of different kinds");
            }
            if (part.heightsM().isEmpty() != first.heightsM().isEmpty()
                    || part.heightsM().isEmpty() && !series) {
                throw refusal(part, "not both state a height");
            }
            different.subList(0, i).stream().filter(any -> series).forEach(earlier -> requireAgreement(earlier, part));
            boolean period =
                    series && (part.heightsM().isEmpty() || !Collections.disjoint(part.heightsM(), first.heightsM()));
            requireOneMast(first, part, period);
        }
        List<Level> all =
                different.stream().flatMap(part -> part.levels().stream()).toList();
        return series ? SeriesRecords.join(all) : all;
    }

    /** Periods that are imported together, and follow each other, are one mast's whatever their names. */
    private void requireOneMast(Part first, Part part, boolean period) {
        boolean same = oneMast || part.origin().equals(first.origin());
        boolean placed = Stream.of(first, part).allMatch(each -> each.origin().contains(","));
        if (!same && (!period || placed || first.file().isEmpty())) {
            throw refusal(
                    part,
                    (placed ? "they are of different places" : "nothing says that they are of one mast")
                            + "; if they are " + (period ? "periods" : "heights") + " of one, add --set "
                            + ImportKeys.ONE_MAST + "=true");
        }
        String joined = "it is joined with "
                + first.file().map(file -> file.file().toString()).orElse("the park's wind") + " as another "
                + (period ? "period" : "height") + " of the same mast";
        if (same) {
            part.file().orElseThrow().note(joined);
        } else {
            part.file().orElseThrow().warn(joined + ", though their names differ");
        }
    }

    private void requireAgreement(Part earlier, Part part) {
        int shared = 0;
        for (Level one : earlier.levels()) {
            for (Level other : part.levels()) {
                if (one.heightM().equals(other.heightM())) {
                    SeriesRecords.Overlap overlap = SeriesRecords.Overlap.of(one, other);
                    if (overlap.differing() > MOST_DIFFERING * overlap.shared()) {
                        throw refusal(part, "they have other speeds for the same times");
                    }
                    shared = Math.max(shared, overlap.shared());
                }
            }
        }
        if (shared > 0) {
            part.file().orElseThrow().note(Text.count(shared, "record") + " that an earlier file has too left out");
        }
    }

    private InputException refusal(Part part, String cause) {
        Optional<ReadFile> first = parts.get(0).file();
        Part later = part == parts.get(0) ? parts.get(1) : part;
        String clash = first.map(
                        other -> "a park has one wind, and " + other.file() + " holds another. Import one of them")
                .orElse("the park has a wind already; add --replace to swap it");
        return new InputException(later.file().orElseThrow().file(), clash + ". They are not joined, since " + cause);
    }
}
