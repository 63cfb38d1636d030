package org.cierzo.ui.edit;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.edit.Parks;
import org.cierzo.model.Cable;
import org.cierzo.model.Element;
import org.cierzo.report.map.MapSymbol;
import org.cierzo.ui.widgets.EditTarget;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;

/** The clipboard commands on a document's selection. */
public record SelectionTarget(ParkDocument document) implements EditTarget {
    @Override
    public void copy() {
        document.endPreview();
        if (!document.selection().isEmpty()) {
            ParkClipboard.copy(document.selection());
        }
    }

    @Override
    public void paste() {
        ParkClipboard.paste(document);
    }

    @Override
    public void delete() {
        List<Element> selection = document.selection();
        document.edit("Delete", park -> Elements.delete(park, selection));
    }

    /** Whatever the map shows; in a table, just its rows. */
    @Override
    public void selectAll() {
        document.endPreview();
        if (Display.getCurrent().getFocusControl() instanceof Table table) {
            table.selectAll();
            table.notifyListeners(SWT.Selection, null);
            return;
        }
        Set<String> shown = document.view().map().scene().symbols().stream()
                .map(MapSymbol::id)
                .collect(Collectors.toSet());
        document.select(Parks.elements(document.park()).stream()
                .filter(element -> shown.contains(element.getId()) && !(element instanceof Cable))
                .toList());
    }
}
