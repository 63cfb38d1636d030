package org.cierzo.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.model.Turbine;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.ElementFields;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldTable;
import org.cierzo.ui.fields.ResultFields;
import org.cierzo.ui.widgets.DocumentView;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A table of the turbines, with their energy. A double-click edits a cell. */
public final class TurbinesView extends DocumentView {
    @Override
    protected void build(Composite parent, ParkDocument document) {
        FieldTable<Turbine> table = new FieldTable<Turbine>(parent, Committer.of(document)).sortable();
        table.table().addListener(SWT.Selection, event -> document.select(table.selection()));
        Runnable refresh = () -> {
            table.show(fields(document), document.park().getTurbines());
            table.select(document.selected(Turbine.class));
        };
        UiThread.followSettled(table.control(), document, refresh, Topic.MODEL, Topic.RESULTS, Topic.SELECTION);
    }

    private static List<Field<Turbine>> fields(ParkDocument document) {
        List<Field<Turbine>> fields = new ArrayList<>();
        fields.add(ElementFields.NAME.of(turbine -> turbine));
        fields.add(ElementFields.X.of(turbine -> turbine));
        fields.add(ElementFields.Y.of(turbine -> turbine));
        fields.addAll(ResultFields.of(document));
        fields.addAll(ElementFields.ofTurbine(document));
        fields.add(ElementFields.LOCKED.of(turbine -> turbine));
        return fields;
    }
}
