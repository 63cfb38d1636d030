package org.cierzo.io.internal.netcdf;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.park.Position;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Header;

/**
 * The point of a model's grid whose series is read.
 *
 * @param indices along the dimensions of the grid
 * @param degrees its longitude and latitude, if the file states them
 */
record ModelPoint(Map<String, Integer> indices, Optional<Position> degrees, int among) {
    private static final double KM_PER_DEGREE = 111.2;

    /** The nearest to a place, or without one to the middle of the grid. */
    static ModelPoint nearest(
            List<NetCdfVariable> all, NetCdfVariable wind, List<String> dims, Optional<Position> wanted) {
        Optional<NetCdfVariable> longitude = coordinate(all, Column.LONGITUDE, wind);
        Optional<NetCdfVariable> latitude = coordinate(all, Column.LATITUDE, wind);
        for (String dim : dims) {
            if (Stream.of(longitude, latitude).anyMatch(Optional::isEmpty)
                    || !longitude.get().dims().contains(dim)
                            && !latitude.get().dims().contains(dim)) {
                throw new InputException(
                        wind.file(),
                        "'" + wind.name() + "' varies with '" + dim
                                + "', which is neither time, nor height above the ground, nor a place with a longitude and a latitude");
            }
        }
        if (longitude.isEmpty() || latitude.isEmpty()) {
            return new ModelPoint(Map.of(), Optional.empty(), 1);
        }
        double[] longitudes = longitude.get().values();
        double[] latitudes = latitude.get().values();
        int count = dims.stream().mapToInt(wind::size).reduce(1, (a, b) -> a * b);
        IntFunction<ModelPoint> point = number -> {
            Map<String, Integer> indices = new HashMap<>();
            int rest = number;
            for (String dim : dims) {
                indices.put(dim, rest % wind.size(dim));
                rest /= wind.size(dim);
            }
            double longitudeDeg = Math.IEEEremainder(longitudes[longitude.get().offset(indices)], 360);
            Position degrees =
                    new Position(longitudeDeg, latitudes[latitude.get().offset(indices)]);
            return new ModelPoint(indices, Optional.of(degrees), count);
        };
        Position target =
                wanted.orElseGet(() -> point.apply(count / 2).degrees().orElseThrow());
        return IntStream.range(0, count)
                .mapToObj(point)
                .min(Comparator.comparingDouble(each -> each.distanceKm(target)))
                .orElseThrow();
    }

    double distanceKm(Position other) {
        Position own = degrees.orElseThrow();
        return KM_PER_DEGREE
                * Math.hypot(
                        Math.IEEEremainder(own.x() - other.x(), 360) * Math.cos(Math.toRadians(other.y())),
                        own.y() - other.y());
    }

    private static Optional<NetCdfVariable> coordinate(List<NetCdfVariable> all, Column column, NetCdfVariable wind) {
        return all.stream()
                .filter(variable -> variable.dims().stream()
                        .allMatch(dim -> wind.dims().contains(dim) && wind.size(dim) == variable.size(dim)))
                .filter(variable -> Stream.of(variable.name(), variable.text("standard_name"))
                        .flatMap(title -> Header.of(title).stream())
                        .anyMatch(header -> header.column() == column))
                .findFirst();
    }
}
