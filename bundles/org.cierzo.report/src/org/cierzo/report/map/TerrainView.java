package org.cierzo.report.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Clipping;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.math.Bearings;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.text.Text;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;
import org.cierzo.report.draw.Picture;

/** A park's terrain from any side, with its turbines, roads and lines. The projection is parallel, and far things are drawn first. */
public record TerrainView(ParkSnapshot park, Camera camera) {
    /** Along the longer side. */
    private static final int CELLS = 80;

    private static final double MARGIN_PX = 14;

    /**
     * @param fromDeg the bearing that the viewer stands at
     * @param tiltDeg 90 looks straight down
     * @param stretch of all heights
     */
    public record Camera(double fromDeg, double tiltDeg, double stretch) {
        public static final Camera USUAL = new Camera(225, 30, 2);

        public Camera turned(double byDeg, double upDeg) {
            return new Camera(Bearings.normal(fromDeg + byDeg), Math.max(5, Math.min(90, tiltDeg + upDeg)), stretch);
        }
    }

    /** Something to draw, and how near it is to the viewer. */
    private record Piece(double nearM, Runnable draw) {}

    public Picture picture() {
        return Picture.of((pen, widthPx, heightPx) -> new Scene(this, pen, widthPx, heightPx).paint());
    }

    private static final class Scene {
        private final ParkSnapshot park;
        private final Camera camera;
        private final Pen pen;
        private final Box box;
        private final double cellM;
        private final Optional<GridData> elevation;
        private final DoubleSummaryStatistics heights;
        private final double sine;
        private final double cosine;
        private final double pxPerM;
        private final double middleX;
        private final double middleY;
        private final List<Piece> pieces = new ArrayList<>();

        Scene(TerrainView view, Pen pen, int widthPx, int heightPx) {
            park = view.park();
            camera = view.camera();
            this.pen = pen;
            Box extent = MapScene.extent(park, List.of());
            box = extent.widened(0.02 * Math.max(extent.widthM(), extent.heightM()) + 100);
            cellM = Math.max(box.widthM(), box.heightM()) / CELLS;
            elevation = park.site().terrain().elevation();
            heights = IntStream.range(0, CELLS * CELLS)
                    .mapToDouble(i -> groundM(new Position(
                            box.westM() + box.widthM() * (i % CELLS) / CELLS,
                            box.southM() + box.heightM() * Math.floorDiv(i, CELLS) / CELLS)))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            if (heights.getCount() == 0) {
                heights.accept(0);
            }
            sine = Math.sin(Math.toRadians(camera.fromDeg()));
            cosine = Math.cos(Math.toRadians(camera.fromDeg()));
            // The scale is the same from every side, so that the picture does not pump as it turns.
            double diagonalM = Math.hypot(box.widthM(), box.heightM());
            double tilt = Math.toRadians(camera.tiltDeg());
            double tallM = camera.stretch() * (heights.getMax() - heights.getMin() + 200) * Math.cos(tilt);
            double byWidth = (widthPx - 2 * MARGIN_PX) / diagonalM;
            double byHeight = (heightPx - 2 * MARGIN_PX) / (diagonalM * Math.sin(tilt) + tallM);
            pxPerM = Math.max(1e-9, Math.min(byWidth, byHeight));
            middleX = widthPx / 2.0;
            middleY = heightPx / 2.0 + pxPerM * tallM / 2;
        }

        void paint() {
            int columns = (int) Math.ceil(box.widthM() / cellM - 1e-9);
            IntStream.range(0, columns * (int) Math.ceil(box.heightM() / cellM - 1e-9))
                    .forEach(cell -> addCell(new Position(
                            box.westM() + cell % columns * cellM,
                            box.southM() + Math.floorDiv(cell, columns) * cellM)));
            park.site().parcels().forEach(parcel -> addRings(parcel.shape(), Colours.BLUE));
            park.site().forbiddenZones().forEach(zone -> addRings(zone.area().shape(), Colours.ORANGE));
            InfrastructureData built = park.infrastructure();
            built.cables().forEach(cable -> addLine(cable.path(), Pen.Ink.solid(Colours.GREEN, 1)));
            built.roads().forEach(road -> addLine(road.line().vertices(), ElementLayers.ROAD));
            built.tracks().forEach(track -> addLine(track.line().vertices(), ElementLayers.TRACK));
            built.hvLines().forEach(hv -> addLine(hv.line().vertices(), Pen.Ink.solid(Colours.PURPLE, 2)));
            for (InfrastructureData.Substation substation : built.substations()) {
                double[] at = pixel(substation.position(), 0);
                addAt(substation.position(), () -> PointSymbol.paintSquare(pen, at[0], at[1], Colours.PURPLE));
            }
            park.turbines().forEach(turbine -> addAt(turbine.position(), () -> paint(turbine)));
            pieces.sort(Comparator.comparingDouble(Piece::nearM));
            pieces.forEach(piece -> piece.draw().run());
            String angles = Text.format("From %.0f°, %.0f° above.", camera.fromDeg(), camera.tiltDeg());
            String caption = angles + " Heights × " + Text.rounded(camera.stretch(), 2) + ".";
            pen.text(caption, MARGIN_PX, MARGIN_PX, Colours.TEXT);
        }

