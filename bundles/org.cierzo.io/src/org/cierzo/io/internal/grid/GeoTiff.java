package org.cierzo.io.internal.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.crs.GeoKeys;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;

/** What the tags of GeoTIFF 1.1 and of GDAL say about a TIFF file. */
public final class GeoTiff {
    private static final int SUBFILE = 254;
    private static final int PHOTOMETRIC = 262;
    private static final int EXTRA_SAMPLES = 338;
    private static final int PIXEL_SCALE = 33_550;
    private static final int TIE_POINTS = 33_922;
    private static final int MATRIX = 34_264;
    private static final int KEYS = 34_735;
    private static final int KEY_NUMBERS = 34_736;
    private static final int KEY_TEXTS = 34_737;
    private static final int GDAL_METADATA = 42_112;
    private static final int GDAL_NO_DATA = 42_113;
    private static final int RGB = 2;
    private static final int PALETTE = 3;

    /** A subfile that masks the image, and not one of its overviews. */
    private static final int FULL_MASK = 4;

    private static final Pattern ITEM = Pattern.compile("<Item ([^<>]*+)>([^<]*+)<");

    private GeoTiff() {}

    public static boolean isTiff(Path file) {
        return Text.lower(file.toString()).matches("(?s).*\\.tiff?");
    }

    /** Bytes without a unit are a grey picture, and several bands of whole numbers a satellite's, unless the user says. */
    static boolean holdsNumbers(Path file, boolean asked) throws IOException {
        return Tiff.with(file, tiff -> {
            int photometric = tiff.number(PHOTOMETRIC, 1);
            boolean measured = tiff.number(Tiff.SAMPLE_FORMAT, 1) == Tiff.FLOATING
                    || labels(tiff).unit().isPresent()
                    || tiff.number(Tiff.BITS, 1) > 8 && bands(tiff) == 1;
            return (photometric < RGB || photometric == PALETTE) && (asked || measured && photometric != PALETTE);
        });
    }

    /** The six numbers of a world file, if the tags have them. */
    public static Optional<double[]> world(Path file) throws IOException {
        return Tiff.with(file, GeoTiff::world);
    }

    public static GeoKeys keys(Path file) throws IOException {
        return Tiff.with(file, GeoTiff::keys);
    }

    static BandLabels labels(Path file) throws IOException {
        return Tiff.with(file, GeoTiff::labels);
    }

    /** The numbers as they are stored, but for those that an alpha band or a mask in the file hides. */
    static Raster raster(ImportSource source, SideFiles beside) throws IOException {
        return Tiff.with(source.file(), tiff -> {
            double[] world = beside.world().or(() -> world(tiff)).orElseGet(() -> WorldFiles.read(source));
            if (world[1] != 0 || world[2] != 0) {
                throw new InputException(
                        tiff.file(), "the grid is turned against its coordinates; save it with north up");
            }
            int columns = tiff.number(Tiff.WIDTH, 0);
            int rows = tiff.number(Tiff.HEIGHT, 0);
            Position southWest = new Position(world[4], world[5] + Math.min(0, world[3]) * (rows - 1));
            Lattice lattice = Lattice.checked(tiff.file(), southWest, world[0], Math.abs(world[3]), columns, rows, 1);
            Raster raster = new Raster(lattice, new TiffBand(tiff, 0).values(), world[3] < 0);
            if (raster.northFirst()) {
                turnOver(raster.values(), columns, rows);
            }
            masks(tiff).forEach(mask -> raster.hide(mask.values()));
            if (bands(tiff) > 1) {
                source.warn("it has " + Text.count(bands(tiff), "band") + ", of which only the first is read");
            }
            source.fact("compression", tiff.compression());
            return raster;
        });
    }

    private static void turnOver(float[] values, int columns, int rows) {
        for (int row = 0; row < rows / 2; row++) {
            float[] top = Arrays.copyOfRange(values, row * columns, (row + 1) * columns);
            System.arraycopy(values, (rows - 1 - row) * columns, values, row * columns, columns);
            System.arraycopy(top, 0, values, (rows - 1 - row) * columns, columns);
        }
    }

