package org.cierzo.network.electrical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.CatalogueData;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.network.catalogue.Catalogue;
import org.cierzo.network.catalogue.Choice;
import org.cierzo.network.catalogue.Equipment;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.catalogue.Sizing;
import org.cierzo.network.routing.Ground;

/** Chooses the conductors and transformers of a network, by ampacity, cost and voltage drop. */
public final class Sizer {
    private static final double MWH_PER_KW = Electrics.HOURS_PER_YEAR / 1000;

    private final ParkSnapshot park;
    private final Wiring wiring;
    private final NetworkRules rules;
    private final Electrics electrics;
    private final Loading loading;
    private final Sizing sizing;
    private final Map<String, Choice> choices = new HashMap<>();

    public Sizer(
            ParkSnapshot park, Wiring wiring, NetworkRules rules, Electrics electrics, Loading loading, Sizing sizing) {
        this.park = park;
        this.wiring = wiring;
        this.rules = rules;
        this.electrics = electrics;
        this.loading = loading;
        this.sizing = sizing;
    }

    public BillOfMaterials bill() {
        wiring.branches().forEach(branch -> choices.put(branch.cable().fromId(), choose(branch)));
        if (Double.isFinite(electrics.greatestDropV())) {
            Comparator<Branch> worstFirst =
                    Comparator.comparingDouble(branch -> -totalDrop(branch).lineV());
            Lists.sorted(wiring.branches(Level.MV), worstFirst).forEach(this::keepDrop);
        }
        Ground ground = electrics.trenchGround(park.site());
        Stream<BillOfMaterials.Run> runs = wiring.branches().stream().map(branch -> run(branch, ground));
        Stream<BillOfMaterials.Station> stations = park.infrastructure().substations().stream()
                .filter(substation -> wiring.load(substation.id()).turbines() > 0)
                .map(this::station);
        double lossKw = park.ownTurbines().stream()
                .mapToDouble(each -> electrics.turbineLossKw(loading.ofTurbine() * Math.pow(each.ratedPowerKw(), 2)))
                .sum();
        return new BillOfMaterials(electrics, loading, sizing, runs.toList(), stations.toList(), MWH_PER_KW * lossKw);
    }

    /** MV cables go in parallel only where the user has set a capacity that needs it. */
    private Choice choose(Branch branch) {
        Catalogue catalogue = electrics.catalogue(branch.level());
        Choice best = catalogue.choose(branch.load().kw(), factor(branch), sizing);
        boolean single = branch.level() == Level.MV && rules.capacity().isEmpty();
        return pinned(branch)
                .map(item -> new Choice(item, 1))
                .orElse(single && best.units() > 1 ? new Choice(catalogue.largest(), 1) : best);
    }

    private Optional<Equipment> pinned(Branch branch) {
        return branch.cable().conductor().flatMap(electrics.catalogue(branch.level())::named);
    }

    /** Of all the cables on the way, the one that buys the most volts for the money grows, until the drop is kept. */
    private void keepDrop(Branch last) {
        record Step(Branch branch, Choice choice, double pricePerV) {}
        Catalogue catalogue = electrics.catalogue(Level.MV);
        while (totalDrop(last).lineV() > electrics.greatestDropV()) {
            List<Step> steps = new ArrayList<>();
            way(last)
                    .filter(branch -> branch.lengthM() > 0 && pinned(branch).isEmpty())
                    .forEach(branch -> {
                        Choice now = choice(branch);
                        double loadKw = branch.load().kw();
                        double lossFactor = sizing == Sizing.UPSIZED ? factor(branch) : 0;
                        for (Choice next : catalogue.options(loadKw)) {
                            double savedV =
                                    electrics.dropV(Level.MV, now, loadKw) - electrics.dropV(Level.MV, next, loadKw);
                            if (savedV > 0 && next.units() == now.units()) {
                                double cost = catalogue.lifetimeCost(next, loadKw, lossFactor);
                                double extra = cost - catalogue.lifetimeCost(now, loadKw, lossFactor);
                                steps.add(new Step(branch, next, extra / savedV));
                            }
                        }
                    });
            if (steps.isEmpty()) {
                return;
            }
            Step best = Collections.min(steps, Comparator.comparingDouble(Step::pricePerV));
            choices.put(best.branch().cable().fromId(), best.choice());
        }
    }

    private BillOfMaterials.Run run(Branch branch, Ground ground) {
        double layingPrice = branch.level() == Level.MV
                ? electrics.trenchPricePerM() * ground.weightedM(branch.cable().path()) + electrics.linkPrice()
                : 0;
        double lossKwPerM =
                choice(branch).lossKw(factor(branch) * Math.pow(branch.load().kw(), 2));
        double lossMwh = MWH_PER_KW * branch.lengthM() * lossKwPerM;
        return new BillOfMaterials.Run(branch, choice(branch), layingPrice, lossMwh, drop(branch), totalDrop(branch));
    }

    private BillOfMaterials.Station station(InfrastructureData.Substation substation) {
        Wiring.Load load = wiring.load(substation.id());
        double lossFactor = loading.of(substation.id());
        int bays = wiring.branches(Level.MV).stream()
                .filter(branch -> branch.cable().toId().equals(substation.id()))
                .mapToInt(branch -> choice(branch).units())
                .sum();
        Optional<Choice> transformer = wiring.leaving(substation.id())
                .map(link -> electrics.catalogue(Level.SUBSTATION).choose(load.kw(), lossFactor, sizing));
        double price =
                bays * electrics.bayPrice() + transformer.map(Choice::price).orElse(0.0);
        double squareKw2 = lossFactor * load.kw() * load.kw();
        double lossKw = transformer.map(choice -> choice.lossKw(squareKw2)).orElse(0.0);
        return new BillOfMaterials.Station(substation, bays, load, transformer, price, MWH_PER_KW * lossKw);
    }

    private BillOfMaterials.Drop drop(Branch branch) {
        Choice choice = choice(branch);
        CatalogueData.Conductor conductor = choice.item().conductor().orElseThrow();
        double ohmPerKm = Math.hypot(conductor.resistanceOhmPerKm(), conductor.reactanceOhmPerKm());
        double ohm = ohmPerKm * branch.lengthM() / 1000 / choice.units();
        return new BillOfMaterials.Drop(
                electrics.dropV(branch.level(), choice, branch.load().kw()) * branch.lengthM(),
                electrics.currentA(branch.level(), branch.load().kw()) * ohm);
    }

    private BillOfMaterials.Drop totalDrop(Branch branch) {
        return way(branch).map(this::drop).reduce(new BillOfMaterials.Drop(0, 0), BillOfMaterials.Drop::plus);
    }

    /** The branch and those of its level that its power goes on through. */
    private Stream<Branch> way(Branch first) {
        return wiring.way(first.cable().fromId()).stream()
                .flatMap(id -> wiring.leaving(id).stream())
                .filter(branch -> branch.level() == first.level());
    }

    private Choice choice(Branch branch) {
        return choices.get(branch.cable().fromId());
    }

    private double factor(Branch branch) {
        return loading.of(branch.cable().fromId());
    }
}
