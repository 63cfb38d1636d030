package org.cierzo.io.internal.grid;

import java.io.IOException;
import java.io.LineNumberReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.Position;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.terrain.Resources;
import org.cierzo.core.terrain.TerrainRules;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.TextFiles;
import org.cierzo.io.internal.Roses;
import org.cierzo.io.internal.wind.Level;
import org.cierzo.io.internal.wind.Origins;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.ResourceGrid;
import org.cierzo.model.ResourceLayer;
import org.cierzo.model.ResourcePoint;
import org.cierzo.model.ResourcePoints;
import org.cierzo.model.Turbine;

/** Reads WAsP's resource files: a .wrg, which starts with its grid, or an .rsf, whose points may lie anywhere. */
public final class WaspImporter implements Importer {
    private static final int HEADER_VALUES = 5;
    private static final int MOST_SCATTERED = 5000;

    @Override
    public Park read(ImportSource source) throws IOException {
        try (LineNumberReader lines = new LineNumberReader(TextFiles.open(source.file()))) {
            return new Reading(source, lines).park();
        }
    }

    private static final class Reading {
        private final ImportSource source;
        private final LineNumberReader lines;
        private final NodeRoses roses = new NodeRoses();
        private final Park park = Parks.empty();
        private final Map<Double, float[]> valuesOfHeight = new TreeMap<>();
        private List<Double> first;
        private int bands;
        private float[] groundM;

        Reading(ImportSource source, LineNumberReader lines) {
            this.source = source;
            this.lines = lines;
        }

        Park park() throws IOException {
            String line = nextLine();
            double[] header = Stream.of(Objects.toString(line, "").strip().split("\\s+"))
                    .mapToDouble(Words::number)
                    .toArray();
            boolean gridded =
                    header.length == HEADER_VALUES && DoubleStream.of(header).allMatch(Double::isFinite);
            Lattice lattice = null;
            List<WaspRecord> loose = new ArrayList<>();
            long count = 0;
            for (line = gridded ? nextLine() : line; line != null; line = nextLine(), count++) {
                WaspRecord record = record(line);
                if (lattice == null && gridded && header[0] * header[1] != 1) {
                    Position southWest = new Position(header[2], header[3]);
                    lattice = Lattice.checked(
                            source.file(), southWest, header[4], header[4], header[0], header[1], bands);
                }
                if (count == 0) {
                    first = List.of(record.position().x(), record.position().y(), record.groundM(), record.heightM());
                }
                boolean windy = roses.settle(record.sectors(), 0, bands, this::error);
                if (windy && lattice != null) {
                    put(lattice, record, this::error);
                } else if (windy) {
                    loose.add(record);
                }
            }
            roses.report(source);
            source.fact("points", count);
            source.fact("sectors", bands / Resources.VALUES_PER_SECTOR);
            source.fact("height_m", first.get(3));
            source.fact("first_x_y_z_height", first);
            if (lattice == null) {
                addLoose(loose);
            } else {
                noteGaps(count, lattice);
                addGrid(lattice);
            }
            Roses.referToGridNorth(park);
            return park;
        }

        private String nextLine() throws IOException {
            String line = lines.readLine();
            while (line != null && (line.isBlank() || line.strip().equals("\u001A"))) {
                line = lines.readLine();
            }
            return line;
        }

        private WaspRecord record(String line) {
            WaspRecord record = WaspRecord.parse(line)
                    .orElseThrow(() -> error("this is not a whole record of a WAsP resource file"));
            if (bands != 0 && record.sectors().length != bands) {
                throw error("this record has another number of sectors than the first");
            }
            if (!Shapes.isOnEarth(record.position()) || !(record.heightM() >= 1 && record.heightM() <= 1000)) {
                throw error("this record needs a place on the map, and a height from 1 to 1,000 m");
            }
            bands = record.sectors().length;
            return record;
        }

        private void put(Lattice lattice, WaspRecord record, Function<String, InputException> error) {
            int node = lattice.node(record.position());
            if (node < 0) {
                throw error.apply(Text.place(record.position()) + " is not a node of the grid in the header");
            }
            if (!valuesOfHeight.containsKey(record.heightM())
                    && (valuesOfHeight.size() + 1L) * lattice.nodes() * bands > Grids.MOST_VALUES) {
                throw error.apply("the grid has more than the limit of " + Text.count(Grids.MOST_VALUES, "value"));
            }
            groundM = groundM == null ? lattice.blank(1) : groundM;
            groundM[node] = (float) record.groundM();
            float[] values = valuesOfHeight.computeIfAbsent(record.heightM(), key -> lattice.blank(bands));
            System.arraycopy(record.sectors(), 0, values, node * bands, bands);
        }

