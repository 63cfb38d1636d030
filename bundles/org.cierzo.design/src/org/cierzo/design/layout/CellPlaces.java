package org.cierzo.design.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Spacing;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;

/** The allowed nodes of a square grid that starts at the south-western corner of the boundary's extent. */
public final class CellPlaces implements Places {
    private static final int MOST_CELLS = 1_000_000;
    private static final int DRAWS_PER_ITEM = 100;

    final int columns;
    final int rows;

    private final Position origin;
    private final double pitchM;
    private final Spacing spacing;
    private final int[] allowed;
    private final int[] onEdge;

    /** For each cell, an allowed one that the fewest steps lead to. */
    private final int[] nearestOf;

    CellPlaces(LayoutSite site, double pitchM) {
        this.pitchM = pitchM;
        spacing = site.spacing;
        Box extent = site.park.site().parcels().stream()
                .flatMap(parcel -> Box.of(parcel.shape()).stream())
                .reduce(Box::union)
                .orElseThrow();
        origin = new Position(extent.westM(), extent.southM());
        double across = Math.floor(extent.widthM() / pitchM + 1e-9) + 1;
        double up = Math.floor(extent.heightM() / pitchM + 1e-9) + 1;
        if (across * up > MOST_CELLS) {
            throw new InputException("Cells of " + Text.length(pitchM) + " would be more than the limit of "
                    + Text.count(MOST_CELLS, "cell") + "; raise " + Keys.PITCH);
        }
        columns = (int) across;
        rows = (int) up;
        allowed = IntStream.range(0, columns * rows)
                .filter(cell ->
                        site.rules.allows(place(cell)) && LayoutRepair.isClear(place(cell), site.fixed, spacing))
                .toArray();
        if (allowed.length == 0) {
            throw new InputException(
                    "No cell of " + Text.length(pitchM) + " lies on allowed ground; lower " + Keys.PITCH);
        }
        nearestOf = spread();
        onEdge = IntStream.of(allowed)
                .filter(cell ->
                        beside(cell).filter(other -> nearestOf[other] == other).count() < 4)
                .toArray();
    }

    int column(Position place) {
        return Math.max(0, Math.min(columns - 1, (int) ((place.x() - origin.x()) / pitchM + 0.5)));
    }

    int row(Position place) {
        return Math.max(0, Math.min(rows - 1, (int) ((place.y() - origin.y()) / pitchM + 0.5)));
    }

    /** Whether a place is a node of the grid, allowed or not. */
    public boolean isNode(Position place) {
        return place(row(place) * columns + column(place)).distanceM(place) <= LayoutRepair.SLACK_M;
    }

    @Override
    public Position random(RandomGenerator random) {
        return place(allowed[random.nextInt(allowed.length)]);
    }

    @Override
    public Position randomOnEdge(RandomGenerator random) {
        return place(onEdge[random.nextInt(onEdge.length)]);
    }

    @Override
    public Position nearest(Position place) {
        return place(nearestCell(place));
    }

    @Override
    public OptionalDouble cellM() {
        return OptionalDouble.of(pitchM);
    }

    /** An item whose cell is taken goes to a free one at random. */
    @Override
    public Optional<List<Position>> pack(List<Position> wanted, RandomGenerator random, boolean persistent) {
        Filling filling = new Filling();
        Position[] placed = new Position[wanted.size()];
        for (int item = 0; item < placed.length; item++) {
            placed[item] = filling.take(nearestCell(wanted.get(item)));
        }
        for (int item = 0; item < placed.length; item++) {
            placed[item] = placed[item] == null ? filling.takeAny(random) : placed[item];
            if (placed[item] == null) {
                return persistent ? inOrder(placed.length) : Optional.empty();
            }
        }
        return Optional.of(Arrays.asList(placed));
    }

    @Override
    public long room() {
        return allowed.length;
    }

    /** Taking cells row by row packs them far more tightly than chance does. */
    private Optional<List<Position>> inOrder(int count) {
        Filling filling = new Filling();
        return Optional.of(IntStream.of(allowed)
                        .mapToObj(filling::take)
                        .filter(Objects::nonNull)
                        .limit(count)
                        .toList())
                .filter(found -> found.size() == count);
    }

    private int nearestCell(Position place) {
        return nearestOf[row(place) * columns + column(place)];
    }

    private Position place(int cell) {
        return new Position(origin.x() + cell % columns * pitchM, origin.y() + Math.floorDiv(cell, columns) * pitchM);
    }

    private IntStream beside(int cell) {
        return IntStream.of(
                        cell % columns > 0 ? cell - 1 : -1,
                        (cell + 1) % columns > 0 ? cell + 1 : -1,
                        cell - columns,
                        cell + columns)
                .filter(other -> other >= 0 && other < columns * rows);
    }

    /** Breadth first, from all allowed cells at once. */
    private int[] spread() {
        int[] nearest = new int[columns * rows];
        Arrays.fill(nearest, -1);
        IntStream.of(allowed).forEach(cell -> nearest[cell] = cell);
        int[] queue = Arrays.copyOf(allowed, nearest.length);
        for (int next = 0, end = allowed.length; end < nearest.length; next++) {
            for (int other : beside(queue[next]).toArray()) {
                if (nearest[other] < 0) {
                    nearest[other] = nearest[queue[next]];
                    queue[end++] = other;
                }
            }
        }
        return nearest;
    }

    /** The cells that one layout has taken so far. Its methods return null for a cell that is not free. */
    private final class Filling {
        private final BitSet taken = new BitSet(columns * rows);
        private final List<Position> places = new ArrayList<>();
        private final boolean anyCellWillDo = spacing.isRound() && spacing.acrossM() <= pitchM;

        Position take(int cell) {
            Position place = place(cell);
            if (taken.get(cell) || !anyCellWillDo && !LayoutRepair.isClear(place, places, spacing)) {
                return null;
            }
            taken.set(cell);
            places.add(place);
            return place;
        }

        Position takeAny(RandomGenerator random) {
            Position place = null;
            for (int draw = 0; place == null && draw < DRAWS_PER_ITEM + allowed.length; draw++) {
                place = take(allowed[draw < DRAWS_PER_ITEM ? random.nextInt(allowed.length) : draw - DRAWS_PER_ITEM]);
            }
            return place;
        }
    }
}
