package org.cierzo.report.map;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleToIntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.report.draw.AwtPen;
import org.cierzo.report.draw.ColourScale;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;
import org.cierzo.report.draw.SvgPen;

/** Everything that one frame of a map shows. The editor's figures and the exported pictures both draw from it. */
public final class MapScene {
    private static final int WIDEST_THUMBNAIL_PX = 280;

    public static final int SELECTION = Colours.faded(Colours.SKY_BLUE, 0.75);

    /** What lies on the map beside the park itself. The rasters are those of layers; the proposal is a layout that has not been applied. */
    public record Extras(
            Findings findings,
            Optional<Evaluation> evaluation,
            Overlays overlays,
            Optional<Backdrop> backdrop,
            List<MapRaster> pictures,
            List<Shade> rasters,
            List<Position> proposal) {
        /** For a map without pictures or shading. */
        public Extras(Findings findings, Optional<Evaluation> evaluation, Optional<Backdrop> backdrop) {
            this(findings, evaluation, Overlays.NONE, backdrop, List.of(), List.of(), List.of());
        }

        /** From the bottom up. */
        Stream<Shade> shades() {
            return Stream.concat(overlays.shade().stream(), rasters.stream());
        }
    }

    private final ParkSnapshot park;
    private final MapStyle style;
    private final MapViewport viewport;
    private final Extras extras;
    private final Set<String> selectedIds;
    private final Set<String> breakingIds;
    private final Map<String, Double> valueOfTurbine = new HashMap<>();
    private final Optional<ColourScale> turbineScale;
    private final MapLayers layers;
    private final Map<Contribution<MapLayer>, List<MapSymbol>> symbolsOfLayer;
    private final List<MapSymbol> symbols;
    private final CableInks cables;

    public MapScene(ParkSnapshot park, MapStyle style, MapViewport viewport, Extras extras, Set<String> selectedIds) {
        this(park, style, viewport, extras, selectedIds, peersOf(extras));
    }

    /** The colours span the turbines of all the peers, so that maps side by side can be compared. */
    public MapScene(
            ParkSnapshot park,
            MapStyle style,
            MapViewport viewport,
            Extras extras,
            Set<String> selectedIds,
            List<Evaluation> peers) {
        this.park = park;
        this.style = style;
        this.viewport = viewport;
        this.extras = extras;
        this.selectedIds = selectedIds;
        breakingIds = extras.findings().breakingIds();
        cables = new CableInks(extras.evaluation().flatMap(Evaluation::network).or(extras.findings()::network));
        layers = new MapLayers(style);
        symbolsOfLayer = layers.symbols(park);
        symbols = symbolsOfLayer.values().stream().flatMap(List::stream).toList();

        boolean byLoss = style.colouring() == MapStyle.Colouring.WAKE_LOSS;
        ToDoubleFunction<Evaluation.TurbineYield> value = own -> byLoss ? own.wakeLossPercent() : own.aepMwh();
        if (style.colouring() != MapStyle.Colouring.NOTHING && style.shows(MapLayer.TURBINES)) {
            ownYields(peersOf(extras))
                    .forEach(own -> valueOfTurbine.put(own.turbine().id(), value.applyAsDouble(own)));
        }
        DoubleSummaryStatistics range = ownYields(peers).mapToDouble(value).summaryStatistics();
        String title = byLoss ? "Wake loss (%)" : "Energy (MWh a year)";
        // Under both colourings, yellow is the best turbine.
        DoubleToIntFunction ramp = share -> Colours.viridis(byLoss ? 1 - share : share);
        ColourScale scale = new ColourScale(title, range.getMin(), range.getMax(), ramp);
        turbineScale = valueOfTurbine.isEmpty() ? Optional.empty() : Optional.of(scale);
    }

    /** Around all the elements; for a park without any, around its grids or pictures, or else a few km at the origin. */
    public static Box extent(ParkSnapshot park, List<MapRaster> pictures) {
        return new MapLayers(MapStyle.initial())
                .symbols(park).values().stream()
                        .flatMap(List::stream)
                        .flatMap(symbol -> symbol.box().stream())
                        .filter(box -> box.corners().stream().allMatch(Shapes::isOnEarth))
                        .reduce(Box::union)
                        .or(() -> ground(park))
                        .or(() -> pictures.stream().map(MapRaster::box).reduce(Box::union))
                        .orElse(new Box(0, 0, 5000, 4000));
    }