        private void noteGaps(long records, Lattice lattice) {
            if (records < lattice.nodes()) {
                source.note("it has " + Text.count(records, "record") + " for " + Text.count(lattice.nodes(), "node")
                        + "; the others have no data");
            }
        }

        private void addGrid(Lattice lattice) {
            ResourceGrid resource = ParkFactory.eINSTANCE.createResourceGrid();
            valuesOfHeight.forEach((heightM, values) -> {
                ResourceLayer layer = lattice.fill(ParkFactory.eINSTANCE.createResourceLayer(), values);
                layer.setHeightM(heightM);
                resource.getLayers().add(layer);
            });
            park.setWind(resource);
            if (IntStream.range(0, groundM.length).anyMatch(node -> Math.abs(groundM[node]) > 0)) {
                park.getSite().setElevation(lattice.fill(ParkFactory.eINSTANCE.createGrid(), groundM));
            }
        }

        private void addLoose(List<WaspRecord> records) {
            if (source.role().equals(Optional.of(Role.TURBINES))) {
                records.forEach(record -> park.getTurbines().add(turbine(record)));
            }
            Position place = records.get(0).position();
            if (records.stream().allMatch(record -> record.position().distanceM(place) <= Resources.SAME_PLACE_M)
                    && records.stream().map(WaspRecord::heightM).distinct().count() == records.size()) {
                Level.setAll(
                        park, Lists.map(records, each -> new Level(each.heightM(), Parks.rose(each.rose()), null)));
                source.fact(Origins.PLACE, List.of(place.x(), place.y()));
                source.note("it has one point, whose rose is used for the whole site");
                return;
            }

            latticeOf(records)
                    .ifPresentOrElse(
                            lattice -> {
                                records.forEach(record ->
                                        put(lattice, record, cause -> new InputException(source.file(), cause)));
                                addGrid(lattice);
                            },
                            () -> addScattered(records));
        }

        private void addScattered(List<WaspRecord> records) {
            if (records.size() > MOST_SCATTERED) {
                throw new InputException(
                        source.file(),
                        "it has more than the limit of " + Text.count(MOST_SCATTERED, "point")
                                + " that do not form a grid");
            }
            ResourcePoints points = ParkFactory.eINSTANCE.createResourcePoints();
            for (WaspRecord record : records) {
                ResourcePoint point = Parks.place(ParkFactory.eINSTANCE.createResourcePoint(), record.position());
                point.setHeightM(record.heightM());
                point.setRose(Parks.rose(record.rose()));
                points.getPoints().add(point);
            }
            park.setWind(points);
            source.note("its points form no grid, so the wind is known within " + Text.plain(TerrainRules.SPOT_REACH_M)
                    + " m of each");
        }

        /** Present if the points fill at least a quarter of an even grid, at each of their heights. */
        private Optional<Lattice> latticeOf(List<WaspRecord> records) {
            double[] xs = axis(records, Position::x);
            double[] ys = axis(records, Position::y);
            long heights = records.stream().map(WaspRecord::heightM).distinct().count();
            if (xs.length < 2 || ys.length < 2 || records.size() < Math.max(4, xs.length / 4.0 * ys.length) * heights) {
                return Optional.empty();
            }
            double stepEastM = (xs[xs.length - 1] - xs[0]) / (xs.length - 1);
            double stepNorthM = (ys[ys.length - 1] - ys[0]) / (ys.length - 1);
            Lattice lattice = Lattice.checked(
                    source.file(), new Position(xs[0], ys[0]), stepEastM, stepNorthM, xs.length, ys.length, bands);
            return Optional.of(lattice)
                    .filter(any -> records.stream().allMatch(each -> lattice.node(each.position()) >= 0));
        }

        private static double[] axis(List<WaspRecord> records, ToDoubleFunction<Position> coordinate) {
            Stream<Position> places = records.stream().map(WaspRecord::position);
            return places.mapToDouble(coordinate).distinct().sorted().toArray();
        }

        private static Turbine turbine(WaspRecord record) {
            Turbine turbine = Parks.place(ParkFactory.eINSTANCE.createTurbine(), record.position());
            turbine.setName(record.name().isEmpty() ? null : record.name());
            turbine.setHubHeightM(record.heightM());
            return turbine;
        }

        private InputException error(String cause) {
            return new InputException(source.file(), lines.getLineNumber(), cause);
        }
    }
}
