package org.cierzo.io.internal.grid;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.crs.GeoKeys;
import org.cierzo.core.crs.LengthUnits;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.WindChecks;
import org.cierzo.model.Grid;
import org.cierzo.model.Park;

/** Reads a grid of elevation or roughness, or WAsP's set of grids for each sector. The file's name says which. */
public record GridImporter(Settings settings) implements Importer {
    private static final double LOWEST_GROUND_M = -11_000;
    private static final double HIGHEST_GROUND_M = 9000;

    /** Programs write these for no data, and often do not say so. */
    private static final float[] USUAL_MARKS = {-9999, -32_767, -32_768, -99_999};

    /** What else WAsP exports beside the grids that Cierzo uses. */
    private static final String OTHER_QUANTITIES =
            ".*\\b(speed|power|turn|inclination|turbulence|rix|ruggedness|aep|roughness change)\\b.*";

    private static final String ROUGHNESS = ".*\\b(rough\\w*|z 0|rauh?igkeit\\w*|rugosi\\w*)\\b.*";
    private static final String ELEVATION =
            ".*\\b(elev\\w*|dem|dtm|dgm|mdt|mnt|srtm|terrain|orography|height|altitude)\\b.*";

    @Override
    public boolean accepts(ImportSource source) throws IOException {
        boolean asked = source.role()
                .filter(role -> role == Role.ELEVATION || role == Role.ROUGHNESS)
                .isPresent();
        return !GeoTiff.isTiff(source.file())
                || source.role().filter(Role.PICTURE::equals).isEmpty() && GeoTiff.holdsNumbers(source.file(), asked);
    }

    @Override
    public Park read(ImportSource source) throws IOException {
        boolean tiff = GeoTiff.isTiff(source.file());
        SideFiles beside = new SideFiles(source.file()).readWith(source);
        Raster raster = tiff ? GeoTiff.raster(source, beside) : Raster.read(source.file());
        beside.mask(raster.lattice()).ifPresent(raster::hide);
        BandLabels labels = beside.labels().or(tiff ? GeoTiff.labels(source.file()) : BandLabels.NONE);
        Optional<GeoKeys> keys = tiff ? Optional.of(GeoTiff.keys(source.file())) : Optional.empty();
        Optional<String> system = beside.system().or(() -> keys.flatMap(GeoKeys::system));
        Park park = Parks.empty();
        park.setCrs(system.orElse(null));
        String name = SectorGrids.words(source.file());
        Optional<Role> given = source.role().filter(role -> role == Role.ELEVATION || role == Role.ROUGHNESS);
        if (given.isEmpty() && !tiff && SectorGrids.isMember(source.file())) {
            describe(raster, source);
            park.setWind(SectorGrids.read(source));
        } else if (given.isEmpty() && name.matches(OTHER_QUANTITIES)) {
            convert(raster, labels, 1, source);
            source.note("it is left out, since its name is not that of a grid that Cierzo uses");
        } else if (given.map(Role.ROUGHNESS::equals).orElse(name.matches(ROUGHNESS))) {
            convert(raster, labels, labels.unit().flatMap(LengthUnits::metres).orElse(1.0), source);
            park.getSite().setRoughness(within(raster, source, "a roughness length", 0, WindChecks.ROUGHEST_M));
        } else {
            Optional<Double> keyed = keys.flatMap(GeoKeys::heightUnitM);
            convert(raster, labels, new HeightUnits(source, settings).metres(labels.unit(), keyed, system), source);
            park.getSite().setElevation(within(raster, source, "an elevation", LOWEST_GROUND_M, HIGHEST_GROUND_M));
            if (given.isEmpty() && !name.matches(ELEVATION)) {
                source.note("nothing says what the grid holds, so it is read as elevation");
            }
        }
        return park;
    }

    /** Turns the stored numbers into metres, and states the facts of the result. */
    private static void convert(Raster raster, BandLabels labels, double unitM, ImportSource source) {
        float blank = labels.noData().orElse(Double.NaN).floatValue();
        double scale = labels.scale().orElse(1.0);
        double offset = labels.offset().orElse(0.0);
        float[] values = raster.values();
        int unmarked = 0;
        for (int node = 0; node < values.length; node++) {
            float value = values[node];
            boolean usual = value != blank && scale == 1 && isUsualMark(value);
            unmarked += usual ? 1 : 0;
            values[node] = usual || value == blank || !(Math.abs(value) < 1e30)
                    ? Float.NaN
                    : (float) ((offset + scale * value) * unitM);
        }
        if (unmarked > 0) {
            source.note("a usual mark of no data, such as -9999, is taken as that in " + Text.count(unmarked, "cell"));
        }
        describe(raster, source);
    }

    private static boolean isUsualMark(float value) {
        for (float mark : USUAL_MARKS) {
            if (value == mark) {
                return true;
            }
        }
        return false;
    }

    private static Grid within(Raster raster, ImportSource source, String quantity, double leastM, double greatestM) {
        boolean any = false;
        for (int node = 0; node < raster.values().length; node++) {
            float value = raster.values()[node];
            any |= !Float.isNaN(value);
            if (value < leastM || value > greatestM) {
                throw new InputException(
                        source.file(),
                        Text.rounded(value, 6) + " at "
                                + Text.place(raster.lattice().place(node)) + " cannot be " + quantity + " in metres");
            }
        }
        if (!any) {
            throw new InputException(source.file(), "the grid has no data");
        }
        return raster.grid();
    }

    private static void describe(Raster raster, ImportSource source) {
        Lattice lattice = raster.lattice();
        DoubleSummaryStatistics values = IntStream.range(0, lattice.nodes())
                .mapToDouble(node -> raster.values()[node])
                .filter(Double::isFinite)
                .summaryStatistics();
        Position northWest = lattice.place(lattice.nodes() - lattice.columns());
        source.fact("columns", lattice.columns());
        source.fact("rows", lattice.rows());
        source.fact("north_west_cell_centre", List.of(northWest.x(), northWest.y()));
        source.fact("cell", List.of(lattice.stepEastM(), lattice.stepNorthM()));
        source.fact("missing", lattice.nodes() - values.getCount());
        if (values.getCount() > 0) {
            // The grid holds floats, whose further digits mean nothing.
            source.fact("min", Double.valueOf(Float.toString((float) values.getMin())));
            source.fact("max", Double.valueOf(Float.toString((float) values.getMax())));
            source.fact("mean", values.getAverage());
        }
    }
}
