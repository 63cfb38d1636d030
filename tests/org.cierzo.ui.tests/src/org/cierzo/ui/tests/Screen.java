package org.cierzo.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.park.Position;
import org.cierzo.report.map.MapViewport;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.widgets.PictureCanvas;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;

/** Finds things on the screen by what a user would read there, and waits for them to appear. */
final class Screen {
    private Screen() {}

    /** Of a place on the map. */
    static Point pixel(double x, double y) {
        return Bench.get(() -> {
            MapViewport viewport = Bench.map().viewport();
            Position place = new Position(x, y);
            assertTrue(viewport.visible().contains(place), () -> place + " is not in view");
            return Bench.map().canvas().toDisplay((int) Math.round(viewport.x(place)), (int)
                    Math.round(viewport.y(place)));
        });
    }

    static Point tool(String label) {
        return find(label, () -> {
            PaletteViewer palette = Bench.map().getEditDomain().getPaletteViewer();
            Map<?, ?> parts = palette.getEditPartRegistry();
            return parts.entrySet().stream()
                    .filter(entry -> entry.getKey() instanceof ToolEntry tool
                            && tool.getLabel().equals(label))
                    .map(entry -> ((GraphicalEditPart) entry.getValue())
                            .getFigure()
                            .getBounds()
                            .getCenter())
                    .map(centre -> palette.getControl().toDisplay(centre.x, centre.y));
        });
    }

    /** Of the handle that was added last, which is the grip of a selection that can be turned. */
    static Point grip() {
        return Bench.get(() -> {
            List<?> handles = LayerManager.Helper.find(Bench.map().getContents())
                    .getLayer(LayerConstants.HANDLE_LAYER)
                    .getChildren();
            var centre = ((IFigure) handles.get(handles.size() - 1)).getBounds().getCenter();
            return Bench.map().canvas().toDisplay(centre.x, centre.y);
        });
    }

    static Point button(String start) {
        return find(
                start,
                () -> visible(Button.class)
                        .filter(button -> button.isEnabled()
                                && button.getText().replace("&", "").startsWith(start))
                        .map(Screen::centre));
    }

    static Point tab(String title) {
        return find(
                title,
                () -> visible(CTabFolder.class)
                        .flatMap(folder -> Arrays.stream(folder.getItems()))
                        .filter(item -> item.getText().equals(title))
                        .map(item -> centre(item.getParent(), item.getBounds())));
    }

    /** Of the control that follows a label. */
    static Point field(String label) {
        return find(
                label,
                () -> visible(Label.class)
                        .filter(each -> each.getText().equals(label))
                        .map(each -> {
                            List<Control> siblings = List.of(each.getParent().getChildren());
                            Control control = siblings.get(siblings.indexOf(each) + 1);
                            return control instanceof Button
                                    ? control.toDisplay(8, control.getSize().y / 2)
                                    : centre(control);
                        }));
    }

    /** In the first table that has such a column. */
    static Point cell(String title, int row) {
        return find(
                title,
                () -> visible(Table.class)
                        .flatMap(table -> IntStream.range(0, table.getColumnCount())
                                .filter(column ->
                                        table.getColumn(column).getText().equals(title) && row < table.getItemCount())
                                .mapToObj(column ->
                                        centre(table, table.getItem(row).getBounds(column)))));
    }

    /** All the labels and table cells that can be read, for the UI thread. */
    static String text() {
        Stream<String> cells = visible(Table.class)
                .flatMap(table -> Arrays.stream(table.getItems())
                        .limit(20)
                        .flatMap(item ->
                                IntStream.range(0, table.getColumnCount()).mapToObj(item::getText)));
        return Stream.of(
                        visible(Label.class).map(Label::getText),
                        visible(CLabel.class).map(CLabel::getText),
                        cells)
                .flatMap(texts -> texts)
                .collect(Collectors.joining("\n"));
    }

    /** What each picture on the screen has been drawn from. For the UI thread. */
    static Stream<Object> pictures() {
        return visible(Canvas.class)
                .map(Control::getData)
                .filter(PictureCanvas.class::isInstance)
                .flatMap(picture -> ((PictureCanvas) picture).shown().stream());
    }

    /** The middle of the picture that is drawn from such a subject. */
    static Point picture(Predicate<Object> subject) {
        return find(
                "a picture",
                () -> visible(Canvas.class)
                        .filter(canvas -> canvas.getData() instanceof PictureCanvas picture
                                && picture.shown().filter(subject).isPresent())
                        .map(Screen::centre));
    }

    static void awaitText(String part) {
        Bench.await(part, () -> text().contains(part) ? part : text());
    }

    private static Point find(String what, Supplier<Stream<Point>> candidates) {

        Bench.await(what, () -> candidates.get().findFirst().map(found -> what).orElse("nothing like it"));
        return Bench.get(() -> candidates.get().findFirst().orElseThrow());
    }

    /** A dialog hides the window behind it. */
    private static <T> Stream<T> visible(Class<T> type) {
        Shell window = Documents.page().getWorkbenchWindow().getShell();
        Shell top = Arrays.stream(window.getShells())
                .filter(shell -> shell.isVisible() && !shell.getText().isEmpty())
                .reduce(window, (below, above) -> above);
        return descendants(top).filter(type::isInstance).map(type::cast);
    }

    private static Stream<Control> descendants(Control control) {
        Stream<Control> children =
                control instanceof Composite composite ? Arrays.stream(composite.getChildren()) : Stream.empty();
        return Stream.concat(
                Stream.of(control), children.filter(Control::isVisible).flatMap(Screen::descendants));
    }

    private static Point centre(Control control) {
        return control.toDisplay(control.getSize().x / 2, control.getSize().y / 2);
    }

    private static Point centre(Control parent, Rectangle bounds) {
        return parent.toDisplay(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
    }
}
