package org.cierzo.ui.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.snapshots.Infrastructure;
import org.cierzo.core.text.Text;
import org.cierzo.io.PastedTables;
import org.cierzo.model.Conductor;
import org.cierzo.model.Park;
import org.cierzo.model.Transformer;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.catalogue.DefaultCatalogue;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.electrical.BillOfMaterials;
import org.cierzo.network.electrical.Electrics;
import org.cierzo.report.chart.CostCurves;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldTable;
import org.cierzo.ui.fields.TableTarget;
import org.cierzo.ui.files.Imports;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.Notice;
import org.cierzo.ui.widgets.PictureCanvas;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** One catalogue as a table, beside its cost curves. The first edit of the default copies it into the park. */
final class CataloguePanel<T extends EObject> {
    private static final Field.Range SIZE = new Field.Range(1, 1e7, 2);
    private static final Field.Range AMOUNT = new Field.Range(0, 1e12, 5);

    /** @param fields for the park's currency */
    private record Kind<T>(
            Level level,
            Function<Park, List<T>> list,
            List<T> defaults,
            Function<String, List<Field<T>>> fields,
            Function<String, List<T>> pasted) {}

    private final ParkDocument document;
    private final Kind<T> kind;
    private final Composite root;
    private final FieldTable<Integer> table;
    private final PictureCanvas plot;
    private final Label advice;

    private CataloguePanel(Composite parent, ParkDocument document, Kind<T> kind) {
        this.document = document;
        this.kind = kind;
        root = Layouts.page(parent);
        Composite bar = Layouts.bar(root);
        SashForm sides = Layouts.filling(new SashForm(root, SWT.HORIZONTAL));
        table = new FieldTable<>(sides, Committer.of(document));
        plot = new PictureCanvas(sides);
        sides.setWeights(7, 3);
        advice = Layouts.paragraph(root);
        Consumer<List<Integer>> deletion = rows -> document.edit(
                "Delete Items", park -> Lists.map(rows, owned()::get).forEach(EcoreUtil::remove));
        TableTarget<Integer> target =
                new TableTarget<>(table, kind.fields().apply("").size(), this::paste, deletion);
        target.attachTo(table.table());
        Layouts.button(bar, "Add item", () -> document.edit("Add Item", park -> addItem()));
        Layouts.button(bar, "Delete items", target::delete);
        Layouts.button(bar, "Import…", () -> Imports.choose(document));
        Consumer<Park> emptying = park -> kind.list().apply(park).clear();
        Layouts.button(bar, "Use the default", () -> document.edit("Use the Default Catalogue", emptying));
        UiThread.listen(root, document, this::refresh, Topic.MODEL);
        UiThread.listen(root, document, this::draw, Topic.RESULTS);
        root.addListener(SWT.Show, event -> root.getDisplay().asyncExec(this::draw));
        refresh();
    }

    static Composite ofConductors(Composite parent, ParkDocument document, Level level) {
        boolean mv = level == Level.MV;
        Function<String, List<Field<Conductor>>> fields = currency -> List.of(
                Field.text("Name", Conductor::getName, Conductor::setName),
                Field.number("Section", "mm²", SIZE, Conductor::getSectionMm2, Conductor::setSectionMm2),
                Field.number("Ampacity", "A", SIZE, Conductor::getAmpacityA, Conductor::setAmpacityA),
                Field.number("R", "Ω/km", AMOUNT, Conductor::getResistanceOhmPerKm, Conductor::setResistanceOhmPerKm),
                Field.number("X", "Ω/km", AMOUNT, Conductor::getReactanceOhmPerKm, Conductor::setReactanceOhmPerKm),
                Field.number("Price", currency + "/m", AMOUNT, Conductor::getPricePerM, Conductor::setPricePerM));
        Function<Park, List<Conductor>> own = mv ? Park::getMvConductors : Park::getHvConductors;
        List<Conductor> defaults = Lists.map((mv ? DefaultCatalogue.MV : DefaultCatalogue.HV), Infrastructure::model);
        Function<String, List<Conductor>> pasted = text -> PastedTables.conductors(text, mv, document::say);
        return new CataloguePanel<>(parent, document, new Kind<>(level, own, defaults, fields, pasted)).root;
    }

    static Composite ofTransformers(Composite parent, ParkDocument document) {
        Function<String, List<Field<Transformer>>> fields = currency -> List.of(
                Field.text("Name", Transformer::getName, Transformer::setName),
                Field.number("Rating", "kVA", SIZE, Transformer::getRatingKva, Transformer::setRatingKva),
                Field.number("Load loss", "kW", AMOUNT, Transformer::getLoadLossKw, Transformer::setLoadLossKw),
                Field.number("No-load loss", "kW", AMOUNT, Transformer::getNoLoadLossKw, Transformer::setNoLoadLossKw),
                Field.number("Price", currency, AMOUNT, Transformer::getPrice, Transformer::setPrice));
        List<Transformer> defaults = Lists.map(DefaultCatalogue.TRANSFORMERS, Infrastructure::model);
        Function<String, List<Transformer>> pasted = text -> PastedTables.transformers(text, document::say);
        Kind<Transformer> kind = new Kind<>(Level.SUBSTATION, Park::getTransformers, defaults, fields, pasted);
        return new CataloguePanel<>(parent, document, kind).root;
    }

    private void addItem() {
        T copy = EcoreUtil.copy(owned().get(owned().size() - 1));
        copy.eUnset(copy.eClass().getEStructuralFeature("name"));
        owned().add(copy);
    }

    private List<T> items() {
        List<T> own = kind.list().apply(document.park());
        return own.isEmpty() ? kind.defaults() : own;
    }

    /** Call it only within an edit. */
    private List<T> owned() {
        List<T> own = kind.list().apply(document.park());
        if (own.isEmpty()) {
            own.addAll(EcoreUtil.copyAll(kind.defaults()));
        }
        return own;
    }

    private void paste(String text) {
        List<T> pasted = kind.pasted().apply(text);
        document.edit("Paste Catalogue", park -> {
            kind.list().apply(park).clear();
            kind.list().apply(park).addAll(pasted);
        });
    }

    private void refresh() {
        table.show(
                Lists.map(
                        kind.fields().apply(document.snapshot().currency()),
                        field -> new Field<Integer>(
                                field.look(),
                                row -> row < items().size() ? field.read().apply(items().get(row)) : "",
                                (row, text) -> field.write().accept(owned().get(row), text))),
                IntStream.range(0, items().size()).boxed().toList());
        draw();
    }

    private void draw() {
        if (root.isDisposed() || document.isPreviewing()) {
            return;
        }
        ParkSnapshot park = document.snapshot();
        try {
            Electrics electrics = new Electrics(park, document.catalog());
            Optional<BillOfMaterials> bill = document.results().network().flatMap(NetworkReview::bill);
            double lossFactor =
                    electrics.loading(bill.map(BillOfMaterials::loading)).ofTurbine();
            if (root.isVisible()) {
                plot.show(
                        List.of(electrics.catalogue(kind.level()), lossFactor, park.currency()),
                        new CostCurves(electrics, kind.level(), lossFactor, park.currency()).picture());
            }
            String credit =
                    items() == kind.defaults() ? " Default catalogue, in euros: " + DefaultCatalogue.CREDIT + "." : "";
            Layouts.setText(advice, "Loss factor " + Text.fixed(lossFactor, 3) + "." + credit);
        } catch (InputException e) {
            plot.clear();
            Layouts.setText(advice, Notice.worded(e.getMessage()));
        }
    }
}
