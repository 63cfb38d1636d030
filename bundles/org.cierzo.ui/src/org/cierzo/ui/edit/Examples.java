package org.cierzo.ui.edit;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.platform.Home;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.energy.wind.Roses;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.TurbineLibrary;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.model.Park;
import org.cierzo.model.ResourceGrid;
import org.cierzo.model.TurbineType;
import org.cierzo.model.Wind;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The parks that come with Cierzo. Their winds, and the library's turbine types, are offered to new parks. */
public final class Examples {
    /** A park that is there to be copied from. */
    public record Example(String id, Park park) {
        public String name() {
            return Objects.requireNonNullElse(park.getName(), id);
        }
    }

    /** The one that a first start shows. */
    private static final String FIRST = "ridge.park";

    private static CompletableFuture<List<Example>> loaded;

    private Examples() {}

    /** Starts to read them in the background, so that no menu has to wait. */
    public static synchronized CompletableFuture<List<Example>> load() {
        if (loaded == null) {
            loaded = CompletableFuture.supplyAsync(Examples::read);
        }
        return loaded;
    }

    public static List<Example> all() {
        return load().join();
    }

    /** Fresh copies of those in the library, by a name that marks an idealised curve. */
    public static Map<String, TurbineType> turbineTypes() {
        Map<String, TurbineType> types = new LinkedHashMap<>();
        TurbineLibrary.entries(ILog.of(Examples.class)::warn)
                .forEach(entry -> types.put(Snapshots.of(entry.type()).markedName(), entry.type()));
        return types;
    }

    /** Fresh copies, by a name that says where each is from. */
    public static Map<String, Wind> winds() {
        Map<String, Wind> winds = new LinkedHashMap<>();
        for (Example example : all()) {
            Wind wind = example.park().getWind();
            if (wind != null
                    && !(wind instanceof ResourceGrid)
                    && winds.values().stream().noneMatch(other -> EcoreUtil.equals(wind, other))) {
                winds.put(example.name().split(",")[0], EcoreUtil.copy(wind));
            }
        }
        winds.put("Even from all sides, 8 m/s", Parks.rose(Roses.even(12, 9.03, 2)));
        return winds;
    }

    public static Stream<Path> files(String extension) {
        File[] files = Home.examples().toFile().listFiles((folder, name) -> name.endsWith(extension));
        return Arrays.stream(Objects.requireNonNullElse(files, new File[0]))
                .sorted(Comparator.comparing((File file) -> !file.getName().equals(FIRST))
                        .thenComparing(file -> file))
                .map(File::toPath);
    }

    private static List<Example> read() {
        List<Example> examples = new ArrayList<>();
        files(ParkFiles.EXTENSION).forEach(file -> {
            try {
                examples.add(new Example(SafeFiles.stem(file), ParkFiles.load(file)));
            } catch (InputException e) {
                ILog.of(Examples.class).warn(e.getMessage());
            }
        });
        return List.copyOf(examples);
    }
}
