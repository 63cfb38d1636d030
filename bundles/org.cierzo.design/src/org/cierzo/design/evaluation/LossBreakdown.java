package org.cierzo.design.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cierzo.core.Settings;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Option;

/**
 * From gross energy to net. Each loss is taken from what the ones before it have left.
 *
 * @param wakedMwh after all wakes, with every turbine running
 */
public record LossBreakdown(double grossMwh, double wakedMwh, double netMwh, List<Loss> losses) {

    /** One step down. A curtailment that spares more than it costs is a loss below zero. */
    public record Loss(String id, String name, double fromMwh, double toMwh) {
        public double mwh() {
            return fromMwh - toMwh;
        }

        /** Of what the losses before it have left. */
        public double percent() {
            return Evaluation.lossPercent(fromMwh, toMwh);
        }
    }

    /** The share of the energy that the losses in a park's settings leave. */
    public static double keptShare(Settings parkSettings) {
        return parkSettings.values().keySet().stream()
                .filter(key -> key.startsWith(Keys.LOSS_PREFIX))
                .mapToDouble(key -> 1 - parkSettings.number(key) / 100)
                .reduce(1, (a, b) -> a * b);
    }

    /**
     * @param aloneMwh after the park's own wakes; absent if it has no neighbour
     * @param curtailedMwh absent if no turbine is curtailed
     * @param electricalLossMwh absent if it is not computed
     * @param analysed the losses that analyses have found; each is taken in per cent
     */
    static LossBreakdown of(
            double grossMwh,
            OptionalDouble aloneMwh,
            double wakedMwh,
            OptionalDouble curtailedMwh,
            OptionalDouble electricalLossMwh,
            List<Loss> analysed,
            Map<String, String> settings,
            Catalog catalog) {
        List<Loss> losses = new ArrayList<>();
        losses.add(new Loss("wake", aloneMwh.isPresent() ? "Own wakes" : "Wakes", grossMwh, aloneMwh.orElse(wakedMwh)));
        aloneMwh.ifPresent(mwh -> losses.add(new Loss("neighbours", "Neighbours' wakes", mwh, wakedMwh)));
        curtailedMwh.ifPresent(mwh -> losses.add(new Loss("sector-curtailment", "Sector curtailment", wakedMwh, mwh)));
        Settings checked = catalog.parkSettings(settings);
        double madeMwh = curtailedMwh.orElse(wakedMwh);
        double leftMwh = Math.max(0, madeMwh - electricalLossMwh.orElse(0));
        if (electricalLossMwh.isPresent()) {
            losses.add(new Loss("network", "Cables and transformers", madeMwh, leftMwh));
        }
        for (Loss loss : analysed) {
            double nextMwh = leftMwh * (1 - loss.percent() / 100);
            losses.add(new Loss(loss.id(), loss.name(), leftMwh, nextMwh));
            leftMwh = nextMwh;
        }
        for (Option option : catalog.parkOptions(settings)) {
            if (option.id().startsWith(Keys.LOSS_PREFIX) && settings.containsKey(option.id())) {
                double nextMwh = leftMwh * (1 - checked.number(option.id()) / 100);
                losses.add(new Loss(option.id(), option.label(), leftMwh, nextMwh));
                leftMwh = nextMwh;
            }
        }
        return new LossBreakdown(grossMwh, wakedMwh, leftMwh, List.copyOf(losses));
    }
}