    private static Stream<TiffBand> masks(Tiff tiff) {
        Predicate<Tiff> sameSize = image ->
                Stream.of(Tiff.WIDTH, Tiff.HEIGHT).allMatch(side -> image.number(side, 0) == tiff.number(side, 0));
        Stream<Tiff> full = tiff.laterImages().stream().filter(image -> image.number(SUBFILE, 0) == FULL_MASK);
        Stream<TiffBand> mask = full.filter(sameSize).limit(1).map(image -> new TiffBand(image, 0));
        return Stream.concat(alpha(tiff).stream().map(band -> new TiffBand(tiff, band)), mask);
    }

    private static Optional<Integer> alpha(Tiff tiff) {
        double[] extras = tiff.numbers(EXTRA_SAMPLES);
        return IntStream.range(0, extras.length)
                .filter(i -> extras[i] == 1 || extras[i] == 2)
                .mapToObj(i -> tiff.number(Tiff.SAMPLES, 1) - extras.length + i)
                .filter(band -> band > 0)
                .findFirst();
    }

    private static int bands(Tiff tiff) {
        return tiff.number(Tiff.SAMPLES, 1) - (alpha(tiff).isPresent() ? 1 : 0);
    }

    /** As in GDAL, the scale and the tie point have a third dimension only under a vertical system. */
    private static BandLabels labels(Tiff tiff) {
        double[] scale = tiff.numbers(PIXEL_SCALE);
        double[] tie = tiff.numbers(TIE_POINTS);
        Optional<Double> scaleZ = Optional.of(scale.length > 2 && tie.length > 5 ? scale[2] : 0)
                .filter(factor -> factor != 0 && keys(tiff).heightUnitM().isPresent());
        return new BandLabels(
                item(tiff, "role=\"unittype\"").or(() -> item(tiff, "name=\"([zv]_?|vertical_)?units?\"")),
                item(tiff, "role=\"scale\"").flatMap(GeoTiff::number).or(() -> scaleZ),
                item(tiff, "role=\"offset\"")
                        .flatMap(GeoTiff::number)
                        .or(() -> scaleZ.map(factor -> tie[5] - tie[2] * factor)),
                number(tiff.text(GDAL_NO_DATA)));
    }

    /** Of the first band, or of the whole file. */
    private static Optional<String> item(Tiff tiff, String attribute) {
        return ITEM.matcher(tiff.text(GDAL_METADATA))
                .results()
                .filter(item -> item.group(1).matches("(?is)(?!.*sample=\"[1-9]).*" + attribute + ".*"))
                .map(item -> item.group(2).strip())
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    private static Optional<Double> number(String text) {
        return Text.parse(text).stream().boxed().findFirst();
    }

    private static Optional<double[]> world(Tiff tiff) {
        double[] matrix = tiff.numbers(MATRIX);
        double[] scale = tiff.numbers(PIXEL_SCALE);
        double[] tie = tiff.numbers(TIE_POINTS);
        if (matrix.length < 8 && (scale.length < 2 || tie.length < 6)) {
            return Optional.empty();
        }
        double[] world = matrix.length >= 8
                ? new double[] {matrix[0], matrix[4], matrix[1], matrix[5], matrix[3], matrix[7]}
                : new double[] {scale[0], 0, 0, -scale[1], tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1]};
        // The tags give a pixel's corner, unless they say that a pixel is a point.
        double half = keys(tiff).isPixelPoint() ? 0 : 0.5;
        world[4] += half * (world[0] + world[2]);
        world[5] += half * (world[1] + world[3]);
        return Optional.of(world);
    }

    /** After a head of four numbers, each key has its id, the tag that holds its values, their count and their start. */
    private static GeoKeys keys(Tiff tiff) {
        double[] directory = tiff.numbers(KEYS);
        double[] stored = tiff.numbers(KEY_NUMBERS);
        Map<Integer, List<Double>> numbers = new HashMap<>();
        for (int at = 4; at + 3 < directory.length; at += 4) {
            int start = (int) directory[at + 3];
            if (directory[at + 1] == 0) {
                numbers.put((int) directory[at], List.of(directory[at + 3]));
            } else if (directory[at + 1] == KEY_NUMBERS) {
                int end = start + (int) Math.min(7, directory[at + 2]);
                numbers.put(
                        (int) directory[at],
                        Arrays.stream(stored, start, end).boxed().toList());
            }
        }
        return new GeoKeys(numbers, tiff.text(KEY_TEXTS));
    }
}
