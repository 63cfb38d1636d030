package org.cierzo.design.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.search.Fleet;
import org.cierzo.design.layout.ConstraintRepair;
import org.cierzo.design.layout.LayoutSite;
import org.cierzo.design.layout.Places;
import org.cierzo.network.estimate.RoadEstimator;

/** Makes a fleet keep the rules and the caps, as a stage estimates them. Several threads may share it. */
record FleetRepair(LayoutSite site, Places places, Valuation valuation) {
    private static final int DRAWS = 100;

    /** So many of the random fleets are of one kind. */
    private static final double UNIFORM_SHARE = 0.7;

    /** @param persistent whether a crowded site may take seconds */
    Optional<double[]> of(List<Fleet.Item> wanted, RandomGenerator random, boolean persistent) {
        DesignSpace designSpace = valuation.tools.designSpace();
        List<Fleet.Item> items = wanted.stream()
                .map(item -> new Fleet.Item(
                        Shapes.isOnEarth(item.place()) ? item.place() : places.random(random),
                        Math.max(0, Math.min(designSpace.kinds.size(), item.kind()))))
                .collect(Collectors.toCollection(ArrayList::new));
        while (FleetCodes.standing(items).size() < designSpace.least) {
            int index = pick(items, false, random);
            items.set(index, new Fleet.Item(places.random(random), 1 + random.nextInt(designSpace.kinds.size())));
        }
        if (!site.constraints.isEmpty()) {
            items.replaceAll(this::ofAllowedKind);
        }
        while (!designSpace.fitsGrid(ratingsKw(items))) {
            if (!lighten(items, random, kind -> kind.type().ratedPowerKw())) {
                return Optional.empty();
            }
        }
        while (!pack(items, random, persistent)) {
            int count = FleetCodes.standing(items).size();
            if (count <= designSpace.least) {
                return Optional.empty();
            }
            int fitting = Math.min(count - 1, (int) Math.min(places.room(), count * 9L / 10));
            for (int i = Math.max(designSpace.least, fitting); i < count; i++) {
                leaveOut(items, random);
            }
        }
        while (Double.isFinite(designSpace.mostInvestment)
                && valuation.of(FleetCodes.standing(items)).investment() > designSpace.mostInvestment) {
            if (!lighten(
                    items,
                    random,
                    kind -> kind.type().price().orElse(kind.type().ratedPowerKw())
                            + kind.type().towerPricePerM() * kind.hubM())) {
                return Optional.empty();
            }
        }
        // A cheaper kind may be one that a constraint refuses.
        boolean allowed = site.constraints.isEmpty()
                || site.constraints
                        .breaches(turbines(FleetCodes.standing(items)))
                        .isEmpty();
        return allowed ? Optional.of(FleetCodes.candidate(items)) : Optional.empty();
    }

    /** A fleet of any size, which may break every rule. */
    List<Fleet.Item> draw(int items, RandomGenerator random) {
        DesignSpace designSpace = valuation.tools.designSpace();
        int count = random.nextInt(Math.min(items, Math.max(1, designSpace.least)), items + 1);
        int usual = random.nextDouble() < UNIFORM_SHARE ? 1 + random.nextInt(designSpace.kinds.size()) : 0;
        IntSupplier kind = () -> usual > 0 ? usual : 1 + random.nextInt(designSpace.kinds.size());
        return Lists.generate(items, item -> new Fleet.Item(places.random(random), item < count ? kind.getAsInt() : 0));
    }

    /** Leaves one out or, if there are too few for that, gives one a lighter kind. Returns false if neither can be done. */
    private boolean lighten(List<Fleet.Item> items, RandomGenerator random, ToDoubleFunction<DesignSpace.Kind> weight) {
        DesignSpace designSpace = valuation.tools.designSpace();
        if (FleetCodes.standing(items).size() > designSpace.least) {
            leaveOut(items, random);
            return true;
        }
        int lightest =
                1 + designSpace.kinds.indexOf(Collections.min(designSpace.kinds, Comparator.comparingDouble(weight)));
        Optional<Fleet.Item> heavy = Lists.find(FleetCodes.standing(items), item -> item.kind() != lightest);
        heavy.ifPresent(item -> items.set(items.indexOf(item), new Fleet.Item(item.place(), lightest)));
        return heavy.isPresent();
    }

    private boolean pack(List<Fleet.Item> items, RandomGenerator random, boolean persistent) {
        int[] indices = IntStream.range(0, items.size())
                .filter(index -> items.get(index).kind() > 0)
                .toArray();
        List<Position> wanted = IntStream.of(indices)
                .mapToObj(index -> items.get(index).place())
                .toList();
        for (int draw = 0; draw < DRAWS; draw++) {
            Optional<List<Position>> packed =
                    indices.length > places.room() ? Optional.empty() : places.pack(wanted, random, persistent);
            if (packed.isEmpty()) {
                return false;
            }
            if (packed.get().stream().allMatch(this::isReachable)) {
                Consumer<List<Position>> move = moved -> IntStream.range(0, indices.length)
                        .forEach(i -> items.set(
                                indices[i],
                                new Fleet.Item(
                                        moved.get(i), items.get(indices[i]).kind())));
                move.accept(packed.get());
                Optional<List<Position>> mended = site.constraints.isEmpty()
                        ? packed
                        : new ConstraintRepair(site, places, this::isReachable)
                                .mend(turbines(FleetCodes.standing(items)), random, persistent);
                mended.ifPresent(move);
                return mended.isPresent();
            }
            wanted = Lists.map(packed.get(), place -> isReachable(place) ? place : places.random(random));
        }
        return false;
    }

    /** An item that a constraint refuses even alone takes the first kind that may stand at its place, if any may. */
    private Fleet.Item ofAllowedKind(Fleet.Item item) {
        DesignSpace designSpace = valuation.tools.designSpace();
        return IntStream.concat(IntStream.of(item.kind()), IntStream.rangeClosed(1, designSpace.kinds.size()))
                .mapToObj(kind -> new Fleet.Item(item.place(), kind))
                .filter(other -> other.kind() == 0 || site.constraints.allows(designSpace.turbine(0, other)))
                .findFirst()
                .orElse(item);
    }

    private List<TurbineData> turbines(List<Fleet.Item> standing) {
        return Lists.generate(
                standing.size(), index -> valuation.tools.designSpace().turbine(index, standing.get(index)));
    }

    private boolean isReachable(Position place) {
        Optional<RoadEstimator> roads = valuation.tools.roads();
        return roads.isEmpty() || roads.get().spot(place).isReachable();
    }

    private double[] ratingsKw(List<Fleet.Item> items) {
        DesignSpace designSpace = valuation.tools.designSpace();
        DoubleStream keptKw = designSpace.bare.ownTurbines().stream().mapToDouble(TurbineData::ratedPowerKw);
        DoubleStream newKw = FleetCodes.standing(items).stream()
                .mapToDouble(
                        item -> designSpace.kinds.get(item.kind() - 1).type().ratedPowerKw());
        return DoubleStream.concat(keptKw, newKw).toArray();
    }

    private static void leaveOut(List<Fleet.Item> items, RandomGenerator random) {
        int index = pick(items, true, random);
        items.set(index, new Fleet.Item(items.get(index).place(), 0));
    }

    private static int pick(List<Fleet.Item> items, boolean standing, RandomGenerator random) {
        int[] fitting = IntStream.range(0, items.size())
                .filter(index -> items.get(index).kind() > 0 == standing)
                .toArray();
        return fitting[random.nextInt(fitting.length)];
    }
}
