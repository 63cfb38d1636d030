package org.cierzo.network.estimate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Catalog;
import org.cierzo.network.catalogue.Choice;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.electrical.Electrics;
import org.cierzo.network.electrical.NetworkRules;
import org.cierzo.network.electrical.SubstationSiting;
import org.cierzo.network.electrical.Wiring;
import org.cierzo.network.routing.Segment;

/**
 * Estimates a network in microseconds. Each metre of the least spanning tree costs a fixed amount, and each kW pays the
 * least rate of any cable for its distance from the substation. That is exact for one turbine, and for a long full feeder.
 * Several threads may share it.
 */
public final class CableEstimator {
    private static final double MWH_PER_KW = Electrics.HOURS_PER_YEAR / 1000;

    /** A turbine. */
    public record Spot(Position place, double ratedKw) {}

    /** @param lossMwh a year */
    public record Estimate(CostBasis.Electrical electrical, double lossMwh) {}

    /** The price and the yearly loss of something. */
    private record Rate(double price, double lossMwh) {}

    private record Station(Rate transformer, Rate linkPerM) {}

    /** Where a substation stands, and its share of the power. */
    private record Outlet(Position place, double loadKw, Optional<InfrastructureData.HvLine> line) {}

    private final Electrics electrics;
    private final double lossFactor;
    private final List<InfrastructureData.HvLine> lines;
    private final List<Position> fixed;
    private final Rate perM;
    private final Rate perKwM;
    private final double perFeederKw;
    private final double perCable;
    private final double idleLossKw;
    private final double lossPerKw2;
    private final Map<Double, Station> stations = new ConcurrentHashMap<>();

    /** @param mostKw that the turbines have together */
    public CableEstimator(ParkSnapshot park, Catalog catalog, double lossFactor, double typicalKw, double mostKw) {
        this.lossFactor = lossFactor;
        Settings settings = catalog.parkSettings(park.settings());
        electrics = new Electrics(park, catalog);
        lines = Lists.filter(
                park.infrastructure().hvLines(), hv -> !hv.line().vertices().isEmpty());
        List<InfrastructureData.Substation> present = park.infrastructure().substations();
        boolean stay = SubstationSiting.of(settings) == SubstationSiting.FIXED
                || present.stream().allMatch(InfrastructureData.Substation::locked);
        fixed = stay ? Lists.map(present, InfrastructureData.Substation::position) : List.of();
        OptionalInt capacity = NetworkRules.of(settings).capacity();
        double largestKw = electrics.catalogue(Level.MV).largest().capacityKw();
        double fullKw = Math.min(mostKw, capacity.isPresent() ? capacity.getAsInt() * typicalKw : largestKw);
        double bestKw = DoubleStream.iterate(typicalKw, kw -> kw <= Math.max(fullKw, typicalKw), kw -> kw + typicalKw)
                .boxed()
                .min(Comparator.comparingDouble(kw -> lifetime(cable(kw)) / kw))
                .orElseThrow();
        perKwM = new Rate(cable(bestKw).price() / bestKw, cable(bestKw).lossMwh() / bestKw);
        Rate one = cable(typicalKw);
        perM = new Rate(one.price() - typicalKw * perKwM.price(), one.lossMwh() - typicalKw * perKwM.lossMwh());
        perFeederKw = electrics.bayPrice() / bestKw;
        perCable = electrics.linkPrice();
        idleLossKw = electrics.turbineLossKw(0);
        lossPerKw2 = electrics.turbineLossKw(lossFactor) - idleLossKw;
    }

    /** Returns the network of these turbines, with or without one more. Together they must be at least one. */
    public Function<Optional<Spot>, Estimate> of(List<Spot> spots) {
        List<Position> places = Lists.map(spots, Spot::place);
        Spanning tree = new Spanning(spots.size(), (one, other) -> Segment.lengthM(places.get(one), places.get(other)));
        return extra -> {
            List<Spot> all = new ArrayList<>(spots.size() + 1);
            all.addAll(spots);
            extra.ifPresent(all::add);
            double treeM = extra.isEmpty()
                    ? tree.total()
                    : tree.totalWith(node ->
                            Segment.lengthM(places.get(node), extra.get().place()));
            return fixed.isEmpty() ? sited(all, treeM) : estimate(all, treeM, assigned(all));
        };
    }

    public double lifetimeCost(Estimate estimate) {
        CostBasis.Electrical electrical = estimate.electrical();
        return lifetime(new Rate(
                electrical.cablesCost() + electrical.substationsCost() + electrical.linksCost(), estimate.lossMwh()));
    }

