package com.example.receptors;

import java.util.Map;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.report.document.Sheet;
import org.cierzo.ui.fields.SheetTable;
import org.cierzo.ui.pages.EditorPage;
import org.cierzo.ui.pages.SettingsSection;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.swt.widgets.Composite;

/** The page: the form of the option, and the live result of the analysis. */
public final class ReceptorsPage implements EditorPage {
    @Override
    public void create(Composite parent, ParkDocument document) {
        Composite page = Layouts.page(parent);
        SettingsSection.addGroups(page, document, "receptors");
        SheetTable table = new SheetTable(page);
        Layouts.filling(table.control());
        Runnable refresh = () -> {
            Sheet sheet = document.results()
                    .evaluation()
                    .flatMap(known -> known.analyses().result(DistanceAnalysis.Distances.class))
                    .orElse(new DistanceAnalysis.Distances(Map.of()))
                    .sheet();
            table.show(sheet, sheet.columns());
        };
        UiThread.followSettled(page, document, refresh, Topic.RESULTS);
    }
}
