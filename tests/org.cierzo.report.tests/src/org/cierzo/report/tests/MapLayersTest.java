package org.cierzo.report.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import javax.imageio.ImageIO;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.io.ParkExport;
import org.cierzo.report.draw.ColourScale;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.map.Cells;
import org.cierzo.report.map.MapLayer;
import org.cierzo.report.map.MapSymbol;
import org.cierzo.report.map.MapViewport;
import org.cierzo.report.map.PointSymbol;
import org.cierzo.report.map.RasterLayer;
import org.cierzo.report.map.Shade;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.eclipse.core.runtime.IProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The layers are declared in this bundle's plugin.xml. */
public class MapLayersTest {
    private static final int GREEN = 0xFF00FF00;
    private static final int YELLOW = 0xFFFFFF00;
    private static final Position MAST = new Position(800, 200);

    @TempDir
    Path folder;

    /** A green mast, on ground that is yellow west of x = 500. */
    public static final class Masts implements RasterLayer {
        @Override
        public List<PointSymbol> symbols(ParkSnapshot park) {
            return List.of(new PointSymbol("mast-1", "M1", MAST, GREEN));
        }

        @Override
        public Optional<Shade> raster(Evaluation evaluation, MapViewport viewport, IProgressMonitor monitor) {
            Cells cells = Cells.over(viewport.visible(), 20);
            return Optional.of(new Shade(
                    cells.raster(cell -> cells.centre(cell).x() < 500 ? YELLOW : 0),
                    new ColourScale("Distance (m)", 0, 1, share -> YELLOW)));
        }
    }

    /** Throws. */
    public static final class Faulty implements MapLayer {
        @Override
        public List<MapSymbol> symbols(ParkSnapshot park) {
            throw new IllegalStateException("out of ink");
        }
    }

    @Test
    void aContributedLayerIsDrawnAndExplainedWhenAskedFor() throws IOException {
        BufferedImage map = ImageIO.read(export("map.png", "map.show=masts").toFile());
        MapViewport viewport = MapViewport.fitting(new Box(0, 0, 1000, 1000), map.getWidth(), map.getHeight());
        ToIntFunction<Position> colour = place -> map.getRGB((int) viewport.x(place), (int) viewport.y(place));

        assertEquals(GREEN, colour.applyAsInt(MAST));
        assertEquals(YELLOW, colour.applyAsInt(new Position(200, 800)));
        assertEquals(Colours.WHITE, colour.applyAsInt(new Position(800, 500)));
        Checks.assertContains(
                TestFiles.read(export("map.svg", "map.show=masts")), ">M1<", ">Met masts<", ">Distance (m)<");
        assertFalse(TestFiles.read(export("plain.svg", "map.show=grid")).contains("Met masts"));
    }

    @Test
    void aFaultyLayerIsNamedOnAMapThatShowsTheRest() {
        Checks.assertContains(
                TestFiles.read(export("map.svg", "map.show=faulty")),
                "of plug-in org.cierzo.report.tests failed",
                "out of ink",
                ">T1<");
    }

    @Test
    void anUnknownLayerIsRefused() {
        Checks.assertRefused(
                () -> export("map.svg", "map.hide=rivers"), "names no layer 'rivers'", "masts", "turbines");
    }

    private Path export(String name, String settings) {
        ParkSnapshot park = Snapshots.of(TestParks.set(TestParks.at(0, 0, 1000, 1000), settings));
        ParkExport.write(park, folder.resolve(name), TestParks.CATALOG, Workers.SINGLE);
        return folder.resolve(name);
    }
}
