package org.cierzo.io.internal.yaml;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.text.Text;
import org.cierzo.model.Turbine;

/** Applies windIO's flags of which turbines are operating. Cierzo stops a turbine by sector and speed, and not by the clock. */
final class WindIoOperation {
    private static final int MOST_NAMED = 5;

    private WindIoOperation() {}

    /** A turbine that never runs makes nothing and casts no wake, just as if it were not there. */
    static void apply(Quantity operating, List<Turbine> turbines, ImportSource source) {
        double[] running = operating.meansAlong(WindIoResource.TURBINE);
        if (DoubleStream.of(running).allMatch(share -> share == 1)) {
            return;
        }
        if (running.length != turbines.size() || DoubleStream.of(running).noneMatch(share -> share > 0)) {
            source.warn("its 'operating' flags stop "
                    + (operating.mean() == 0
                            ? "every turbine all the time"
                            : "turbines for " + percent(1 - operating.mean()) + " of the time")
                    + ", and are not applied: all turbines run");
            return;
        }
        int[] idle =
                IntStream.range(0, running.length).filter(i -> running[i] == 0).toArray();
        int[] partly = IntStream.range(0, running.length)
                .filter(i -> running[i] != 0 && running[i] != 1)
                .toArray();
        if (partly.length > 0) {
            double lost = IntStream.of(partly).mapToDouble(i -> 1 - running[i]).sum() / (running.length - idle.length);
            source.warn("its 'operating' flags stop " + names(partly, turbines)
                    + " at times, and are not applied, so the energy is too high by about " + percent(lost)
                    + "; --set loss.availability=" + Text.rounded(100 * lost, 3) + " allows for it");
        }
        if (idle.length > 0) {
            source.warn("by its 'operating' flags " + names(idle, turbines)
                    + (idle.length == 1 ? " never runs, and is" : " never run, and are") + " left out");
            turbines.removeAll(IntStream.of(idle).mapToObj(turbines::get).toList());
        }
    }

    private static String names(int[] indices, List<Turbine> turbines) {
        return IntStream.of(indices)
                        .limit(MOST_NAMED)
                        .mapToObj(i -> Objects.toString(turbines.get(i).getName(), "turbine " + (i + 1)))
                        .collect(Collectors.joining(", "))
                + (indices.length > MOST_NAMED ? " and " + (indices.length - MOST_NAMED) + " more" : "");
    }

    private static String percent(double share) {
        return Text.rounded(100 * share, 3) + " %";
    }
}
