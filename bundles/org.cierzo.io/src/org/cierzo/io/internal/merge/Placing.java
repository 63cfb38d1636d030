package org.cierzo.io.internal.merge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.crs.Crs;
import org.cierzo.core.edit.SiteSetup;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.geo.Footprint;
import org.cierzo.io.internal.geo.Reprojection;

/** Settles the park's coordinate system, and projects the files into it. */
public final class Placing {
    /** Things of one site are nearer to each other than this, and the same things in the next UTM zone are not. */
    private static final double NEAR_M = 100_000;

    /** Of distances: what a system that Cierzo picks may have, and one that the user names. */
    private static final double LOW_DISTORTION = 0.005;

    private static final double MOST_DISTORTION = 0.02;

    private final Optional<String> parkCode;
    private final Optional<Box> parkBox;
    private final Optional<Crs> given;
    private final Consumer<String> notes;
    private final Map<ReadFile, Crs> systems = new LinkedHashMap<>();
    private final List<ReadFile> unstated = new ArrayList<>();

    /** @param given the system of files that state none */
    public Placing(Optional<String> parkCode, Optional<Box> parkBox, Optional<String> given, Consumer<String> notes) {
        this.parkCode = parkCode;
        this.parkBox = parkBox;
        this.given = given.map(Crs::of);
        this.notes = notes;
    }

    /** Returns the code that the park is to have. */
    public Optional<String> place(List<ReadFile> files) {
        CombinedMaps.giveWay(files);
        for (ReadFile file : files) {
            if (Footprint.of(file.content()).isPresent()) {
                about(file, () -> systemOf(file))
                        .ifPresentOrElse(system -> systems.put(file, system), () -> unstated.add(file));
            }
        }
        if (systems.isEmpty() && given.isPresent()) {
            return Optional.of(SiteSetup.label(parkCode, given.get()));
        }
        if (systems.isEmpty() && parkCode.isEmpty()) {
            return parkCode;
        }
        Crs target = parkCode.map(Crs::of).orElseGet(this::choose);
        if (parkCode.isEmpty()) {
            warnOfDatum(target);
        }
        systems.forEach((file, system) -> project(file, system, target));
        Optional<Box> known =
                parkBox.or(() -> systems.keySet().stream().findFirst().map(Placing::box));
        known.ifPresent(box -> {
            unstated.forEach(file -> bringNear(file, box, target));
            Stream.concat(systems.keySet().stream(), unstated.stream())
                    .filter(file -> gapM(box(file), box) > NEAR_M)
                    .forEach(file -> file.warn("it lies " + Text.length(gapM(box(file), box))
                            + " from the rest of the park; check its coordinate system, which --crs states"));
        });
        return target.code();
    }

    private Optional<Crs> systemOf(ReadFile file) {
        String stated = file.content().getCrs();
        if (stated != null && !stated.equals(ReadFile.DEGREES)) {
            try {
                Crs system = Crs.of(stated);
                system.codeDoubt().ifPresent(file::warn);
                return Optional.of(system);
            } catch (InputException e) {
                file.warn(e.getMessage() + ", so it is read as "
                        + given.orElseThrow(
                                () -> new InputException(e.getMessage() + "; give its code with --crs EPSG:N")));
                return given;
            }
        }
        if (stated == null && !Footprint.looksLikeDegrees(file.content())
                || given.filter(Crs::isDegrees).isPresent()) {
            return given;
        }
        file.note("its coordinates are read as longitude and latitude on WGS 84");
        return Optional.of(Crs.of(Crs.WGS84));
    }

    /** For a park without a system: the user's, a file's or a UTM zone. It must put the files near what has no system. */
    private Crs choose() {
        ReadFile first = systems.keySet().iterator().next();
        Position degrees = about(first, () -> system(first).toDegrees(box(first).centre()));
        Optional<Crs> named =
                given.filter(system -> system.isMetres() && system.code().isPresent());
        if (named.isPresent() && named.get().distortion(degrees) <= MOST_DISTORTION) {
            return named.get();
        }
        Stream<Crs> own = systems.values().stream()
                .filter(system ->
                        system.code().isPresent() && system.isMetres() && system.distortion(degrees) <= LOW_DISTORTION);
        Optional<Box> fixed = parkBox.or(() -> unstated.stream().findFirst().map(Placing::box));
        Crs chosen = Stream.concat(own, zones(degrees))
                .filter(system -> fixed.isEmpty() || gapM(at(system.fromDegrees(degrees)), fixed.get()) <= NEAR_M)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        first.file(),
                        "it is in " + system(first) + ", but nothing says which system "
                                + (parkBox.isPresent()
                                        ? "the park"
                                        : unstated.get(0).file()) + " is in; give that with --crs EPSG:N"));
        notes.accept("The park's coordinate system is now " + chosen);
        return chosen;
    }

    /** Files on the park's own datum keep their places, but the park's longitudes and latitudes depend on its shift. */
    private void warnOfDatum(Crs target) {
        Lists.find(systems.keySet(), file -> system(file).hasDatumOf(target))
                .ifPresent(file -> system(file)
                        .datumDoubt(about(
                                file, () -> system(file).toDegrees(box(file).centre())))
                        .ifPresent(doubt -> file.warn(doubt + " where the park meets degrees or another datum")));
    }

    private Crs system(ReadFile file) {
        return systems.get(file);
    }

    private static void project(ReadFile file, Crs system, Crs target) {
        if (system.isSame(target)) {
            return;
        }
        Box box = about(file, () -> {
            Position centre = box(file).centre();
            Reprojection move = Reprojection.around(centre, system, target);
            move.doubts(centre).forEach(file::warn);
            move.apply(file.content());
            return box(file);
        });
        file.note("it is projected from " + system);
        if (about(
                file,
                () -> box.corners().stream()
                        .anyMatch(corner -> target.distortion(target.toDegrees(corner)) > 2 * LOW_DISTORTION))) {
            file.warn("it reaches so far that distances in " + target + " are more than 1 % off");
        }
    }

    /** A file without a system is in the park's, unless only a UTM zone of the site puts it there. */
    private static void bringNear(ReadFile file, Box known, Crs target) {
        if (gapM(box(file), known) > NEAR_M
                && target.distortion(about(file, () -> target.toDegrees(known.centre()))) <= MOST_DISTORTION) {
            Position degrees = target.toDegrees(known.centre());
            zones(degrees)
                    .filter(zone -> gapM(at(zone.fromDegrees(degrees)), box(file)) <= NEAR_M / 4)
                    .findFirst()
                    .ifPresent(zone -> {
                        file.note("it states no coordinate system, and lies at the park only in " + zone);
                        project(file, zone, target);
                    });
        }
    }

    private static Stream<Crs> zones(Position degrees) {
        return IntStream.of(0, -1, 1).mapToObj(east -> Crs.utm(degrees, east));
    }

    private static Box box(ReadFile file) {
        return Footprint.of(file.content()).orElseThrow();
    }

    private static Box at(Position place) {
        return Box.of(place, place);
    }

    private static double gapM(Box one, Box other) {
        Position nearest = one.nearest(other.centre());
        return nearest.distanceM(other.nearest(nearest));
    }

    private static <T> T about(ReadFile file, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(file.file(), e.getMessage());
        }
    }
}
