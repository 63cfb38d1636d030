package org.cierzo.network.estimate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Catalog;
import org.cierzo.network.electrical.CostTable;
import org.cierzo.network.electrical.Electrics;
import org.cierzo.network.electrical.Limits;
import org.cierzo.network.electrical.NetworkRules;
import org.cierzo.network.electrical.SubstationSiting;
import org.cierzo.network.electrical.Wiring;

/**
 * The lifetime cost of a network for any layout, quickly enough for a layout search. Cables and links are straight, on plain
 * ground, and may cross. Several threads may share it.
 */
public final class QuickNetwork {
    /** @param breaches turbines that the cables or the lines have no room for, roughly */
    public record Estimate(double lifetimeCost, int breaches) {}

    private final List<InfrastructureData.HvLine> lines;
    private final List<Position> fixed;
    private final boolean sites;
    private final CostTable costTable;
    private final Limits limits;

    /**
     * @param ratingsKw all that a turbine may have
     * @param totalKw the most that a layout has
     */
    public QuickNetwork(ParkSnapshot park, Catalog catalog, double lossFactor, double[] ratingsKw, double totalKw) {
        Settings settings = catalog.parkSettings(park.settings());
        Electrics electrics = new Electrics(park, catalog);
        lines = Lists.filter(
                park.infrastructure().hvLines(), hv -> !hv.line().vertices().isEmpty());
        sites = SubstationSiting.of(settings) != SubstationSiting.FIXED
                || park.infrastructure().substations().isEmpty();
        var staying = Lists.filter(park.infrastructure().substations(), each -> !sites || each.locked());
        fixed = Lists.map(staying, InfrastructureData.Substation::position);
        costTable = new CostTable(electrics, ratingsKw, totalKw, OptionalDouble.of(lossFactor), true);
        limits = Limits.of(NetworkRules.of(settings), electrics, costTable, ratingsKw);
    }

    /** A fixed substation goes to its nearest line. A free one stands at the centroid, one for each line that is needed. */
    public Estimate estimate(List<Position> turbines, double[] ratingsKw) {
        List<Position> nodes = new ArrayList<>(turbines);
        List<Optional<InfrastructureData.HvLine>> outlets = new ArrayList<>();
        fixed.forEach(place -> {
            nodes.add(place);
            outlets.add(nearestFirst(place).findFirst());
        });
        double totalKw = DoubleStream.of(ratingsKw).sum();
        if (sites) {
            Position centre = Plane.centroid(turbines);
            Iterator<InfrastructureData.HvLine> unused = nearestFirst(centre)
                    .filter(line -> !outlets.contains(Optional.of(line)))
                    .toList()
                    .iterator();
            while (outlets.isEmpty()
                    || unused.hasNext() && Lists.sum(new LinkedHashSet<>(outlets), QuickNetwork::roomKw) < totalKw) {
                nodes.add(centre);
                outlets.add(unused.hasNext() ? Optional.of(unused.next()) : Optional.empty());
            }
        }
        double[] linksM = new double[outlets.size()];
        for (int i = 0; i < linksM.length; i++) {
            Position station = nodes.get(turbines.size() + i);
            linksM[i] = outlets.get(i)
                    .map(line -> Plane.distanceM(station, Wiring.outlet(line)))
                    .orElse(-1.0);
        }
        long[] loads = DoubleStream.of(ratingsKw).mapToLong(costTable::load).toArray();
        double[] roomsKw = Lists.doubles(outlets, QuickNetwork::roomKw);
        SavingsEstimator.Tree tree = SavingsEstimator.tree(nodes, loads, linksM, roomsKw, costTable, limits);
        return new Estimate(costTable.money(tree.amountM()), tree.breaches());
    }

    private Stream<InfrastructureData.HvLine> nearestFirst(Position place) {
        return lines.stream().sorted(Comparator.comparingDouble(line -> Plane.distanceM(place, Wiring.outlet(line))));
    }

    private static double roomKw(Optional<InfrastructureData.HvLine> line) {
        return line.map(hv -> hv.capacityKw().orElse(Double.POSITIVE_INFINITY)).orElse(Double.POSITIVE_INFINITY);
    }
}
