package org.cierzo.ui.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.core.Problem;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.WindData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.core.validation.WindChecks;
import org.cierzo.energy.wind.Roses;
import org.cierzo.energy.wind.WeibullFit;
import org.cierzo.io.PastedTables;
import org.cierzo.model.DirectionRow;
import org.cierzo.model.FrequencyTable;
import org.cierzo.model.Park;
import org.cierzo.model.WeibullRose;
import org.cierzo.model.WeibullSector;
import org.cierzo.model.Wind;
import org.cierzo.report.chart.FitPlots;
import org.cierzo.report.chart.RosePicture;
import org.cierzo.report.chart.WindReport;
import org.cierzo.report.draw.Picture;
import org.cierzo.ui.edit.Examples;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.fields.FieldTable;
import org.cierzo.ui.fields.TableTarget;
import org.cierzo.ui.files.Imports;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.Menus;
import org.cierzo.ui.widgets.PictureCanvas;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The editor's page for the wind: a table of sectors beside its rose. */
public final class WindPage implements EditorPage {
    private static final List<Integer> SECTOR_COUNTS =
            IntStream.rangeClosed(4, 36).boxed().toList();
    private static final Field.Range DIRECTION = new Field.Range(0, 360, 3);
    private static final int ROSE_COLUMNS = 4;
    private static final int REPORTED_SECTORS = 12;

    private ParkDocument document;

    private FieldForm<Park> count;
    private FieldTable<EObject> table;
    private TableTarget<EObject> clipboard;
    private PictureCanvas rose;
    private Label summary;
    private Button rescale;
    private Button convert;
    private PictureCanvas fits;
    private LatestTask<Optional<WindReport>> reporting;

    @Override
    public void create(Composite parent, ParkDocument document) {
        this.document = document;
        Composite root = Layouts.page(parent);
        Composite bar = Layouts.bar(root);
        SashForm sides = Layouts.filling(new SashForm(root, SWT.HORIZONTAL));
        Composite left = Layouts.column(sides);
        fits = new PictureCanvas(left);
        Layouts.filling(fits.control(), 100, 150);
        table = new FieldTable<>(left, Committer.of(document));
        Layouts.filling(table.control());
        reporting = UiThread.latestValue(root, "Describing the wind", this::show);
        String refusal = "Set a sector's frequency to 0, or choose another number of sectors";
        clipboard = new TableTarget<>(table, ROSE_COLUMNS, this::paste, rows -> document.say(refusal));
        clipboard.attachTo(table.table());
        rose = new PictureCanvas(sides);
        sides.setWeights(2, 1);
        summary = Layouts.paragraph(root);

        Consumer<Wind> use = wind -> document.edit("Set Wind", park -> park.setWind(wind));
        clipboard.attachTo(Menus.button(bar, "Use the wind of", Examples::winds, use));
        clipboard.attachTo(Layouts.button(bar, "Paste table", clipboard::paste));
        Layouts.button(bar, "Import…", () -> Imports.choose(document));
        convert = Menus.button(bar, "Turn into", () -> WindConversions.offers(document), Runnable::run);
        rescale = Layouts.button(bar, "Scale to 100 %", () -> document.edit("Scale Frequencies", WindPage::rescale));
        count = new FieldForm<>(bar, Committer.of(document));
        UiThread.follow(root, document, this::refresh, Topic.MODEL);
    }

    private void refresh() {
        Wind wind = document.park().getWind();
        Optional<WindData> data = WindLevels.atHubs(document.snapshot());
        boolean series = data.orElse(null) instanceof WindData.Series;
        boolean typed = wind == null || wind instanceof WeibullRose || wind instanceof FrequencyTable;
        Layouts.setShown(fits.control(), series);
        Layouts.setShown(table.control(), !series);
        convert.setEnabled(!WindConversions.offers(document).isEmpty());
        reporting.cancel();
        if (wind instanceof FrequencyTable frequencies) {
            table.show(rowFields(frequencies), frequencies.getRows());
        } else {
            table.show(sectorFields(), wind instanceof WeibullRose weibull ? weibull.getSectors() : List.of());
        }
        int present = wind instanceof WeibullRose weibull ? weibull.getSectors().size() : 0;
        Field<Park> sectors = Field.<Park, Integer>choice(
                        "Sectors", SECTOR_COUNTS, String::valueOf, park -> present, WindPage::recut)
                .withHelp("Cuts the rose anew, and keeps its frequencies, mean speeds and power.");
        count.show(
                wind == null || wind instanceof WeibullRose ? List.of(sectors) : List.of(), List.of(document.park()));
        // An empty form would still ask for the default size of a composite.
        count.control().setLayoutData(wind == null || wind instanceof WeibullRose ? new RowData() : new RowData(1, 1));
        Layouts.changed(count.control());
        data.ifPresentOrElse(
                shown -> rose.show(
                        shown, Picture.of((pen, width, height) -> new RosePicture(shown, width, height).paint(pen))),
                rose::clear);
        double sum = frequencySum(wind);
        rescale.setEnabled(sum > 0 && Math.abs(sum - 1) > 1e-9);
        if (!typed) {
            ParkSnapshot park = document.snapshot();
            reporting.submit(task -> park.wind()
                    .filter(known -> WindChecks.problems(known).stream().noneMatch(Problem::isError))
                    .map(known -> WindReport.of(park, WeibullFit.LIKELIHOOD, REPORTED_SECTORS)));
            return;
        }
        Layouts.setText(
                summary,
                data.isEmpty()
                        ? "The park has no wind yet. Use one of the examples', import a file, or paste the columns direction, frequency, A and k from a spreadsheet."
                        : "The frequencies sum to " + Text.rounded(100 * sum, 6)
                                + " %. Directions are where the wind comes from. Double-click a cell to change it.");
    }

