package org.cierzo.ui.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.ViewState;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.PastedTables;
import org.cierzo.model.Cable;
import org.cierzo.model.Element;
import org.cierzo.model.MapElement;
import org.cierzo.model.Park;
import org.cierzo.model.Turbine;
import org.cierzo.model.TurbineType;
import org.cierzo.report.map.MapViewport;
import org.cierzo.ui.widgets.Clipboards;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.dnd.ByteArrayTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;

/** Copies elements between parks, also of two workbenches. Turbines go to and come from spreadsheets as text. */
public final class ParkClipboard {
    private static final Path NAME = Path.of("clipboard");
    private static final Transfer PARK = new ParkTransfer();

    private static final class ParkTransfer extends ByteArrayTransfer {
        private static final String TYPE = "application/x-cierzo-park";
        private static final int ID = registerType(TYPE);

        @Override
        protected int[] getTypeIds() {
            return new int[] {ID};
        }

        @Override
        protected String[] getTypeNames() {
            return new String[] {TYPE};
        }
    }

    private ParkClipboard() {}

    public static void copy(List<Element> elements) {
        Set<Element> whole = new LinkedHashSet<>(elements);
        // A cable means nothing without its ends.
        whole.removeIf(Cable.class::isInstance);
        List<List<String>> rows = new ArrayList<>(List.of(List.of("name", "x_m", "y_m")));
        for (Element element : elements) {
            if (element instanceof Turbine turbine && turbine.getType() != null) {
                whole.add(turbine.getType());
            }
            Elements.points(element).stream()
                    .filter(any -> whole.contains(element))
                    .forEach(point -> rows.add(
                            List.of(Parks.label(element), Text.plain(point.getX()), Text.plain(point.getY()))));
        }
        Park part = Parks.empty();
        NewElements.addAll(part, List.copyOf(EcoreUtil.copyAll(whole)));
        Clipboards.set(
                new Object[] {ParkFiles.toBytes(part, NAME), Clipboards.cells(rows)}, PARK, TextTransfer.getInstance());
    }

    /** Copied elements land under the cursor; with the cursor elsewhere, they land beside any twins. */
    public static void paste(ParkDocument document) {
        if (Clipboards.get(PARK) instanceof byte[] bytes) {
            Park part = ParkFiles.fromBytes(bytes, NAME);
            document.editAndSelect("Paste", park -> paste(part, park, document.view()));
        } else if (!Clipboards.text().isBlank()) {
            List<Turbine> turbines = PastedTables.turbines(Clipboards.text(), document::say);
            document.editAndSelect("Paste", park -> NewElements.typed(park, turbines));
        }
    }

    private static List<Element> paste(Park part, Park park, ViewState view) {
        List<Element> elements = Lists.filter(Parks.elements(part), element -> !(element instanceof TurbineType));
        for (TurbineType type : List.copyOf(part.getTurbineTypes())) {
            TurbineType own = Lists.find(park.getTurbineTypes(), other -> !elements.isEmpty() && isTwin(type, other))
                    .orElseGet(() -> NewElements.add(park, type));
            part.getTurbines().stream()
                    .filter(turbine -> turbine.getType() == type)
                    .forEach(turbine -> turbine.setType(own));
        }
        elements.stream()
                .filter(MapElement.class::isInstance)
                .forEach(element -> ((MapElement) element).setLocked(false));
        MapViewport viewport = view.map().scene().viewport();
        Optional<Box> box = Elements.box(elements);
        if (box.isPresent() && view.cursor().isPresent()) {
            Position centre = box.get().centre();
            Position cursor = view.cursor().get();
            Position shift = Plane.rounded(
                    new Position(cursor.x() - centre.x(), cursor.y() - centre.y()),
                    view.isSnapping() ? view.style().gridM() : viewport.precisionM());
            Elements.move(elements, shift.x(), shift.y());
        }
        Set<Position> taken = Parks.elements(park).stream()
                .flatMap(element -> Snapshots.positions(Elements.points(element)).stream())
                .collect(Collectors.toSet());
        while (Elements.unlocked(elements).stream()
                .flatMap(element -> Snapshots.positions(Elements.points(element)).stream())
                .anyMatch(taken::contains)) {
            Elements.move(elements, 100 * viewport.precisionM(), -100 * viewport.precisionM());
        }
        return NewElements.addAll(park, elements);
    }

    private static boolean isTwin(TurbineType type, TurbineType other) {
        TurbineType alike = EcoreUtil.copy(type);
        alike.setId(other.getId());
        return EcoreUtil.equals(alike, other);
    }
}
