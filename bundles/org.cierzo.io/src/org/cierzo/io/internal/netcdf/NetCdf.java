package org.cierzo.io.internal.netcdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;

/** Opens a NetCDF file: the classic kinds by their own reader, and NetCDF-4 as the HDF5 that it is. */
public final class NetCdf {
    private static final long HELD_BYTES = 32 << 20;

    private NetCdf() {}

    public static boolean hasEnding(Path file) {
        return Text.lower(file.toString()).matches("(?s).*\\.(nc4?|cdf)");
    }

    /** The variables' values can be read only within the call. */
    public static <T> T read(Path file, Function<List<NetCdfVariable>, T> use) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            if (ClassicNetCdf.starts(channel)) {
                return use.apply(new ClassicNetCdf(file, channel).variables());
            }
        }
        try (HdfFile hdf = guarded(
                file,
                () -> file.toFile().length() < HELD_BYTES
                        ? HdfFile.fromBytes(SafeFiles.read(file))
                        : new HdfFile(file))) {
            return use.apply(guarded(file, () -> variables(file, hdf)));
        }
    }

    static InputException damaged(Path file) {
        return new InputException(file, "this is not NetCDF, or it is damaged");
    }

    private static <T> T guarded(Path file, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // The library meets damage with all kinds of exception, and allocates or follows whatever a file claims.
            throw damaged(file);
        }
    }

    private static List<NetCdfVariable> variables(Path file, HdfFile hdf) {
        Map<Long, String> nameAt = new HashMap<>();
        List<Dataset> sets = hdf.getChildren().values().stream()
                .filter(node -> !node.isLink())
                .filter(Dataset.class::isInstance)
                .map(Dataset.class::cast)
                .toList();
        sets.forEach(set -> nameAt.put(set.getAddress(), set.getName()));
        return sets.stream()
                .map(set -> variable(file, set, nameAt))
                .filter(variable -> !variable.text("NAME").startsWith("This is a netCDF dimension but not"))
                .toList();
    }

    private static NetCdfVariable variable(Path file, Dataset set, Map<Long, String> nameAt) {
        Attribute links = set.getAttribute("DIMENSION_LIST");
        List<String> dims = links == null
                ? Collections.nCopies(set.getDimensions().length, set.getName())
                : Stream.of((Object[]) links.getData())
                        .map(addresses -> nameAt.get(Array.getLong(addresses, 0)))
                        .map(Objects::requireNonNull)
                        .toList();
        if (dims.size() != set.getDimensions().length) {
            throw damaged(file);
        }
        Map<String, Object> attributes = new HashMap<>();
        for (String name :
                "NAME units standard_name long_name scale_factor add_offset _FillValue missing_value".split(" ")) {
            Attribute attribute = set.getAttribute(name);
            Object data = attribute == null ? null : attribute.getData();
            attributes.put(name, data != null && data.getClass().isArray() ? Array.get(data, 0) : data);
        }
        Supplier<Object> stored =
                () -> numbersOrTexts(set.isScalar() ? new Object[] {set.getData()} : set.getDataFlat());
        List<Integer> shape = IntStream.of(set.getDimensions()).boxed().toList();
        return new NetCdfVariable(file, set.getName(), dims, shape, attributes, () -> guarded(file, stored::get));
    }

    private static Object numbersOrTexts(Object data) {
        if (!data.getClass().isArray() || data instanceof boolean[]) {
            throw new IllegalArgumentException("neither numbers nor texts");
        }
        return data;
    }
}