    /** For a wind that came from a file, and is not edited here. */
    private void show(Optional<WindReport> report) {
        Layouts.setText(
                summary,
                report.map(known -> String.join("\n", known.lines()))
                        .orElse("This wind cannot be used; Problems says why."));
        report.ifPresent(known -> {
            known.samples().ifPresent(samples -> fits.show(WindLevels.atHubs(known.park()), FitPlots.both(samples)));
            table.show(
                    sectorFields().stream()
                            .limit(ROSE_COLUMNS + 1)
                            .map(field -> Field.shown(
                                    field.look().label(), field.look().unit(), field.read()))
                            .toList(),
                    Parks.rose(known.rose()).getSectors());
        });
    }

    private void paste(String text) {
        Wind pasted = PastedTables.rose(text, document::say);
        document.edit("Paste Wind", park -> park.setWind(pasted));
    }

    private static List<Field<EObject>> sectorFields() {
        Field.Range roughness = new Field.Range(0.00001, WindChecks.ROUGHEST_M, 5);
        Function<WeibullSector, String> mean = each -> each.getShape() > 0.1
                ? Text.fixed(Roses.meanSpeedMs(new WindData.Sector(0, 1, each.getScaleMs(), each.getShape())), 2)
                : "";
        List<Field<WeibullSector>> fields = List.of(
                Field.number("Direction", "°", DIRECTION, WeibullSector::getCentreDeg, WeibullSector::setCentreDeg),
                percent(WeibullSector::getFrequency, WeibullSector::setFrequency),
                Field.number(
                                "A",
                                "m/s",
                                new Field.Range(0, 50, 4),
                                WeibullSector::getScaleMs,
                                WeibullSector::setScaleMs)
                        .withHelp("The Weibull scale."),
                Field.number("k", "", new Field.Range(0, 1000, 4), WeibullSector::getShape, WeibullSector::setShape)
                        .withHelp("The Weibull shape."),
                Field.shown("Mean", "m/s", mean),
                Field.optionalNumber(
                                "z0",
                                "m",
                                roughness,
                                "the site's",
                                WeibullSector::getRoughnessM,
                                WeibullSector::setRoughnessM)
                        .withHelp("The roughness length of the ground upwind. Left empty, it is that of the site."));
        return Field.widened(WeibullSector.class, fields);
    }

    private static List<Field<EObject>> rowFields(FrequencyTable table) {
        List<Double> speedsMs = table.getSpeedsMs();
        ToDoubleFunction<List<Double>> meanMs = shares -> IntStream.range(0, Math.min(shares.size(), speedsMs.size()))
                .mapToDouble(i -> shares.get(i) * speedsMs.get(i))
                .sum();
        List<Field<DirectionRow>> fields = List.of(
                Field.number("Direction", "°", DIRECTION, DirectionRow::getDirectionDeg, DirectionRow::setDirectionDeg),
                percent(DirectionRow::getFrequency, DirectionRow::setFrequency),
                Field.shown("Mean", "m/s", row -> Text.fixed(meanMs.applyAsDouble(row.getSpeedFrequencies()), 2)));
        return Field.widened(DirectionRow.class, fields);
    }

    private static <T> Field<T> percent(ToDoubleFunction<T> read, ObjDoubleConsumer<T> write) {
        return Field.number(
                "Frequency",
                "%",
                new Field.Range(0, 100, 4),
                row -> 100 * read.applyAsDouble(row),
                (row, value) -> write.accept(row, Text.scaled(value, 0.01)));
    }

    private static void recut(Park park, int sectors) {
        WindData.Rose old = (WindData.Rose) Snapshots.of(park.getWind()).orElse(Roses.even(sectors, 9, 2));
        ParkValidator.refuse(WindChecks.problems(old).stream().filter(Problem::isError));
        if (park.getWind() == null || old.sectors().size() != sectors) {
            park.setWind(Parks.rose(Roses.recut(old, sectors)));
        }
    }

    private static double frequencySum(Wind wind) {
        if (wind instanceof FrequencyTable table) {
            return Lists.sum(table.getRows(), DirectionRow::getFrequency);
        }
        return wind instanceof WeibullRose rose ? Lists.sum(rose.getSectors(), WeibullSector::getFrequency) : 0;
    }

    private static void rescale(Park park) {
        double sum = frequencySum(park.getWind());
        if (park.getWind() instanceof FrequencyTable table) {
            table.getRows().forEach(row -> row.setFrequency(row.getFrequency() / sum));
        } else {
            ((WeibullRose) park.getWind())
                    .getSectors()
                    .forEach(sector -> sector.setFrequency(sector.getFrequency() / sum));
        }
    }
}
