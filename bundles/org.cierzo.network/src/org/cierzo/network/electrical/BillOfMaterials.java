package org.cierzo.network.electrical;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.park.CatalogueData;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.network.catalogue.Choice;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.catalogue.Sizing;

/**
 * A network with its equipment chosen and priced.
 *
 * @param turbineLossMwh a year, in the turbines and their own transformers
 */
public record BillOfMaterials(
        Electrics electrics,
        Loading loading,
        Sizing sizing,
        List<Run> runs,
        List<Station> stations,
        double turbineLossMwh) {
    /**
     * A cable or a link.
     *
     * @param groundCost of its trench, with the fixed price of a cable
     * @param lossMwh a year
     * @param drop along it, at rated power
     * @param totalDrop from the substation to its far end
     */
    public record Run(Branch branch, Choice choice, double groundCost, double lossMwh, Drop drop, Drop totalDrop) {
        public double conductorCost() {
            return choice.price() * branch.lengthM();
        }

        public double investment() {
            return conductorCost() + groundCost;
        }

        public double loadPercent() {
            return 100 * branch.load().kw() / choice.capacityKw();
        }

        public double fullLoadLossKw() {
            return choice.lossKw(Math.pow(branch.load().kw(), 2)) * branch.lengthM();
        }

        public CatalogueData.Conductor conductor() {
            return choice.item().conductor().orElseThrow();
        }
    }

    /**
     * A fall in voltage.
     *
     * @param lineV between phases
     * @param phaseBoundV current times impedance, the figure that Falces (2015) prints
     */
    public record Drop(double lineV, double phaseBoundV) {
        Drop plus(Drop other) {
            return new Drop(lineV + other.lineV, phaseBoundV + other.phaseBoundV);
        }
    }

    /**
     * A substation that is in use.
     *
     * @param transformer absent if it has no HV link
     */
    public record Station(
            InfrastructureData.Substation substation,
            int bays,
            Wiring.Load load,
            Optional<Choice> transformer,
            double investment,
            double lossMwh) {}

    /** What a part of the system costs to build, and loses in a year. */
    public record Share(double investment, double lossMwh) {
        Share plus(Share other) {
            return new Share(investment + other.investment, lossMwh + other.lossMwh);
        }
    }

    public List<Run> runs(Level level) {
        return Lists.filter(runs, run -> run.branch().level() == level);
    }

    public Share share(Level level) {
        Stream<Share> shares = level == Level.SUBSTATION
                ? stations.stream().map(station -> new Share(station.investment(), station.lossMwh()))
                : runs(level).stream().map(run -> new Share(run.investment(), run.lossMwh()));
        return shares.reduce(new Share(0, 0), Share::plus);
    }

    public Share total() {
        return Stream.of(Level.values()).map(this::share).reduce(new Share(0, turbineLossMwh), Share::plus);
    }

    /** The investment, and the present value of the losses. */
    public double lifetimeCost(Share share) {
        return share.investment() + electrics.valuePerMwh() * share.lossMwh();
    }

    public double lifetimeCost() {
        return lifetimeCost(total());
    }

    public double greatestDropPercent() {
        return Lists.max(runs(Level.MV), run -> run.totalDrop().lineV()) / (10 * electrics.voltageKv(Level.MV));
    }

    public CostBasis.Electrical electrical() {
        return new CostBasis.Electrical(
                lengthM(Level.MV),
                share(Level.MV).investment(),
                share(Level.SUBSTATION).investment(),
                lengthM(Level.HV),
                share(Level.HV).investment());
    }

    private double lengthM(Level level) {
        return Lists.sum(runs(level), run -> run.branch().lengthM());
    }
}
