package org.cierzo.ui.internal.views;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.app.documents.ViewState;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.text.Text;
import org.cierzo.report.map.MapLayer;
import org.cierzo.report.map.MapStyle;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.widgets.DocumentView;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** What the map shows. */
public final class LayersView extends DocumentView {
    private static final List<Field<ViewState>> FIELDS = List.of(
            choice("Turbines", MapStyle.Colouring.values(), MapStyle::colouring, MapStyle::with)
                    .withHelp("What the colour of a turbine says."),
            choice("Ground", MapStyle.Shading.values(), MapStyle::shading, MapStyle::with)
                    .withHelp(
                            "Flow: the wind that is chosen on the rose. Where next: what one more turbine would add, or the one that is selected. Wind speed: the yearly mean at hub height."),
            Field.<ViewState>number(
                            "Grid",
                            "m",
                            new Field.Range(0.01, 100_000, 2),
                            view -> view.style().gridM(),
                            (view, stepM) -> view.restyle(style -> style.withGrid(stepM)))
                    .withHelp("The step that View > Snap to Grid keeps to."));

    @Override
    protected void build(Composite parent, ParkDocument document) {
        ViewState view = document.view();
        Composite page = Layouts.page(parent);
        FieldForm<ViewState> form = new FieldForm<>(page, Committer.AT_ONCE);
        Layouts.wide(form.control());
        CheckboxTableViewer layers = CheckboxTableViewer.newCheckList(page, SWT.NONE);
        Layouts.filling(layers.getControl());
        layers.setLabelProvider(LabelProvider.createTextProvider(layer -> ((Contribution<?>) layer).name()));
        layers.setContentProvider(ArrayContentProvider.getInstance());

        layers.addCheckStateListener(event ->
                view.restyle(style -> style.with(((Contribution<?>) event.getElement()).id(), event.getChecked())));
        Runnable refresh = () -> {
            form.show(FIELDS, List.of(view));
            List<Contribution<MapLayer>> installed = document.catalog().byPriority(MapLayer.POINT);
            if (!installed.equals(layers.getInput())) {
                layers.setInput(installed);
            }
            layers.setCheckedElements(installed.stream()
                    .filter(layer -> view.style().shows(layer.id()))
                    .toArray());
        };
        UiThread.follow(page, document, refresh, Topic.STYLE, Topic.MODEL);
    }

    private static <E extends Enum<E>> Field<ViewState> choice(
            String label, E[] values, Function<MapStyle, E> read, BiFunction<MapStyle, E, MapStyle> with) {
        return Field.choice(
                label,
                List.of(values),
                value -> Text.id(value).replace('-', ' '),
                view -> read.apply(view.style()),
                (view, value) -> view.restyle(style -> with.apply(style, value)));
    }
}
