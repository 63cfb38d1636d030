package org.cierzo.io.internal.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.park.Position;
import org.cierzo.core.support.Text;

/** What places a TIFF file on a map: the tags of GeoTIFF 1.1, or else a world file. */
public final class GeoTiff {
    private static final int PIXEL_SCALE = 33_550;
    private static final int TIE_POINTS = 33_922;
    private static final int MATRIX = 34_264;
    private static final int KEYS = 34_735;
    private static final int KEY_TEXTS = 34_737;
    private static final int GDAL_METADATA = 42_112;
    private static final int GDAL_NO_DATA = 42_113;
    private static final int MODEL_KEY = 1024;
    private static final int RASTER_KEY = 1025;
    private static final int GEOGRAPHIC_KEY = 2048;
    private static final int PROJECTED_KEY = 3072;
    private static final int VERTICAL_UNIT_KEY = 4099;
    private static final int USER_DEFINED = 32_767;
    private static final int PALETTE = 3;

    private GeoTiff() {}

    public static boolean isTiff(Path file) {
        return Text.lower(file.toString()).matches("(?s).*\\.tiff?");
    }

    /** One band of bytes is a grey picture, unless the user says otherwise. */
    static boolean holdsNumbers(Path file, boolean asked) throws IOException {
        return Tiff.with(
                file,
                tiff -> tiff.number(Tiff.SAMPLES, 1) == 1
                        && (asked || tiff.number(Tiff.BITS, 1) > 8 && tiff.number(Tiff.PHOTOMETRIC, 1) != PALETTE));
    }

    /** The six numbers of a world file, if the tags have them. */
    public static Optional<double[]> world(Path file) throws IOException {
        return Tiff.with(file, GeoTiff::world);
    }

    public static Optional<String> system(Path file) throws IOException {
        return Tiff.with(file, tiff -> {
            int code = key(tiff, MODEL_KEY) == 2 ? key(tiff, GEOGRAPHIC_KEY) : key(tiff, PROJECTED_KEY);
            Matcher text = Pattern.compile("(PROJCS|GEOGCS)\\[.*]").matcher(tiff.text(KEY_TEXTS));
            if (code > 0 && code != USER_DEFINED) {
                return Optional.of("EPSG:" + code);
            }
            return text.find()
                    ? Optional.of(text.group())
                    : Optional.of("LOCAL_CS[\"" + tiff.text(KEY_TEXTS).replaceAll("(?s)[|\"].*", "") + "\"]")
                            .filter(any -> code == USER_DEFINED);
        });
    }

    static Raster raster(ImportSource source) throws IOException {
        return Tiff.with(source.file(), tiff -> {
            double[] world = world(tiff).orElseGet(() -> WorldFiles.read(source));
            if (world[1] != 0 || world[2] != 0) {
                throw new InputException(
                        tiff.file(), "the grid is turned against its coordinates; save it with north up");
            }
            int columns = tiff.number(Tiff.WIDTH, 0);
            int rows = tiff.number(Tiff.HEIGHT, 0);
            Lattice lattice = Lattice.checked(
                    tiff.file(),
                    new Position(world[4], world[5] + Math.min(0, world[3]) * (rows - 1)),
                    world[0],
                    Math.abs(world[3]),
                    columns,
                    rows,
                    1);
            double blank = Text.parse(tiff.text(GDAL_NO_DATA)).orElse(Double.NaN);
            double unitM =
                    switch (key(tiff, VERTICAL_UNIT_KEY)) {
                        case 9002 -> 0.3048;
                        case 9003 -> 1200 / 3937.0;
                        default -> 1;
                    };
            double scale = item(tiff, "scale", 1) * unitM;
            double offset = item(tiff, "offset", 0) * unitM;
            float[] values = tiff.band(value ->
                    (float) value == (float) blank || !(Math.abs(value) < 1e30) ? Double.NaN : offset + scale * value);
            for (int row = 0; world[3] < 0 && row < rows / 2; row++) {
                float[] top = Arrays.copyOfRange(values, row * columns, (row + 1) * columns);
                System.arraycopy(values, (rows - 1 - row) * columns, values, row * columns, columns);
                System.arraycopy(top, 0, values, (rows - 1 - row) * columns, columns);
            }
            source.fact("compression", tiff.compression());
            return new Raster(lattice, values);
        });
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
        double half = key(tiff, RASTER_KEY) == 2 ? 0 : 0.5;
        world[4] += half * (world[0] + world[2]);
        world[5] += half * (world[1] + world[3]);
        return Optional.of(world);
    }

    /** Zero if the file lacks it. */
    private static int key(Tiff tiff, int id) {
        double[] keys = tiff.numbers(KEYS);
        return (int) IntStream.range(1, keys.length / 4)
                .filter(i -> keys[4 * i] == id && keys[4 * i + 1] == 0)
                .mapToDouble(i -> keys[4 * i + 3])
                .findFirst()
                .orElse(0);
    }

    private static double item(Tiff tiff, String role, double usual) {
        Matcher item = Pattern.compile("role=\"" + role + "\">([^<]*)<").matcher(tiff.text(GDAL_METADATA));
        return item.find() ? Text.parse(item.group(1)).orElse(usual) : usual;
    }
}
