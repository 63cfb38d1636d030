package org.cierzo.ui.hybrid.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.app.documents.PlantDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.core.collect.Lists;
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
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;

/** The forms of a plant.  */
record PlantForms(SubPages pages, PlantDocument document) {
    private static final int TABLE_PX = 300;
    private static final Field.Range NARROWNESS = new Field.Range(0, 10, 3);
    private static final Field.Range SEED = new Field.Range(0, 1e9, 0);
    private static final Field.Range SPEED = new Field.Range(0, 60, 3);

    void create() {
        PlantSources sources = new PlantSources(document);
        addDesign(page("Design"));
        Composite demand = page("Demand");
        addSource(demand, "Demand", sources::demand, sources::demandOffers);
        addOptions(demand, "demand.");
        List<Double> profileKw = plant().getDemandProfileKw();
        Field<Integer> hour = Field.shown("Hour", "", row -> Integer.toString(row % Hours.PER_DAY + 1));
        Field<Integer> month = Field.shown(
                "Month",
                row -> profileKw.size() > Hours.PER_DAY
                        ? PlantReport.monthName(row / Hours.PER_DAY % 12)
                        : "Every month");
        Field<Integer> mean =
                Field.number("Mean demand", "kW", new Field.Range(0, 1e9, 2), profileKw::get, profileKw::set);
        addTable(demand, List.of(hour, month, mean), profileKw::size);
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
        Field<Plant> name = Field.text("Name", Plant::getName, Plant::setName);
        Field<Plant> currency = Field.text("Currency", Plant::getCurrency, Plant::setCurrency);
        Field<Plant> notes = Field.text("Notes", Plant::getNotes, Plant::setNotes);
        addForm(about, () -> List.of(name, currency, notes.as(Field.Kind.LONG_TEXT)));
        addOptions(about, "plant.");
    }

    private void addDesign(Composite page) {
        Composite bar = Layouts.bar(page);
        List<PlantDesign> designs = plant().getDesigns();
        Consumer<PlantDesign> show = design ->
                document.edit("Show Design", plant -> plant.getDesigns().move(0, design));
        Menus.button(bar, "Show Design", this::designsByName, show);
        Layouts.button(bar, "Copy", () -> document.edit("Copy Design", plant -> copyDesign()));
        Button remove = Layouts.button(bar, "Remove", () -> document.edit("Remove Design", plant -> designs.remove(0)));
        List<Field<Plant>> fields = new ArrayList<>();
        fields.add(
                Field.text("Design", PlantDesign::getName, PlantDesign::setName).of(any -> design()));
        Stream.of(DesignVariable.values())
                .sorted(Comparator.comparing(DesignVariable::isControl))
                .forEach(variable -> fields.add(field(variable).of(any -> design())));
        addForm(page, () -> fields);
        Label notes = Layouts.paragraph(page);
        follow(page, () -> {
            remove.setEnabled(designs.size() > 1);
            List<String> lines =
                    new ArrayList<>(Stream.ofNullable(plant().getNotes()).toList());
            document.results()
                    .value()
                    .ifPresent(report -> lines.addAll(report.simulator().notes()));
            Layouts.setText(notes, String.join("\n\n", lines));
        });
    }

    private Map<String, PlantDesign> designsByName() {
        Map<String, PlantDesign> named = new LinkedHashMap<>();
        for (PlantDesign design : plant().getDesigns()) {
            named.put(named.size() + 1 + "  " + Objects.toString(design.getName(), ""), design);
        }
        return named;
    }

    private void copyDesign() {
        plant().getDesigns().add(0, EcoreUtil.copy(design()));
        design().setName(design().getName() + ", copy");
    }

    private static Field<PlantDesign> field(DesignVariable variable) {
        Field.Range range = new Field.Range(0, variable.greatest(), variable.isControl() ? 4 : 1);
        String unit = variable.isControl() ? variable.key : variable.unit;
        return Field.number(variable.label, unit, range, variable::in, variable::set);
    }

    private void addWind(Composite page, PlantSources sources) {
        addSource(page, "Turbine", sources::turbine, sources::turbineOffers);
        addSource(page, "Wind", sources::wind, sources::windOffers);
        addOptions(page, "wind.");
        List<WindMonth> months = plant().getWindMonths();
        List<Field<WindMonth>> fields = List.of(
                Field.shown("Month", month -> PlantReport.monthName(months.indexOf(month) % 12)),
                Field.number("Night", "m/s", SPEED, WindMonth::getNightMs, WindMonth::setNightMs),
                Field.number("Rise", "m/s", SPEED, WindMonth::getAmplitudeMs, WindMonth::setAmplitudeMs),
                Field.number("Narrowness", "", NARROWNESS, WindMonth::getNarrowness, WindMonth::setNarrowness),
                Field.number("Peak", "h", new Field.Range(1, 24, 1), WindMonth::getPeakHour, WindMonth::setPeakHour));
        addTable(page, Lists.map(fields, field -> field.<Integer>of(months::get)), months::size);
    }

    private void addSizing(Composite page) {
        addOptions(page, "size.");
        Layouts.heading(page, "Search");

        Supplier<String> chosen = () -> PlantSettings.forSearch(plant()).get(Keys.OPTIMIZER);
        Field<PlantDocument> time = Field.number(
                "Time", "s", new Field.Range(0.1, 1e6, 1), PlantDocument::seconds, PlantDocument::setSeconds);
        Field<Plant> seed = Field.number(
                "Seed", "", SEED, any -> (double) document.seed(), (any, next) -> document.setSeed(Math.round(next)));
        BiConsumer<Plant, String> choose =
                (plant, id) -> PlantSettings.set(document.catalog(), plant, Map.of(Keys.OPTIMIZER, id));
        addForm(page, () -> {
            List<String> ids = Lists.map(document.catalog().all(ExtensionPoint.OPTIMIZERS), Contribution::id);
            return List.of(
                    time.of(any -> document),
                    seed,
                    Field.choice("Optimiser", ids, id -> id, any -> chosen.get(), choose));
        });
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
        follow(label, () -> Layouts.setText(label, present.get()));
    }

    private void addOptions(Composite page, String prefix) {
        addForm(
                page,
                () -> fields(PlantSettings.options(document.catalog(), plant()).stream()
                        .filter(option -> option.id().startsWith(prefix))));
    }

    private List<Field<Plant>> fields(Stream<Option> options) {
        return OptionFields.of(
                options.toList(),
                any -> Parks.settings(plant().getSettings()),
                (any, given) -> PlantSettings.set(document.catalog(), plant(), given));
    }

    private void addForm(Composite page, Supplier<List<Field<Plant>>> fields) {
        Committer typing = (label, change) -> document.editTyped(label, plant -> change.run());
        FieldForm<Plant> form = new FieldForm<Plant>(page, typing).live();
        follow(Layouts.wide(form.control()), () -> form.show(fields.get(), List.of(plant())));
    }

    private void addTable(Composite page, List<Field<Integer>> fields, IntSupplier rows) {
        FieldTable<Integer> table = new FieldTable<>(page, Committer.of(document));
        Layouts.filling(table.control(), SWT.DEFAULT, TABLE_PX);
        follow(
                table.control(),
                () -> table.show(
                        fields, IntStream.range(0, rows.getAsInt()).boxed().toList()));
    }

    private void follow(Widget owner, Runnable listener) {
        UiThread.follow(owner, document, listener, Topic.MODEL, Topic.RESULTS);
    }

    private Plant plant() {
        return document.model();
    }

    private PlantDesign design() {
        return plant().getDesigns().get(0);
    }
}
