package org.cierzo.core.terrain;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.crs.Crs;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.AreaData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Keys;

/** Winds are measured from true north, and a map's y axis points there only on its central meridian. */
public final class TrueNorth {
    private static final double PROBE_DEG = 0.001;

    /** A boundary wider than this is several sites, and only the turbines tell which is the park's. */
    private static final double WIDEST_SITE_M = 30_000;

    /** The angle is rounded to a hundredth of a degree, so that moving a turbine leaves it as it is. */
    private static final double STEPS_A_DEGREE = 100;

    private static final Map<String, Crs> SYSTEMS = new HashMap<>();

    private TrueNorth() {}

    /** What turns the wind's directions into bearings on the map: 0, unless they refer to true north. */
    public static double turnDeg(ParkSnapshot park) {
        return "true".equals(park.settings().get(Keys.NORTH)) ? bearingDeg(park).orElse(0) : 0;
    }

    /** Of true north on the map, clockwise from its y axis, in the middle of the site. Empty if the park has no place on the globe. */
    public static OptionalDouble bearingDeg(ParkSnapshot park) {
        Optional<Box> site = Box.around(park.site().parcels().stream()
                        .map(AreaData::shape)
                        .flatMap(shape -> shape instanceof ShapeData.Disc disc
                                ? Stream.of(disc.centre())
                                : ((ShapeData.Outline) shape).shell().stream()))
                .filter(box -> Math.max(box.widthM(), box.heightM()) <= WIDEST_SITE_M
                        || park.ownTurbines().isEmpty())
                .or(() -> Box.around(park.ownTurbines().stream().map(TurbineData::position)));
        return park.crs().isPresent() && site.isPresent()
                ? bearingDeg(park.crs().get(), site.get().centre())
                : OptionalDouble.empty();
    }

    /** A system serves one thread at a time. */
    private static synchronized OptionalDouble bearingDeg(String code, Position place) {
        try {
            Crs system = SYSTEMS.computeIfAbsent(code, Crs::of);
            Position degrees = system.toDegrees(place);
            Crs local = system.around(degrees);
            Position here = local.fromDegrees(degrees);
            Position north = local.fromDegrees(new Position(degrees.x(), degrees.y() + PROBE_DEG));
            return OptionalDouble.of(Math.rint(STEPS_A_DEGREE
                            * Math.toDegrees(StrictMath.atan2(north.x() - here.x(), north.y() - here.y())))
                    / STEPS_A_DEGREE);
        } catch (InputException unknownOrOutside) {
            return OptionalDouble.empty();
        }
    }
}