    static Optional<Box> boundary(ParkSnapshot park) {
        return park.site().parcels().stream()
                .flatMap(parcel -> Box.of(parcel.shape()).stream())
                .reduce(Box::union);
    }

    /** Of all but the neighbours. */
    public static Stream<Evaluation.TurbineYield> ownYields(List<Evaluation> evaluations) {
        return evaluations.stream()
                .flatMap(each -> each.turbines().stream())
                .filter(result -> !result.turbine().neighbour());
    }

    private static List<Evaluation> peersOf(Extras extras) {
        return extras.evaluation().stream().toList();
    }

    private static Optional<Box> ground(ParkSnapshot park) {
        Stream<GridData> resource = park.wind().orElse(null) instanceof WindData.Resource grids
                ? grids.layers().stream().map(WindData.Layer::grid)
                : Stream.empty();
        return Stream.concat(resource, park.site().terrain().elevation().stream())
                .findFirst()
                .map(Grids::box);
    }

    /** On a thumbnail, the north arrow and the scale bar would cover the turbines. */
    public static boolean hasMargins(int widthPx) {
        return widthPx >= WIDEST_THUMBNAIL_PX;
    }

    public ParkSnapshot park() {
        return park;
    }

    public MapStyle style() {
        return style;
    }

    public MapViewport viewport() {
        return viewport;
    }

    public Extras extras() {
        return extras;
    }

    /** The elements of the layers that are shown, from the bottom up. */
    public List<MapSymbol> symbols() {
        return symbols;
    }

    /** Draws what lies under the elements. */
    public void paintBelow(MapPen pen) {
        pen.pen()
                .fill(
                        new Pen.Frame(0, 0, viewport.widthPx(), viewport.heightPx()),
                        hasPlainGround() && !park.site().parcels().isEmpty() ? Colours.GROUND : Colours.WHITE);
        if (style.shows(MapLayer.PICTURES)) {
            extras.pictures().forEach(pen::raster);
        }
        extras.backdrop().ifPresent(backdrop -> pen.raster(backdrop.raster()));
        extras.shades().forEach(shade -> pen.raster(shade.raster()));
        layers.paint(layer -> layer.paintBelow(pen, this));
    }

    /** Draws what lies over the elements. */
    public void paintAbove(MapPen pen) {

        MapMarks.paint(pen, this);
        layers.paint(layer -> layer.paintAbove(pen, this));
        if (hasMargins(viewport.widthPx())) {
            MapMargins.paint(pen.pen(), this);
        }
        MapMargins.paintFailures(pen.pen(), layers.failures());
    }

    public void paint(Pen pen) {
        MapPen mapPen = new MapPen(pen, viewport);
        paintBelow(mapPen);
        symbols.forEach(symbol -> symbol.paint(mapPen, this));
        paintAbove(mapPen);
    }

    /** As SVG if the file's name ends so, and otherwise as PNG. The density is that of {@link AwtPen#draw}. */
    public byte[] picture(Path file, int density) {
        return Text.lower(file.toString()).endsWith(".svg")
                ? SvgPen.draw(viewport.widthPx(), viewport.heightPx(), this::paint)
                : AwtPen.draw(viewport.widthPx(), viewport.heightPx(), density, this::paint)
                        .png();
    }

    Map<Contribution<MapLayer>, List<MapSymbol>> symbolsOfLayer() {
        return symbolsOfLayer;
    }

    CableInks cables() {
        return cables;
    }

    public boolean isSelected(String id) {
        return selectedIds.contains(id);
    }

    public boolean isBreaking(String id) {
        return breakingIds.contains(id);
    }

    List<List<Position>> setback(String zoneId) {
        return extras.findings().setbacks().getOrDefault(zoneId, List.of());
    }

    /** False if filling the parcels would hide something. */
    boolean hasPlainGround() {
        return extras.shades().findAny().isEmpty()
                && extras.backdrop().isEmpty()
                && !style.shows(MapLayer.GRID)
                && (extras.pictures().isEmpty() || !style.shows(MapLayer.PICTURES));
    }

    Optional<ColourScale> turbineScale() {
        return turbineScale;
    }

    int colourOf(TurbineData turbine) {
        Double value = valueOfTurbine.get(turbine.id());
        if (turbine.neighbour()) {
            return Colours.FAINT;
        }
        return value == null ? Colours.WHITE : turbineScale.orElseThrow().argb(value);
    }
}
