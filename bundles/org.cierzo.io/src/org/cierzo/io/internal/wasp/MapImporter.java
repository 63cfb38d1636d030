package org.cierzo.io.internal.wasp;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.Position;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.WindChecks;
import org.cierzo.io.internal.grid.HeightUnits;
import org.cierzo.io.internal.grid.Lattice;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;

/** Reads a WAsP map. Its contours become a grid of elevation, and its lines of change one of roughness. */
public record MapImporter(Settings settings) implements Importer {
    private static final Pattern SYSTEM = Pattern.compile("(?i)EPSG:\\d{4,5}(\\+\\d{4,5})?|\\+proj=\\w+( +\\+\\S+)*");
    private static final double FINEST_M = 10;
    private static final double USUAL_NODES = 1e6;
    private static final int MOST_NODES = 16_000_000;

    /** Left and right are as seen along it. What it does not state is NaN. */
    record MapLine(double heightM, double leftM, double rightM, List<Position> points) {}

    @Override
    public Park read(ImportSource source) {
        NumberLines text = new NumberLines(source.file());
        Optional<String> system =
                SYSTEM.matcher(text.title()).results().map(MatchResult::group).findFirst();
        List<MapLine> lines = lines(text, new HeightUnits(source, settings).metres(system));
        Box box = Box.around(lines.stream().flatMap(line -> line.points().stream()))
                .orElseThrow(() -> text.error("the map has no lines"));
        List<MapLine> contours = Lists.filter(lines, line -> !Double.isNaN(line.heightM()));
        List<MapLine> changes = Lists.filter(lines, line -> !Double.isNaN(line.leftM()));
        describe(lines, contours, box, source);
        if (Math.max(box.widthM(), box.heightM()) < FINEST_M) {
            throw new InputException(
                    source.file(), "the map is in degrees, or too small; save it in a projected system");
        }
        double fittingM = Math.max(
                Math.sqrt(box.widthM() * box.heightM() / USUAL_NODES), Math.max(box.widthM(), box.heightM()) / 4000);
        double cellM =
                settings.optionalNumber("import.cell").orElse(FINEST_M * Math.ceil(Math.max(1, fittingM / FINEST_M)));
        Position southWest =
                new Position(cellM * Math.floor(box.westM() / cellM), cellM * Math.floor(box.southM() / cellM));
        double columns = Math.ceil((box.eastM() - southWest.x()) / cellM) + 1;
        double rows = Math.ceil((box.northM() - southWest.y()) / cellM) + 1;
        Lattice lattice =
                Lattice.checked(source.file(), southWest, cellM, cellM, columns, rows, Grids.MOST_VALUES / MOST_NODES);
        Park park = Parks.empty();
        if (!contours.isEmpty() && source.role().filter(Role.ROUGHNESS::equals).isEmpty()) {
            park.getSite()
                    .setElevation(lattice.fill(
                            ParkFactory.eINSTANCE.createGrid(), new ContourGrid(lattice).elevation(contours)));
        }
        if (changes.stream().anyMatch(line -> line.points().stream().distinct().count() > 1)
                && source.role().filter(Role.ELEVATION::equals).isEmpty()) {
            park.getSite()
                    .setRoughness(lattice.fill(
                            ParkFactory.eINSTANCE.createGrid(), new ContourGrid(lattice).roughness(changes)));
        }
        park.setCrs(system.orElse(null));
        source.note("its lines are turned into cells of " + Text.plain(cellM) + " m; import.cell sets another size");
        return park;
    }

    private static List<MapLine> lines(NumberLines text, double unitM) {
        // Two places, each in the map's own coordinates and in metres, fix its scale and its turn.
        double[] first = text.next(4, "a place in the map's coordinates and in metres");
        double[] second = text.next(4, "a second place in the map's coordinates and in metres");
        Complex scale = new Complex(second[2] - first[2], second[3] - first[3])
                .divide(new Complex(second[0] - first[0], second[1] - first[1]));
        double[] vertical = text.next(2, "the scale and the offset of heights");
        List<MapLine> lines = new ArrayList<>();
        while (text.hasNext()) {
            double[] head = text.next();
            if (head.length < 2 || head.length > 4) {
                throw text.error(
                        "a line must start with its height, its two roughnesses, or all three, and then its count of points");
            }
            double heightM =
                    head.length == 3 ? Double.NaN : unitM * vertical[0] * (head[head.length - 2] + vertical[1]);
            double[] sidesM = IntStream.range(0, 2)
                    .mapToDouble(i -> head.length == 2 ? Double.NaN : head[i] == 0 ? AtlasImporter.WATER_M : head[i])
                    .toArray();
            if (Math.abs(heightM) > 11_000
                    || DoubleStream.of(sidesM).anyMatch(lengthM -> lengthM < 0 || lengthM > WindChecks.ROUGHEST_M)) {
                throw text.error("this is no height on Earth, or no roughness length from 0 to "
                        + Text.plain(WindChecks.ROUGHEST_M) + " m");
            }
            double[] pairs =
                    text.wrapped(2L * text.count(head[head.length - 1], Integer.MAX_VALUE, "points"), "its points");
            List<Position> points = IntStream.range(0, pairs.length / 2)
                    .mapToObj(i -> new Complex(pairs[2 * i] - first[0], pairs[2 * i + 1] - first[1]).multiply(scale))
                    .map(offset -> new Position(first[2] + offset.getReal(), first[3] + offset.getImaginary()))
                    .toList();
            if (!points.stream().allMatch(Shapes::isOnEarth)) {
                throw text.error("this line, or the head of the file, does not give places on a map");
            }
            lines.add(new MapLine(heightM, sidesM[0], sidesM[1], points));
        }
        return lines;
    }

    private static void describe(List<MapLine> lines, List<MapLine> contours, Box box, ImportSource source) {
        DoubleSummaryStatistics heightsM =
                contours.stream().mapToDouble(MapLine::heightM).summaryStatistics();
        source.fact("lines", lines.size());
        source.fact("vertices", (int) Lists.sum(lines, line -> line.points().size()));
        source.fact("lines_with_height", contours.size());
        if (!contours.isEmpty()) {
            source.fact("height_range_m", List.of(heightsM.getMin(), heightsM.getMax()));
        }
        Stream<Double> lengthsM = lines.stream()
                .flatMap(line -> Stream.of(line.leftM(), line.rightM()))
                .filter(Double::isFinite)
                .map(lengthM -> lengthM == AtlasImporter.WATER_M ? 0 : lengthM);
        source.fact("roughness_lengths_m", lengthsM.distinct().sorted().toList());
        source.fact("xmin_xmax_ymin_ymax", List.of(box.westM(), box.eastM(), box.southM(), box.northM()));
    }
}
