package org.cierzo.design.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Option;

/**
 * How far the net energy may be off. The parts are taken as independent and normal.
 *
 * @param years whose mean it is about
 */
public record Uncertainty(double netMwh, int years, List<Part> parts) {
    /** Quantiles of the normal law. */
    private static final double Z_75 = 0.6744897501960817;

    private static final double Z_90 = 1.2815515655446004;

    /** One standard deviation, as annual energy. */
    public record Part(String id, String name, double mwh) {}

    /**
     * Empty if the park states no uncertainty.
     *
     * @param sensitivityMwh the net energy that each per cent of wind speed is worth
     */
    static Optional<Uncertainty> of(
            LossBreakdown lossBreakdown, DoubleSupplier sensitivityMwh, Map<String, String> settings, Catalog catalog) {
        Settings checked = catalog.parkSettings(settings);
        int years = checked.whole(DesignKeys.UNCERTAINTY_YEARS);
        boolean ofWind = settings.containsKey(DesignKeys.UNCERTAINTY_WIND)
                || settings.containsKey(DesignKeys.UNCERTAINTY_VARIABILITY);
        double perWindMwh = ofWind ? Math.abs(sensitivityMwh.getAsDouble()) : 0;
        double wakedMwh = lossBreakdown.wakedMwh();
        double netMwh = lossBreakdown.netMwh();
        double wakesMwh = wakedMwh > 0 ? Math.abs(lossBreakdown.grossMwh() - wakedMwh) * netMwh / wakedMwh : 0;
        List<Part> parts = new ArrayList<>();
        for (Option option : catalog.parkOptions(settings)) {
            String id = option.id();
            if (id.startsWith(Keys.UNCERTAINTY_PREFIX)
                    && !id.equals(DesignKeys.UNCERTAINTY_YEARS)
                    && settings.containsKey(id)) {
                double perUnitMwh =
                        switch (id) {
                            case DesignKeys.UNCERTAINTY_WIND -> perWindMwh;
                            case DesignKeys.UNCERTAINTY_VARIABILITY -> perWindMwh / Math.sqrt(years);
                            case DesignKeys.UNCERTAINTY_WAKES -> wakesMwh / 100;
                            default -> netMwh / 100;
                        };
                parts.add(new Part(id, option.label(), checked.number(id) * perUnitMwh));
            }
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(new Uncertainty(netMwh, years, List.copyOf(parts)));
    }

    public double sigmaMwh() {
        return Math.sqrt(Lists.sum(parts, part -> part.mwh() * part.mwh()));
    }

    /** Exceeded with a chance of 75 %. */
    public double p75Mwh() {
        return Math.max(0, netMwh - Z_75 * sigmaMwh());
    }

    public double p90Mwh() {
        return Math.max(0, netMwh - Z_90 * sigmaMwh());
    }
}