        private void addCell(Position southWest) {
            List<Position> corners =
                    new Box(southWest.x(), southWest.y(), southWest.x() + cellM, southWest.y() + cellM).corners();
            Position centre = Plane.centroid(corners);
            double[] points = pixels(corners);
            // Lit from the north-west, as maps are.
            double facing =
                    (heightM(Plane.towards(centre, 135, cellM / 2)) - heightM(Plane.towards(centre, 315, cellM / 2)))
                            / cellM;
            double opacity = Math.min(0.45, 0.5 * camera.stretch() * Math.abs(facing));
            int light = Colours.faded(facing > 0 ? Colours.WHITE : Colours.TEXT, opacity);
            double spanM = Math.max(1, heights.getMax() - heights.getMin());
            int argb = Colours.over(light, Colours.earth(0.15 + 0.7 * (heightM(centre) - heights.getMin()) / spanM));
            pieces.add(new Piece(nearM(centre), () -> {
                pen.fill(List.of(points), argb);
                pen.stroke(points, true, Pen.Ink.solid(argb, 1));
            }));
        }

        private void addRings(ShapeData shape, int argb) {
            if (Shapes.flaw(shape).isEmpty()) {
                Shapes.widened(shape, 0.01).forEach(ring -> addLine(Plane.closed(ring), Pen.Ink.solid(argb, 1)));
            }
        }

        private void addLine(List<Position> line, Pen.Ink ink) {
            for (List<Position> inside : Clipping.line(line, box)) {
                for (int i = 1; i < inside.size(); i++) {
                    int steps = 1 + (int) (inside.get(i - 1).distanceM(inside.get(i)) / cellM);
                    for (int step = 0; step < steps; step++) {
                        Position from = Plane.between(inside.get(i - 1), inside.get(i), (double) step / steps);
                        Position to = Plane.between(inside.get(i - 1), inside.get(i), (step + 1.0) / steps);
                        addAt(from, () -> pen.stroke(pixels(List.of(from, to)), false, ink));
                    }
                }
            }
        }

        /** It goes before the cells that it stands on. */
        private void addAt(Position place, Runnable draw) {
            pieces.add(new Piece(nearM(place) + 2 * cellM, draw));
        }

        private double[] pixels(List<Position> onGround) {
            return onGround.stream()
                    .flatMapToDouble(place -> DoubleStream.of(pixel(place, 0)))
                    .toArray();
        }

        private void paint(TurbineData turbine) {
            double[] foot = pixel(turbine.position(), 0);
            double[] hub = pixel(turbine.position(), turbine.hubHeightM());
            double bladePx = Math.max(3, pxPerM * camera.stretch() * turbine.rotorDiameterM() / 2);
            Pen.Ink ink = Pen.Ink.solid(turbine.neighbour() ? Colours.GREY : Colours.TEXT, 1);
            pen.stroke(new double[] {foot[0], foot[1], hub[0], hub[1]}, false, Pen.Ink.solid(ink.argb(), 2));
            for (int bladeDeg = 0; bladeDeg < 360; bladeDeg += 120) {
                double tipX = hub[0] + bladePx * Math.sin(Math.toRadians(bladeDeg));
                double tipY = hub[1] - bladePx * Math.cos(Math.toRadians(bladeDeg));
                pen.stroke(new double[] {hub[0], hub[1], tipX, tipY}, false, ink);
            }
        }

        private double[] pixel(Position place, double aboveM) {
            double rightM = (place.y() - box.centre().y()) * sine
                    - (place.x() - box.centre().x()) * cosine;
            double upM = camera.stretch() * (heightM(place) + aboveM - heights.getMin());
            double tilt = Math.toRadians(camera.tiltDeg());
            return new double[] {
                middleX + pxPerM * rightM, middleY + pxPerM * (nearM(place) * Math.sin(tilt) - upM * Math.cos(tilt))
            };
        }

        private double nearM(Position place) {
            return (place.x() - box.centre().x()) * sine
                    + (place.y() - box.centre().y()) * cosine;
        }

        private double heightM(Position place) {
            double groundM = groundM(place);
            return Double.isNaN(groundM) ? heights.getMin() : groundM;
        }

        private double groundM(Position place) {
            return elevation
                    .map(grid -> Grids.at(grid, Grids.box(grid).nearest(place)))
                    .orElse(0.0);
        }
    }
}
