package org.cierzo.design.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.search.Placement;
import org.cierzo.energy.surrogate.CellSurrogate;

/** Each movable turbine has a place of its own. */
final class PointsProblem implements LayoutProblem {
    private final LayoutSite site;
    private final LayoutEncoding encoding;
    private final Places places;
    private final double[] start;

    /** Tabulated on first use, since a search by single moves needs none. */
    private volatile ToDoubleFunction<List<Position>> estimator;

    PointsProblem(LayoutSite site, Places places, RandomGenerator random) {
        this.site = site;
        this.places = places;
        encoding = site.encoding;
        List<Position> items = encoding.originalItems();
        // A valid layout may stand on a true circle, a hair outside the polygon that the repair knows.
        boolean valid = site.breaches(site.park.turbines()).isEmpty() && isOnCells(items);
        if (!valid && items.size() > places.room()) {
            throw LayoutSite.noRoom(
                    "The site cannot fit " + site.wish() + ": it has room for at most " + places.room());
        }
        Supplier<InputException> noRoom = () -> LayoutSite.noRoom("No way was found to fit " + site.wish());
        start = LayoutEncoding.candidate(
                valid ? items : pack(items, random, true).orElseThrow(noRoom));
    }

    @Override
    public List<Position> layout(double[] candidate) {
        return encoding.layout(candidate);
    }

    @Override
    public ParkSnapshot design(double[] candidate) {
        return site.park.withPositions(layout(candidate));
    }

    @Override
    public List<Variable> variables() {
        return site.variables(encoding.items());
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    /** On a site so crowded that a quick packing fails, this is the start. */
    @Override
    public double[] random(RandomGenerator random) {
        List<Position> drawn = Stream.generate(() -> places.random(random))
                .limit(encoding.items())
                .toList();
        return pack(drawn, random, false).map(LayoutEncoding::candidate).orElseGet(this::start);
    }

    @Override
    public Optional<double[]> repair(double[] candidate, RandomGenerator random) {
        List<Position> wanted = encoding.items(candidate);
        wanted.replaceAll(place -> Shapes.isOnEarth(place) ? place : places.random(random));
        return pack(wanted, random, false).map(LayoutEncoding::candidate);
    }

    @Override
    public Optional<Placement> placement() {
        return Optional.of(new LayoutPlacement(site, places));
    }

    @Override
    public double score(double[] candidate, Workers threads) {
        return isOnCells(encoding.items(candidate)) ? site.score(layout(candidate), threads) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double estimate(double[] candidate) {
        return (estimator == null ? tabulate() : estimator).applyAsDouble(layout(candidate));
    }

    private Optional<List<Position>> pack(List<Position> wanted, RandomGenerator random, boolean persistent) {
        Optional<List<Position>> packed = places.pack(wanted, random, persistent);
        return site.constraints.isEmpty()
                ? packed
                : packed.flatMap(items ->
                        new ConstraintRepair(site, places, any -> true).mend(site.turbines(items), random, persistent));
    }

    private boolean isOnCells(List<Position> items) {
        return !(places instanceof CellPlaces cells) || items.stream().allMatch(cells::isNode);
    }

    private synchronized ToDoubleFunction<List<Position>> tabulate() {
        if (estimator == null) {
            estimator =
                    places instanceof CellPlaces cells && site.fixed.stream().allMatch(cells::isNode)
                            ? byCells(cells).orElse(site::estimate)
                            : site::estimate;
        }
        return estimator;
    }

    private Optional<ToDoubleFunction<List<Position>>> byCells(CellPlaces cells) {
        List<CellSurrogate> surrogates = site.energy.models().stream()
                .flatMap(model -> model.cellSurrogate(cells.cellM().orElseThrow(), cells.columns, cells.rows).stream())
                .toList();
        return surrogates.size() < site.energy.models().size()
                ? Optional.empty()
                : Optional.of(layout -> {
                    int[] columns = new int[layout.size()];
                    int[] rows = new int[layout.size()];
                    for (int turbine = 0; turbine < columns.length; turbine++) {
                        columns[turbine] = cells.column(layout.get(turbine));
                        rows[turbine] = cells.row(layout.get(turbine));
                    }
                    return site.keptShare
                            * site.energy.blend(surrogates, surrogate -> surrogate.totalMwh(layout, columns, rows));
                });
    }
}
