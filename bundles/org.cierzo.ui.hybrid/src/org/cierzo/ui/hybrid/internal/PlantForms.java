package org.cierzo.ui.hybrid.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.app.documents.PlantDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Option;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.DesignKeys;
import org.cierzo.hybrid.DesignVariable;
import org.cierzo.hybrid.Hours;
import org.cierzo.hybrid.PlantSettings;
import org.cierzo.model.Plant;
import org.cierzo.model.PlantDesign;
import org.cierzo.model.WindMonth;
import org.cierzo.report.plant.PlantReport;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.fields.FieldTable;
import org.cierzo.ui.fields.OptionFields;
import org.cierzo.ui.pages.SubPages;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.Menus;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The forms of a plant.  */
record PlantForms(SubPages pages, PlantDocument document) {
    private static final int TABLE_PX = 300;
    private static final Field.Range SPEED = new Field.Range(0, 60, 3);

    void create() {
        PlantSources sources = new PlantSources(document);
        addDesign(page("Design"));
        Composite demand = page("Demand");
        addSource(demand, "Demand", sources::demand, sources::demandOffers);
        addOptions(demand, "demand.");
        addTable(
                demand,
                List.of(
                        Field.shown("Hour", "", row -> Integer.toString(row % Hours.PER_DAY + 1)),
                        Field.shown(
                                "Month",
                                row -> plant().getDemandProfileKw().size() > Hours.PER_DAY
                                        ? PlantReport.monthName(row / Hours.PER_DAY % 12)
                                        : "Every month"),
                        Field.number(
                                "Mean demand",
                                "kW",
                                new Field.Range(0, 1e9, 2),
                                row -> plant().getDemandProfileKw().get(row),
                                (row, kw) -> plant().getDemandProfileKw().set(row, kw))),
                () -> plant().getDemandProfileKw().size());
        addWind(page("Wind"), sources);
        Composite parts = page("Parts");
        for (String part : List.of("battery", "diesel", "hydrogen")) {
            Layouts.heading(parts, Text.capitalised(part));
            addOptions(parts, part + ".");
        }
        Composite prices = page("Prices");
        addOptions(prices, "price.");
        Layouts.heading(prices, "Unserved energy");
        addOptions(prices, "penalty.");
        addSizing(page("Sizing"));
        Composite about = page("Plant");
        addForm(
                about,
                () -> List.of(
                        Field.text("Name", Plant::getName, Plant::setName).of(PlantDocument::model),
                        Field.text("Currency", Plant::getCurrency, Plant::setCurrency)
                                .of(PlantDocument::model),
                        Field.text("Notes", Plant::getNotes, Plant::setNotes)
                                .as(Field.Kind.LONG_TEXT)
                                .of(PlantDocument::model)));
        addOptions(about, "plant.");
    }

    private void addDesign(Composite page) {
        Composite bar = Layouts.bar(page);
        Menus.button(
                bar,
                "Show Design",
                () -> {
                    Map<String, Integer> places = new LinkedHashMap<>();
                    plant().getDesigns()
                            .forEach(design -> places.put(
                                    places.size() + 1 + "  " + Objects.toString(design.getName(), ""), places.size()));
                    return places;
                },
                place -> document.edit(
                        "Show Design", plant -> plant().getDesigns().move(0, place.intValue())));
        Layouts.button(
                bar,
                "Copy",
                () -> document.edit("Copy Design", plant -> {
                    plant().getDesigns().add(0, EcoreUtil.copy(design()));
                    design().setName(design().getName() + ", copy");
                }));
        Button remove = Layouts.button(
                bar,
                "Remove",
                () -> document.edit(
                        "Remove Design", plant -> plant().getDesigns().remove(0)));
        addForm(
                page,
                () -> Stream.concat(
                                Stream.of(Field.text("Design", PlantDesign::getName, PlantDesign::setName)),
                                Stream.of(DesignVariable.values())
                                        .sorted(Comparator.comparing(DesignVariable::isControl))
                                        .map(variable -> Field.<PlantDesign>number(
                                                variable.label,
                                                variable.isControl() ? variable.key : variable.unit,
                                                new Field.Range(0, variable.greatest(), variable.isControl() ? 4 : 1),
                                                variable::in,
                                                variable::set)))
                        .map(field -> field.<PlantDocument>of(any -> design()))
                        .toList());
        Label notes = Layouts.paragraph(page);
        UiThread.follow(
                page,
                document,
                () -> {
                    remove.setEnabled(plant().getDesigns().size() > 1);
                    Layouts.setText(
                            notes,
                            Stream.concat(
                                            Stream.ofNullable(plant().getNotes()),
                                            document.results().value().stream()
                                                    .flatMap(report -> report.simulator().notes().stream()))
                                    .collect(Collectors.joining("\n\n")));
                },
                Topic.MODEL,
                Topic.RESULTS);
    }

