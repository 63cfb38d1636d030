package org.cierzo.report.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Clipping;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.io.ParkExport;
import org.cierzo.model.Park;
import org.cierzo.report.draw.Bitmap;
import org.cierzo.report.map.MapRaster;
import org.cierzo.report.map.MapViewport;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;

class MapPicturesTest {
    @TempDir
    Path folder;

    @RepeatedTest(10)
    void aZoomKeepsThePlaceUnderTheCursorAtMapCoordinates(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        MapViewport viewport = new MapViewport(new Position(500_000, 6_000_000), 10, 900, 600);
        double x = random.nextInt(900);
        double y = random.nextInt(600);
        Position place = viewport.place(x, y);

        for (int i = 0; i < 200; i++) {
            viewport = viewport.zoomed(random.nextDouble(0.6, 1.8), x, y);
        }

        assertEquals(0, viewport.place(x, y).distanceM(place), 1e-6);
        assertTrue(viewport.y(new Position(place.x(), place.y() + 1)) < y, "north is up");
    }

    @RepeatedTest(10)
    void clippingKeepsWhatIsInside(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        List<Position> ring = TestParks.positions(random.doubles(14, -300, 300).toArray());
        Box box = new Box(-100, -80, 120, 90);

        List<Position> clipped = Clipping.ring(ring, box);
        List<List<Position>> stretches = Clipping.line(ring, box);

        for (int i = 0; i < 200; i++) {
            Position inside = new Position(random.nextDouble(-100, 120), random.nextDouble(-80, 90));
            assertEquals(Plane.isInside(inside, ring), Plane.isInside(inside, clipped));
            int side = random.nextInt(ring.size() - 1);
            Position onLine = Plane.between(ring.get(side), ring.get(side + 1), random.nextDouble());
            assertEquals(
                    box.contains(onLine),
                    stretches.stream().anyMatch(stretch -> Plane.distanceM(onLine, stretch) < 1e-9));
        }
    }

    @Test
    void namesStayTextInSvg() throws Exception {
        Park park = TestParks.at(0, 0, 1000, 1000);
        park.getTurbines().get(0).setName("<b>T1</b> & co");

        NodeList texts = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(export(park, "map.svg").toFile())
                .getElementsByTagName("text");

        assertTrue(IntStream.range(0, texts.getLength())
                .anyMatch(i -> texts.item(i).getTextContent().equals("<b>T1</b> & co")));
    }

    /** The picture is red but for its first quarter, which is blue; the second world file turns it by 90 degrees. */
    @ParameterizedTest
    @CsvSource({
        "10 0 0 -10 500005 6000995, 500250, 6000750, 500750, 6000750",
        "0 -10 -10 0 500995 6000995, 500750, 6000750, 500250, 6000750"
    })
    void aPictureLiesWhereItsWorldFilePutsIt(String world, double blueX, double blueY, double redX, double redY)
            throws IOException {
        Path png = Files.write(
                folder.resolve("aerial.png"),
                Bitmap.of(
                                100,
                                100,
                                IntStream.range(0, 10_000)
                                        .map(i -> i % 100 < 50 && i < 5000 ? 0xFF0000FF : 0xFFFF0000)
                                        .toArray())
                        .png());
        TestFiles.write(folder.resolve("aerial.pgw"), world.replace(" ", "\r\n"));
        Park park = TestParks.imported(Map.of(), png);
        park.getSite().getPictures().get(0).setOpacity(1);

        BufferedImage map = ImageIO.read(export(park, "map.png").toFile());

        Box square = new Box(500_000, 6_000_000, 501_000, 6_001_000);
        assertEquals(
                square,
                MapRaster.of(Snapshots.of(park).site().pictures().get(0)).box());
        MapViewport viewport = MapViewport.fitting(square, map.getWidth(), map.getHeight());
        ToIntFunction<Position> colour = place -> map.getRGB((int) viewport.x(place), (int) viewport.y(place));
        assertEquals(0xFF0000FF, colour.applyAsInt(new Position(blueX, blueY)));
        assertEquals(0xFFFF0000, colour.applyAsInt(new Position(redX, redY)));
    }

    @Test
    void aPictureWithoutAPlaceIsRefused() throws IOException {
        Path png = Files.write(
                folder.resolve("aerial.png"), Bitmap.of(1, 1, new int[1]).png());

        Checks.assertRefused(() -> TestParks.imported(Map.of(), png), "aerial.pgw");
        TestFiles.write(folder.resolve("aerial.pgw"), "0.0001\n0\n0\n-0.0001\n7.8\n55.5\n");
        // A ten-thousandth of a degree of latitude is 11.13 m there.
        assertEquals(
                -11.13,
                TestParks.imported(Map.of(), png).getSite().getPictures().get(0).getNorthPerRowM(),
                0.01);
        TestFiles.write(png, "no picture");
        Checks.assertRefused(() -> TestParks.imported(Map.of(), png), "is not a PNG");
    }

    private Path export(Park park, String name) {
        ParkExport.write(Snapshots.of(park), folder.resolve(name), TestParks.CATALOG, Workers.SINGLE);
        return folder.resolve(name);
    }
}