    /** Each turbine goes to its nearest substation, and that to its nearest line. */
    private List<Outlet> assigned(List<Spot> spots) {
        double[] loadsKw = new double[fixed.size()];
        for (Spot spot : spots) {
            int nearest = 0;
            for (int i = 1; i < loadsKw.length; i++) {
                if (Segment.lengthM(spot.place(), fixed.get(i)) < Segment.lengthM(spot.place(), fixed.get(nearest))) {
                    nearest = i;
                }
            }
            loadsKw[nearest] += spot.ratedKw();
        }
        return IntStream.range(0, loadsKw.length)
                .filter(i -> loadsKw[i] > 0)
                .mapToObj(i -> new Outlet(
                        fixed.get(i),
                        loadsKw[i],
                        nearestFirst(fixed.get(i)).stream().findFirst()))
                .toList();
    }

    /** One substation for each line that is needed: at the centroid, or at the turbine nearest to that or to the line. */
    private Estimate sited(List<Spot> spots, double treeM) {
        Position centre = Plane.centroid(Lists.map(spots, Spot::place));
        double totalKw = Lists.sum(spots, Spot::ratedKw);
        List<InfrastructureData.HvLine> order = nearestFirst(centre);
        Position foot = order.isEmpty() ? centre : Plane.nearest(centre, Wiring.outlet(order.get(0)));
        return Stream.of(centre, nearest(spots, centre), nearest(spots, foot))
                .map(place -> {
                    List<Outlet> outlets = new ArrayList<>();
                    double leftKw = totalKw;
                    for (int i = 0; leftKw > 0; i++) {
                        double loadKw = i + 1 < order.size()
                                ? Math.min(leftKw, order.get(i).capacityKw().orElse(leftKw))
                                : leftKw;
                        outlets.add(
                                new Outlet(place, loadKw, order.stream().skip(i).findFirst()));
                        leftKw -= loadKw;
                    }
                    return estimate(spots, treeM, outlets);
                })
                .min(Comparator.comparingDouble(this::lifetimeCost))
                .orElseThrow();
    }

    private Estimate estimate(List<Spot> spots, double treeM, List<Outlet> outlets) {
        double momentKwM = 0;
        double feederM = Double.POSITIVE_INFINITY;
        double lossMwh = 0;
        for (Spot spot : spots) {
            double distanceM = Double.POSITIVE_INFINITY;
            for (Outlet outlet : outlets) {
                distanceM = Math.min(distanceM, Segment.lengthM(spot.place(), outlet.place()));
            }
            momentKwM += spot.ratedKw() * distanceM;
            feederM = Math.min(feederM, distanceM);
            lossMwh += MWH_PER_KW * (idleLossKw + lossPerKw2 * spot.ratedKw() * spot.ratedKw());
        }
        double cablesM = treeM + feederM;
        double substations = 0;
        double linksM = 0;
        double links = 0;
        for (Outlet outlet : outlets) {
            substations += perFeederKw * outlet.loadKw();
            if (outlet.line().isPresent() && outlet.loadKw() > 0) {
                Station station = stations.computeIfAbsent(
                        outlet.loadKw(), kw -> new Station(rate(Level.SUBSTATION, kw), rate(Level.HV, kw)));
                double linkM = Plane.distanceM(
                        outlet.place(), Wiring.outlet(outlet.line().get()));
                substations += station.transformer().price();
                linksM += linkM;
                links += linkM * station.linkPerM().price();
                lossMwh += station.transformer().lossMwh()
                        + linkM * station.linkPerM().lossMwh();
            }
        }
        double cables = perM.price() * cablesM + perKwM.price() * momentKwM + perCable * spots.size();
        lossMwh += Math.max(0, perM.lossMwh() * cablesM + perKwM.lossMwh() * momentKwM);
        return new Estimate(new CostBasis.Electrical(cablesM, cables, substations, linksM, links), lossMwh);
    }

    private List<InfrastructureData.HvLine> nearestFirst(Position place) {
        return lines.size() < 2
                ? lines
                : Lists.sorted(lines, Comparator.comparingDouble(line -> Plane.distanceM(place, Wiring.outlet(line))));
    }

    private static Position nearest(List<Spot> spots, Position place) {
        return Collections.min(spots, Comparator.comparingDouble(spot -> Segment.lengthM(spot.place(), place)))
                .place();
    }

    private Rate cable(double loadKw) {
        Rate conductor = rate(Level.MV, loadKw);
        return new Rate(conductor.price() + electrics.trenchPricePerM(), conductor.lossMwh());
    }

    private Rate rate(Level level, double loadKw) {
        Choice choice = electrics.catalogue(level).choose(loadKw, lossFactor, electrics.sizing());
        return new Rate(choice.price(), MWH_PER_KW * choice.lossKw(lossFactor * loadKw * loadKw));
    }

    private double lifetime(Rate rate) {
        return rate.price() + electrics.valuePerMwh() * rate.lossMwh();
    }
}
