package org.cierzo.design.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;
import org.cierzo.design.analysis.Analyses;
import org.cierzo.design.analysis.Analysis;
import org.cierzo.energy.CurtailmentCase;
import org.cierzo.energy.Energies;
import org.cierzo.energy.EnergyModel;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.electrical.BillOfMaterials;
import org.cierzo.network.electrical.PowerFlows;
import org.eclipse.core.runtime.IProgressMonitor;

/** The energies of one park, from as many solutions of its wakes as its losses need. */
final class YieldAssessment {
    /** The sensitivity to the wind is taken over this drop in speed, since it is the low side that P90 is about. */
    private static final double WIND_STEP_PERCENT = 3;

    private final ParkSnapshot park;
    private final Catalog catalog;
    private final Workers workers;
    private final IProgressMonitor monitor;
    private final EnergyModel model;
    private final Energies operated;
    private final double[] operatedMwh;
    private final Analyses analyses;
    private final OptionalDouble electricalMwh;
    private final Optional<NetworkReview> network;

    /** Of the energy that the turbines make, without the losses that analyses find. */
    private final double keptShare;

    /** Null until {@link #lossBreakdown} has been asked for, which a search never does. */
    private LossBreakdown lossBreakdown;

    private Energies gross;
    private Energies waked;

    YieldAssessment(
            ParkSnapshot park,
            Catalog catalog,
            Workers workers,
            BiFunction<Analysis.Input, IProgressMonitor, Analyses> analyse,
            IProgressMonitor monitor) {
        this.park = park;
        this.catalog = catalog;
        this.workers = workers;
        this.monitor = monitor;
        model = new EnergyModel(park, catalog);

        Optional<PowerFlows> flows =
                park.infrastructure().cables().isEmpty() ? Optional.empty() : Optional.of(new PowerFlows(park));
        operated = model.waked(
                park.positions(), CurtailmentCase.CURTAILED, workers, monitor, flows.map(present -> present::add));

        operatedMwh = operated.mwh();
        analyses = analyse.apply(new Analysis.Input(park, model, operatedMwh.clone(), catalog, workers), monitor);
        network = flows.map(present -> NetworkReview.of(park, catalog, Optional.of(present.loading())));
        // The user's own figure for the electrical loss takes the place of the computed one.
        Optional<BillOfMaterials> bill = network.flatMap(NetworkReview::bill);
        boolean computed = bill.isPresent() && !park.settings().containsKey(DesignKeys.ELECTRICAL_LOSS);
        electricalMwh = computed ? OptionalDouble.of(bill.get().total().lossMwh()) : OptionalDouble.empty();

        double totalMwh = model.ownTotal(operatedMwh);
        keptShare = LossBreakdown.keptShare(settings())
                * (totalMwh > 0 ? Math.max(0, 1 - electricalMwh.orElse(0) / totalMwh) : 1);
    }

    /** Absent if the park has no cables. */
    Optional<NetworkReview> network() {
        return network;
    }

    Analyses analyses() {
        return analyses;
    }

    double netMwh() {
        return keptShare * model.ownTotal(analyses.afterLosses(operatedMwh));
    }

    /** Call it before any of the methods below. */
    LossBreakdown lossBreakdown() {
        if (lossBreakdown == null) {
            boolean curtailed = park.turbines().stream()
                    .anyMatch(turbine -> !turbine.curtailments().isEmpty());
            boolean neighbours = park.turbines().stream().anyMatch(TurbineData::neighbour);
            gross = model.gross(park.positions());
            waked = curtailed ? solve(model, CurtailmentCase.UNCURTAILED) : operated;
            lossBreakdown = LossBreakdown.of(
                    model.ownTotal(gross.mwh()),
                    neighbours
                            ? OptionalDouble.of(model.ownTotal(solve(model, CurtailmentCase.WITHOUT_NEIGHBOURS)
                                    .mwh()))
                            : OptionalDouble.empty(),
                    model.ownTotal(waked.mwh()),
                    curtailed ? OptionalDouble.of(model.ownTotal(operatedMwh)) : OptionalDouble.empty(),
                    electricalMwh,
                    analysedLosses(),
                    park.settings(),
                    catalog);
        }
        return lossBreakdown;
    }

    Optional<Uncertainty> uncertainty() {
        return Uncertainty.of(lossBreakdown, this::sensitivityMwh, park.settings(), catalog);
    }

    List<Evaluation.TurbineYield> turbines() {
        double[] grossMwh = gross.mwh();
        double[] wakedMwh = waked.mwh();
        double[][] bySector = waked.bySectorMwh(model.sectorsDeg());
        double[] leftMwh = analyses.afterLosses(operatedMwh);
        double[] meanSpeedsMs = model.meanSpeedsMs();

        return Lists.generate(grossMwh.length, i -> {
            List<Double> sectorsMwh = Lists.map(List.of(bySector), ofSector -> ofSector[i]);
            return new Evaluation.TurbineYield(
                    park.turbines().get(i),
                    grossMwh[i],
                    wakedMwh[i],
                    keptShare * leftMwh[i],
                    sectorsMwh,
                    meanSpeedsMs[i]);
        });
    }

    List<Evaluation.SectorYield> sectors() {
        double[] centresDeg = model.sectorsDeg();
        double[][] grossMwh = gross.bySectorMwh(centresDeg);
        double[][] wakedMwh = waked.bySectorMwh(centresDeg);
        return Lists.generate(
                centresDeg.length,
                i -> new Evaluation.SectorYield(
                        centresDeg[i], model.ownTotal(grossMwh[i]), model.ownTotal(wakedMwh[i])));
    }

    OptionalDouble rowAepMwh() {
        return settings().optionalNumber(Keys.PITCH).stream().map(model::rowMwh).findFirst();
    }

    /** As if they came straight after the curtailment. */
    private List<LossBreakdown.Loss> analysedLosses() {
        List<Analysis.Loss> losses = analyses.losses();
        return Lists.generate(losses.size(), i -> {
            double beforeMwh = model.ownTotal(analyses.afterLosses(operatedMwh, i));
            double afterMwh = model.ownTotal(analyses.afterLosses(operatedMwh, i + 1));
            return new LossBreakdown.Loss(losses.get(i).id(), losses.get(i).name(), beforeMwh, afterMwh);
        });
    }

    private double sensitivityMwh() {
        double factor = settings().number(Keys.WIND_FACTOR);
        // The factor's own range ends at 0.1, so at the very bottom the step goes up.
        double stepPercent = factor < 0.2 ? WIND_STEP_PERCENT : -WIND_STEP_PERCENT;
        ParkSnapshot other = park.withSetting(Keys.WIND_FACTOR, Text.plain(factor * (1 + stepPercent / 100)));
        Energies energies = solve(new EnergyModel(other, catalog), CurtailmentCase.CURTAILED);
        double otherMwh = model.ownTotal(analyses.afterLosses(energies.mwh()));
        return (otherMwh - model.ownTotal(analyses.afterLosses(operatedMwh))) * keptShare / stepPercent;
    }

    private Settings settings() {
        return catalog.parkSettings(park.settings());
    }

    private Energies solve(EnergyModel with, CurtailmentCase curtailmentCase) {
        return with.waked(park.positions(), curtailmentCase, workers, monitor);
    }
}
