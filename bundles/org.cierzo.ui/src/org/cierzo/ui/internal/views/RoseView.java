package org.cierzo.ui.internal.views;

import java.util.List;
import java.util.Optional;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.app.documents.ViewState;
import org.cierzo.core.park.WindData;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.report.chart.RosePicture;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Picture;
import org.cierzo.report.map.MapStyle;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.widgets.DocumentView;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.PictureCanvas;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;

/** The park's wind rose, which also steers the flow map. */
public final class RoseView extends DocumentView {
    private static final List<Field<ViewState>> FIELDS = List.of(
            Field.number(
                    "From",
                    "°",
                    new Field.Range(0, 360, 1),
                    view -> view.style().flow().directionDeg(),
                    (view, degrees) -> steer(view, degrees, view.style().flow().speedMs())),
            Field.number(
                    "Speed",
                    "m/s",
                    new Field.Range(0.1, 60, 1),
                    view -> view.style().flow().speedMs(),
                    (view, speedMs) -> steer(view, view.style().flow().directionDeg(), speedMs)));

    @Override
    protected void build(Composite parent, ParkDocument document) {
        ViewState view = document.view();
        Composite page = Layouts.page(parent);
        PictureCanvas picture = new PictureCanvas(page);
        Canvas canvas = Layouts.filling(picture.control());
        canvas.setToolTipText("Click or drag to see the flow from that side");
        FieldForm<ViewState> form = new FieldForm<>(page, Committer.AT_ONCE);
        Layouts.wide(form.control());
        Listener steering = event -> {
            if (event.button == 1 || (event.stateMask & SWT.BUTTON1) != 0) {
                steer(
                        view,
                        rose(WindLevels.atHubs(document.snapshot()), canvas.getSize().x, canvas.getSize().y)
                                .directionAt(event.x, event.y),
                        view.style().flow().speedMs());
            }
        };
        canvas.addListener(SWT.MouseDown, steering);
        canvas.addListener(SWT.MouseMove, steering);
        Runnable refresh = () -> {
            Optional<WindData> wind = WindLevels.atHubs(document.snapshot());
            Optional<Double> needleDeg = Optional.of(view.style())
                    .filter(MapStyle::showsFlow)
                    .map(style -> style.flow().directionDeg());
            form.show(FIELDS, List.of(view));
            picture.show(List.of(wind, needleDeg), Picture.of((pen, width, height) -> {
                RosePicture rose = rose(wind, width, height);
                rose.paint(pen);
                needleDeg.ifPresent(degrees -> rose.paintNeedle(pen, degrees));
                if (wind.isEmpty()) {
                    pen.centredText("No wind yet", width / 2.0, height / 2.0 - pen.textHeightPx(), Colours.GREY);
                }
            }));
        };
        UiThread.follow(page, document, refresh, Topic.MODEL, Topic.STYLE);
    }

    private static RosePicture rose(Optional<WindData> wind, int widthPx, int heightPx) {
        return new RosePicture(wind.orElse(new WindData.Rose(List.of())), widthPx, heightPx);
    }

    private static void steer(ViewState view, double directionDeg, double speedMs) {
        view.restyle(style -> (style.showsFlow() ? style : style.with(MapStyle.Shading.FLOW))
                .with(new MapStyle.FlowCase(directionDeg, speedMs)));
    }
}
