package org.cierzo.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.report.chart.ChartPicture;
import org.cierzo.report.chart.Charts;
import org.cierzo.report.chart.Waterfall;
import org.cierzo.report.draw.Picture;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldTable;
import org.cierzo.ui.fields.TableTarget;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.PictureCanvas;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The editor's page for losses and uncertainties, beside the way from gross energy to net that they give. */
public final class EnergyPage implements EditorPage {
    private static final int FORMS_PX = 360;
    private static final int CHART_PX = 190;
    private static final int TABLE_PX = 220;

    private ParkDocument document;
    private PictureCanvas waterfall;
    private Label figures;
    private PictureCanvas sectors;
    private FieldTable<Evaluation.TurbineYield> table;

    @Override
    public void create(Composite parent, ParkDocument document) {
        this.document = document;
        Composite page = Layouts.scrolledPage(parent);
        Composite columns = Layouts.wide(Layouts.grid(page, 2));
        Composite forms = Layouts.column(columns);
        GridDataFactory.fillDefaults().hint(FORMS_PX, SWT.DEFAULT).applyTo(forms);
        SettingsSection.addGroups(forms, document, "energy");

        Composite results = Layouts.filling(Layouts.column(columns));
        waterfall = new PictureCanvas(results);
        figures = Layouts.paragraph(results);
        sectors = new PictureCanvas(results);
        Stream.of(waterfall, sectors).forEach(picture -> Layouts.wide(picture.control(), 100, CHART_PX));
        Layouts.heading(page, "MWh a year after wakes, by turbine and by the direction of the wind");
        table = new FieldTable<>(page, Committer.AT_ONCE);
        Layouts.filling(table.control(), 100, TABLE_PX);
        new TableTarget<>(table, Integer.MAX_VALUE, text -> sayComputed(), rows -> sayComputed())
                .attachTo(table.table());
        UiThread.followSettled(page, document, this::refresh, Topic.RESULTS);
    }

    private void refresh() {
        Optional<Evaluation> result = document.results().evaluation();
        Optional<String> words = result.map(EnergyPage::describe).or(document.results()::failure);
        Layouts.setText(figures, words.orElse("Evaluating…"));
        table.show(
                fields(result.map(Evaluation::sectors).orElse(List.of())),
                result.stream()
                        .flatMap(evaluation -> evaluation.turbines().stream())
                        .filter(each -> !each.turbine().neighbour())
                        .toList());
        if (result.isEmpty()) {
            Stream.of(waterfall, sectors).forEach(PictureCanvas::clear);
            return;
        }
        Evaluation evaluation = result.get();
        Waterfall steps = new Waterfall(evaluation);
        Layouts.wide(waterfall.control(), 100, steps.heightPx());
        Layouts.changed(waterfall.control());
        waterfall.show(
                List.of(evaluation.lossBreakdown(), evaluation.uncertainty()),
                Picture.of((pen, width, height) -> steps.paint(pen, width)));
        sectors.show(evaluation.sectors(), ChartPicture.of(() -> Charts.sectors(evaluation.sectors())));
    }

    private void sayComputed() {
        document.say("These values are computed");
    }

    private static String describe(Evaluation evaluation) {
        StringBuilder text = new StringBuilder("Capacity factor " + Text.fixed(100 * evaluation.capacityFactor(), 1));
        text.append(" %. Park efficiency " + Text.fixed(100 * evaluation.parkEfficiency(), 2) + " %.");
        evaluation
                .uncertainty()
                .ifPresent(known -> text.append(" σ " + Text.fixed(known.sigmaMwh() / 1000, 3) + " GWh."));
        evaluation.score().ifPresent(score -> {
            String rowGwh = Text.fixed(evaluation.rowAepMwh().orElseThrow() / 1000, 3);
            text.append(" Score " + Text.fixed(score, 2) + ", from " + rowGwh + " GWh as one row.");
        });
        return text.toString();
    }

    private static List<Field<Evaluation.TurbineYield>> fields(List<Evaluation.SectorYield> shown) {
        List<Field<Evaluation.TurbineYield>> fields = new ArrayList<>();
        fields.add(Field.shown("Turbine", result -> result.turbine().name()));
        IntStream.range(0, shown.size()).forEach(i -> {
            String title = Text.rounded(shown.get(i).centreDeg(), 4) + "°";
            fields.add(Field.shown(
                    title, "", result -> Text.fixed(result.sectorAepMwh().get(i), 0)));
        });
        return fields;
    }
}
