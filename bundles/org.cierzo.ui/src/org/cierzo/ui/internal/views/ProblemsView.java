package org.cierzo.ui.internal.views;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.core.Problem;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.model.Element;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldTable;
import org.cierzo.ui.widgets.DocumentView;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.Notice;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;

/** What is wrong with a park. Selecting a problem selects what it is about, and the other way round. */
public final class ProblemsView extends DocumentView {
    private static final List<Field<Problem>> FIELDS = List.of(
            Field.shown("Severity", problem -> problem.kind().severity()),
            Field.shown("Cause", problem -> Notice.worded(problem.cause())),
            Field.shown("Place (m)", problem -> problem.place().map(Text::place).orElse("")));

    @Override
    protected void build(Composite parent, ParkDocument document) {
        Composite page = Layouts.column(parent);
        CLabel none = Layouts.filling(new CLabel(page, SWT.CENTER));
        none.setText("No problems");
        FieldTable<Problem> table = new FieldTable<>(page, Committer.AT_ONCE);
        Layouts.filling(table.control());
        table.table().addListener(SWT.Selection, event -> {
            Set<String> ids = table.selection().stream()
                    .flatMap(problem -> problem.subjectIds().stream())
                    .collect(Collectors.toSet());
            document.select(Lists.filter(Parks.elements(document.park()), element -> ids.contains(element.getId())));
        });
        table.table().addListener(SWT.DefaultSelection, event -> {
            Stream<Position> places = table.selection().stream().flatMap(problem -> problem.place().stream());
            places.findFirst().ifPresent(document.view().map()::reveal);
        });
        Runnable refresh = () -> {
            List<Problem> problems = document.results().problems();
            table.show(FIELDS, problems);
            Layouts.setShown(none, problems.isEmpty());
            Layouts.setShown(table.control(), !problems.isEmpty());
            if (!table.table().isFocusControl()) {
                Set<String> ids =
                        document.selection().stream().map(Element::getId).collect(Collectors.toSet());
                table.select(Lists.filter(
                        problems, problem -> problem.subjectIds().stream().anyMatch(ids::contains)));
            }
        };
        UiThread.followSettled(page, document, refresh, Topic.RESULTS, Topic.SELECTION);
    }
}
