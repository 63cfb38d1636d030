package org.cierzo.network.catalogue;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.cierzo.core.collect.Lists;

/**
 * The items of one level, and the choice among them. A loss factor is the mean of the squared power over the square of
 * the rated power.
 *
 * @param items at least one, by rising capacity
 * @param valuePerKw the present value of losing one kW for the whole life
 */
public record Catalogue(List<Equipment> items, double valuePerKw) {
    /** A straight surrogate for the least lifetime cost. */
    public record Fit(double fixed, double perKw) {
        public double at(double loadKw) {
            return fixed + perKw * loadKw;
        }
    }

    /** The power at which the next item becomes cheaper than this one. */
    public record Limit(Equipment item, double loadKw) {}

    public Equipment largest() {
        return items.get(items.size() - 1);
    }

    public Optional<Equipment> named(String name) {
        return items.stream().filter(item -> item.name().equals(name)).findFirst();
    }

    /** All that carry a load. Items go in parallel only if the largest cannot carry it alone. */
    public List<Choice> options(double loadKw) {
        int units = (int) Math.max(1, Math.ceil(loadKw / largest().capacityKw() - 1e-10));
        List<Choice> all = Lists.map(items, item -> new Choice(item, units));
        return Lists.filter(all, choice -> choice.carries(loadKw) || choice.item() == largest());
    }

    public Choice choose(double loadKw, double lossFactor, Sizing sizing) {
        Comparator<Choice> lifetime = Comparator.comparingDouble(choice -> lifetimeCost(choice, loadKw, lossFactor));
        Comparator<Choice> cheapest = Comparator.comparingDouble(Choice::price).thenComparing(lifetime);
        return Collections.min(options(loadKw), sizing == Sizing.UPSIZED ? lifetime : cheapest);
    }

    public double lifetimeCost(Choice choice, double loadKw, double lossFactor) {
        return choice.price() + valuePerKw * choice.lossKw(lossFactor * loadKw * loadKw);
    }

    /** The economic limits between neighbouring items. Two whose costs never meet have none. */
    public List<Limit> limits(double lossFactor) {
        return IntStream.range(1, items.size())
                .mapToObj(next -> {
                    Equipment item = items.get(next - 1);
                    double dearer = lifetimeCost(new Choice(items.get(next), 1), 0, 0)
                            - lifetimeCost(new Choice(item, 1), 0, 0);
                    double savedPerKw = item.lossPerKw() - items.get(next).lossPerKw();
                    return new Limit(item, Math.sqrt(dearer / (valuePerKw * lossFactor * savedPerKw)));
                })
                .filter(limit -> Double.isFinite(limit.loadKw()))
                .toList();
    }

    /** By least squares through the limits; with fewer than two, through no load and the largest capacity. */
    public Fit fit(double lossFactor) {
        SimpleRegression line = new SimpleRegression();
        limits(lossFactor)
                .forEach(limit -> line.addData(
                        limit.loadKw(), lifetimeCost(new Choice(limit.item(), 1), limit.loadKw(), lossFactor)));
        if (Double.isNaN(line.getSlope())) {
            line.clear();
            DoubleStream.of(0, largest().capacityKw())
                    .forEach(loadKw -> line.addData(
                            loadKw, lifetimeCost(choose(loadKw, lossFactor, Sizing.UPSIZED), loadKw, lossFactor)));
        }
        return new Fit(line.getIntercept(), line.getSlope());
    }
}
