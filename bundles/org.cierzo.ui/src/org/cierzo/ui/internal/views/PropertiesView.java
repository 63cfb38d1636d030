package org.cierzo.ui.internal.views;

import java.util.List;
import java.util.function.Consumer;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;
import org.cierzo.model.Element;
import org.cierzo.model.Park;
import org.cierzo.model.Turbine;
import org.cierzo.model.Vertex;
import org.cierzo.ui.edit.Elements;
import org.cierzo.ui.edit.NewElements;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.ElementFields;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.fields.FieldTable;
import org.cierzo.ui.fields.TableTarget;
import org.cierzo.ui.widgets.DocumentView;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The values of what is selected, or of the park if nothing is. */
public final class PropertiesView extends DocumentView {
    private static final int VERTEX_TABLE_PX = 130;

    private static final List<Field<Vertex>> VERTEX_FIELDS =
            List.of(ElementFields.X.of(vertex -> vertex), ElementFields.Y.of(vertex -> vertex));

    @Override
    protected void build(Composite parent, ParkDocument document) {
        Composite page = Layouts.scrolledPage(parent);
        Label heading = Layouts.heading(page, "");
        FieldForm<EObject> form = new FieldForm<>(page, Committer.of(document));
        Layouts.wide(form.control());
        FieldTable<Vertex> vertices = new FieldTable<>(page, Committer.of(document));
        Layouts.filling(vertices.control(), SWT.DEFAULT, VERTEX_TABLE_PX);
        Consumer<String> refusal = text -> {
            throw new InputException("Only numbers can be pasted over the vertices; import a file for a whole outline");
        };
        Consumer<List<Vertex>> deletion = rows -> document.edit(
                "Delete Vertices",
                park -> rows.stream()
                        .filter(vertex -> EcoreUtil.isAncestor(park, vertex))
                        .forEach(Elements::deleteVertex));
        new TableTarget<>(vertices, Integer.MAX_VALUE, refusal, deletion).attachTo(vertices.table());
        Runnable refresh = () -> {
            List<Element> selection = document.selection();
            Layouts.setText(heading, title(selection));
            if (selection.isEmpty()) {
                form.show(Field.widened(Park.class, ElementFields.ofPark()), List.of(document.park()));
            } else {
                form.show(Field.widened(Element.class, ElementFields.common(selection, document)), selection);
            }
            List<List<Vertex>> rings = selection.size() == 1 ? Elements.vertexLists(selection.get(0)) : List.of();
            List<Vertex> corners = rings.stream().flatMap(List::stream).toList();
            vertices.show(VERTEX_FIELDS, corners);
            Layouts.setShown(vertices.control(), !corners.isEmpty());
        };
        UiThread.followSettled(page, document, refresh, Topic.MODEL, Topic.SELECTION, Topic.RESULTS);
    }

    private static String title(List<Element> selection) {
        List<String> kinds =
                selection.stream().map(NewElements::kindOf).distinct().toList();
        if (selection.size() < 2) {
            return kinds.isEmpty() ? "Park" : kinds.get(0);
        }
        return Text.count(
                selection.size(), selection.stream().allMatch(Turbine.class::isInstance) ? "turbine" : "element");
    }
}