    private void addWind(Composite page, PlantSources sources) {
        addSource(page, "Turbine", sources::turbine, sources::turbineOffers);
        addSource(page, "Wind", sources::wind, sources::windOffers);
        addOptions(page, "wind.");
        Function<Integer, WindMonth> month = row -> plant().getWindMonths().get(row);
        addTable(
                page,
                List.of(
                        Field.shown("Month", row -> PlantReport.monthName(row % 12)),
                        Field.number("Night", "m/s", SPEED, WindMonth::getNightMs, WindMonth::setNightMs)
                                .of(month),
                        Field.number("Rise", "m/s", SPEED, WindMonth::getAmplitudeMs, WindMonth::setAmplitudeMs)
                                .of(month),
                        Field.number(
                                        "Narrowness",
                                        "",
                                        new Field.Range(0, 10, 3),
                                        WindMonth::getNarrowness,
                                        WindMonth::setNarrowness)
                                .of(month),
                        Field.number(
                                        "Peak",
                                        "h",
                                        new Field.Range(1, 24, 1),
                                        WindMonth::getPeakHour,
                                        WindMonth::setPeakHour)
                                .of(month)),
                () -> plant().getWindMonths().size());
    }

    private void addSizing(Composite page) {
        addOptions(page, "size.");
        Layouts.heading(page, "Search");

        Supplier<String> chosen = () -> PlantSettings.forSearch(plant()).get(Keys.OPTIMIZER);
        addForm(
                page,
                () -> List.of(
                        Field.number(
                                "Time",
                                "s",
                                new Field.Range(0.1, 1e6, 1),
                                PlantDocument::seconds,
                                PlantDocument::setSeconds),
                        Field.<PlantDocument>number(
                                "Seed",
                                "",
                                new Field.Range(0, 1e9, 0),
                                any -> (double) document.seed(),
                                (any, seed) -> document.setSeed(Math.round(seed))),
                        Field.choice(
                                "Optimiser",
                                document.catalog().all(ExtensionPoint.OPTIMIZERS).stream()
                                        .map(Contribution::id)
                                        .toList(),
                                id -> id,
                                any -> chosen.get(),
                                (any, id) ->
                                        PlantSettings.set(document.catalog(), plant(), Map.of(Keys.OPTIMIZER, id)))));
        addForm(
                page,
                () -> fields(document.catalog().all(ExtensionPoint.OPTIMIZERS).stream()
                        .filter(optimizer -> optimizer.id().equals(chosen.get()))
                        .flatMap(optimizer -> optimizer.options().stream())
                        .filter(option -> !option.id().equals(DesignKeys.MODELS))));
    }

    private Composite page(String title) {
        Composite page = Layouts.scrolledPage(pages.folder());
        pages.add(title, page.getParent());
        return page;
    }

    private void addSource(
            Composite page, String title, Supplier<String> present, Supplier<Map<String, Runnable>> offers) {
        Composite row = Layouts.wide(Layouts.grid(page, 2));
        Menus.button(row, title, offers, action -> Dialogs.attempt(title, action));
        Label label = Layouts.paragraph(row);
        UiThread.follow(label, document, () -> Layouts.setText(label, present.get()), Topic.MODEL, Topic.RESULTS);
    }

    private void addOptions(Composite page, String prefix) {
        addForm(
                page,
                () -> fields(PlantSettings.options(document.catalog(), plant()).stream()
                        .filter(option -> option.id().startsWith(prefix))));
    }

    private List<Field<PlantDocument>> fields(Stream<Option> options) {
        return OptionFields.of(
                options.toList(),
                any -> Parks.settings(plant().getSettings()),
                (any, given) -> PlantSettings.set(document.catalog(), plant(), given));
    }

    private void addForm(Composite page, Supplier<List<Field<PlantDocument>>> fields) {
        FieldForm<PlantDocument> form = new FieldForm<PlantDocument>(
                        page, (label, change) -> document.editTyped(label, plant -> change.run()))
                .live();
        UiThread.follow(
                Layouts.wide(form.control()),
                document,
                () -> form.show(fields.get(), List.of(document)),
                Topic.MODEL,
                Topic.RESULTS);
    }

    private void addTable(Composite page, List<Field<Integer>> fields, IntSupplier rows) {
        FieldTable<Integer> table = new FieldTable<>(page, Committer.of(document));
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, TABLE_PX)
                .applyTo(table.control());
        UiThread.follow(
                table.control(),
                document,
                () -> table.show(
                        fields, IntStream.range(0, rows.getAsInt()).boxed().toList()),
                Topic.MODEL,
                Topic.RESULTS);
    }

    private Plant plant() {
        return document.model();
    }

    private PlantDesign design() {
        return plant().getDesigns().get(0);
    }
}
