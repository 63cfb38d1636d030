package org.cierzo.io.internal.grid;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.cierzo.core.InputException;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.files.TextFiles;
import org.cierzo.model.Grid;
import org.cierzo.model.ParkFactory;

/**
 * One value at each node, from a Surfer grid (text, 6 or 7) or an ESRI ASCII grid.
 *
 * @param values row by row from the south; NaN is no data
 * @param northFirst whether the rows of its masks start in the north
 */
record Raster(Lattice lattice, float[] values, boolean northFirst) {
    /** Surfer's mark of no data is 1.70141e38, in whatever rounding. */
    private static final double SURFER_BLANK = 1.7e38;

    static Raster read(Path file) {
        byte[] bytes = SafeFiles.read(file);
        ByteBuffer binary = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        try {
            return switch (bytes.length < 4 ? "" : tag(binary)) {
                case "DSBB" -> surfer6(file, binary);
                case "DSRB" -> surfer7(file, binary);
                default -> text(file, new Words(file, TextFiles.read(file, note -> {})));
            };
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            throw new InputException(file, "the grid is cut short or damaged");
        }
    }

    Grid grid() {
        return lattice.fill(ParkFactory.eINSTANCE.createGrid(), values);
    }

    /** Takes out the cells at which a mask has zero, or nothing. */
    void hide(float[] mask) {
        int columns = lattice.columns();
        for (int cell = 0; cell < mask.length; cell++) {
            if (!(mask[cell] > 0)) {
                values[northFirst ? (lattice.rows() - 1 - cell / columns) * columns + cell % columns : cell] =
                        Float.NaN;
            }
        }
    }

    private static Raster text(Path file, Words words) {
        String first = words.hasNext() ? Text.lower(words.next()) : "";
        if (!first.equals("dsaa")) {
            return esri(file, first, words);
        }
        Lattice lattice = surferLattice(file, words::nextNumber, words::nextNumber);
        words.requireRoomFor(lattice.nodes());
        Raster raster = surferValues(lattice, words::nextNumber, Double.NaN);
        words.requireEnd();
        return raster;
    }

    private static Raster surfer6(Path file, ByteBuffer bytes) {
        Lattice lattice = surferLattice(file, () -> Short.toUnsignedInt(bytes.getShort()), bytes::getDouble);
        bytes.limit(bytes.position() + lattice.nodes() * Float.BYTES);
        return surferValues(lattice, bytes::getFloat, Double.NaN);
    }

    /** Sections of a tag and a length, of which GRID comes before DATA. */
    private static Raster surfer7(Path file, ByteBuffer bytes) {
        Lattice lattice = null;
        double blank = Double.NaN;
        for (String tag = "DSRB"; !tag.equals("DATA") || lattice == null; tag = tag(bytes)) {
            int end = Math.max(0, bytes.getInt()) + bytes.position();
            if (tag.equals("GRID")) {
                int rows = bytes.getInt();
                int columns = bytes.getInt();
                Position southWest = new Position(bytes.getDouble(), bytes.getDouble());
                lattice = Lattice.checked(file, southWest, bytes.getDouble(), bytes.getDouble(), columns, rows, 1);
                // The range of the values, and a rotation that Surfer does not use.
                blank = bytes.position(bytes.position() + 3 * Double.BYTES).getDouble();
            }
            bytes.position(end);
        }
        bytes.getInt();
        bytes.limit(bytes.position() + lattice.nodes() * Double.BYTES);
        return surferValues(lattice, bytes::getDouble, blank);
    }

    private static Lattice surferLattice(Path file, DoubleSupplier counts, DoubleSupplier numbers) {
        double columns = counts.getAsDouble();
        double rows = counts.getAsDouble();
        double[] ranges = DoubleStream.generate(numbers).limit(6).toArray();
        double stepEastM = (ranges[1] - ranges[0]) / (columns - 1);
        double stepNorthM = (ranges[3] - ranges[2]) / (rows - 1);
        return Lattice.checked(file, new Position(ranges[0], ranges[2]), stepEastM, stepNorthM, columns, rows, 1);
    }

    private static Raster surferValues(Lattice lattice, DoubleSupplier numbers, double blank) {
        float[] values = new float[lattice.nodes()];
        for (int i = 0; i < values.length; i++) {
            double value = numbers.getAsDouble();
            values[i] = Math.abs(value) < SURFER_BLANK && value != blank ? (float) value : Float.NaN;
        }
        return new Raster(lattice, values, true);
    }

    private static Raster esri(Path file, String firstKey, Words words) {
        if (!firstKey.matches("ncols|nrows")) {
            throw new InputException(file, "this is neither a Surfer grid nor an ESRI ASCII grid");
        }
        Map<String, Double> header = new HashMap<>(Map.of(firstKey, words.nextNumber()));
        while (words.nextIsName()) {
            header.put(Text.lower(words.next()), words.nextNumber());
        }
        ToDoubleFunction<String> value = key -> header.getOrDefault(key, Double.NaN);
        double eastM = header.getOrDefault("dx", value.applyAsDouble("cellsize"));
        double northM = header.getOrDefault("dy", value.applyAsDouble("cellsize"));
        Position southWest = new Position(
                header.getOrDefault("xllcenter", value.applyAsDouble("xllcorner") + eastM / 2),
                header.getOrDefault("yllcenter", value.applyAsDouble("yllcorner") + northM / 2));
        Lattice lattice = Lattice.checked(
                file, southWest, eastM, northM, value.applyAsDouble("ncols"), value.applyAsDouble("nrows"), 1);
        words.requireRoomFor(lattice.nodes());
        double blank = header.getOrDefault("nodata_value", -9999.0);
        float[] values = new float[lattice.nodes()];
        for (int row = lattice.rows() - 1; row >= 0; row--) {
            for (int column = 0; column < lattice.columns(); column++) {
                double number = words.nextNumber();
                values[row * lattice.columns() + column] =
                        number != blank && Math.abs(number) < SURFER_BLANK ? (float) number : Float.NaN;
            }
        }
        words.requireEnd();
        return new Raster(lattice, values, true);
    }

    private static String tag(ByteBuffer bytes) {
        byte[] letters = new byte[4];
        bytes.get(letters);
        return new String(letters, StandardCharsets.US_ASCII);
    }
}
