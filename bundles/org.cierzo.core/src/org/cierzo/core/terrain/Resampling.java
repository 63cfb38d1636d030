package org.cierzo.core.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.model.Grid;
import org.cierzo.model.Park;
import org.cierzo.model.ResourceGrid;

/** Doubles or halves the cells of a park: those of its grids, and those that a search goes on. */
public final class Resampling {
    private Resampling() {}

    /** Four cells become their mean. One with any gap becomes a gap, so no turbine gains ground. A last odd row or column grows. */
    public static void coarsen(Park park) {
        Predicate<GridData> fits = grid -> grid.columns() > 2 && grid.rows() > 2;
        change(park, 2, fits, "a grid has only two rows or columns", (grid, stepped, column, row, band) -> {
            double sum = 0;
            for (int corner = 0; corner < 4; corner++) {
                int east = Math.min(grid.columns() - 1, 2 * column + corner % 2);
                int north = Math.min(grid.rows() - 1, 2 * row + corner / 2);
                double value = grid.value(east, north, band);
                sum += stepped ? Math.log(Math.max(value, 1e-5)) : value;
            }
            return stepped ? Math.exp(sum / 4) : sum / 4;
        });
    }

    /** Each cell becomes four: interpolated or, for roughness, copied. */
    public static void refine(Park park) {
        Predicate<GridData> fits = grid -> 4L * grid.values().limit() <= Grids.MOST_VALUES;
        String refusal = "a grid would have more than " + Text.count(Grids.MOST_VALUES, "value");
        change(park, 0.5, fits, refusal, (grid, stepped, column, row, band) -> {
            if (stepped) {
                return grid.value(column / 2, row / 2, band);
            }
            double x = grid.southWest().x() + (column - 0.5) * grid.stepEastM() / 2;
            double y = grid.southWest().y() + (row - 0.5) * grid.stepNorthM() / 2;
            return Grids.between(grid, new Position(x, y), (east, north) -> grid.value(east, north, band));
        });
    }

    /** Of a new cell. Roughness is stepped, and has a geometric mean. */
    private interface Rule {
        double value(GridData grid, boolean stepped, int column, int row, int band);
    }

    private static void change(Park park, double factor, Predicate<GridData> possible, String otherwise, Rule rule) {
        List<Grid> grids = new ArrayList<>(
                Arrays.asList(park.getSite().getElevation(), park.getSite().getRoughness()));
        grids.addAll(park.getWind() instanceof ResourceGrid resource ? resource.getLayers() : List.of());
        grids.removeIf(Objects::isNull);
        Map<String, String> settings = Parks.settings(park);
        OptionalDouble pitchM = Text.parse(settings.getOrDefault(Keys.PITCH, ""));
        if (grids.isEmpty() && pitchM.isEmpty()) {
            throw new InputException("The park has no grid, and " + Keys.PITCH + " is not set");
        }
        if (!grids.stream()
                .map(Snapshots::of)
                .allMatch(grid -> grid.filter(possible).isPresent())) {
            throw new InputException("The cells cannot be changed, because " + otherwise + ", or is damaged");
        }
        grids.forEach(grid -> resample(grid, grid == park.getSite().getRoughness(), factor, rule));
        pitchM.ifPresent(metres -> settings.put(Keys.PITCH, Text.plain(Math.max(1, metres * factor))));
        Parks.setSettings(park, settings);
    }

    private static void resample(Grid model, boolean stepped, double factor, Rule rule) {
        GridData grid = Snapshots.of(model).orElseThrow();
        int columns = (int) Math.ceil(grid.columns() / factor);
        int rows = (int) Math.ceil(grid.rows() / factor);
        int bands = grid.bands();
        float[] values = new float[columns * rows * bands];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) rule.value(grid, stepped, i / bands % columns, i / bands / columns, i % bands);
        }
        double x = grid.southWest().x() + (factor - 1) * grid.stepEastM() / 2;
        double y = grid.southWest().y() + (factor - 1) * grid.stepNorthM() / 2;
        Parks.place(model, new Position(x, y));
        model.setStepEastM(factor * grid.stepEastM());
        model.setStepNorthM(factor * grid.stepNorthM());
        model.setColumns(columns);
        model.setRows(rows);
        model.setNumbers(Parks.numbers(values));
    }
}
