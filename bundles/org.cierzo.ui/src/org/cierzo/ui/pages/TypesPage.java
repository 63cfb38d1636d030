package org.cierzo.ui.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.snapshots.TypeFacts;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.TurbineTypeChecks;
import org.cierzo.io.PastedTables;
import org.cierzo.io.TurbineLibrary;
import org.cierzo.model.CubicCurve;
import org.cierzo.model.Curve;
import org.cierzo.model.CurvePoint;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.TabulatedCurve;
import org.cierzo.model.Turbine;
import org.cierzo.model.TurbineType;
import org.cierzo.report.chart.ChartPicture;
import org.cierzo.report.chart.Charts;
import org.cierzo.ui.edit.Elements;
import org.cierzo.ui.edit.Examples;
import org.cierzo.ui.edit.NewElements;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.ElementFields;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.fields.FieldTable;
import org.cierzo.ui.fields.TableTarget;
import org.cierzo.ui.files.Imports;
import org.cierzo.ui.widgets.Clipboards;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.Menus;
import org.cierzo.ui.widgets.Notice;
import org.cierzo.ui.widgets.PictureCanvas;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The editor's page for turbine types: their sizes and prices, and their curves as table and plot. */
public final class TypesPage implements EditorPage {
    private static final Field.Range SPEED = new Field.Range(0, 100, 3);
    private static final Field.Range POWER = new Field.Range(0, 1e6, 3);
    private static final Field.Range THRUST = new Field.Range(0, 3, 4);

    private static final List<Field<CurvePoint>> POINT_FIELDS = List.of(
            Field.number("Speed", "m/s", SPEED, CurvePoint::getSpeedMs, TypesPage::setSpeed),
            Field.number(
                    "Power",
                    "kW",
                    POWER,
                    CurvePoint::getPowerKw,
                    (point, kw) -> edited(point).setPowerKw(kw)),
            Field.number("Ct", "", THRUST, CurvePoint::getThrustCoefficient, TypesPage::setThrust)
                    .withHelp("The thrust coefficient."));

    private static final List<Field<CubicCurve>> CUBIC_FIELDS = List.of(
            Field.number("Cut-in", "m/s", SPEED, CubicCurve::getCutInMs, CubicCurve::setCutInMs),
            Field.number("Rated speed", "m/s", SPEED, CubicCurve::getRatedMs, CubicCurve::setRatedMs),
            Field.number("Cut-out", "m/s", SPEED, CubicCurve::getCutOutMs, CubicCurve::setCutOutMs),
            Field.number("Rated power", "kW", POWER, CubicCurve::getRatedPowerKw, CubicCurve::setRatedPowerKw),
            Field.number(
                    "Thrust coefficient",
                    "",
                    THRUST,
                    CubicCurve::getThrustCoefficient,
                    CubicCurve::setThrustCoefficient));

    private ParkDocument document;

    private Combo picker;
    private Notice notice;
    private Label advice;
    private FieldForm<TurbineType> form;
    private SashForm sides;
    private FieldTable<CurvePoint> points;
    private FieldForm<CubicCurve> cubic;
    private PictureCanvas plot;
    private final List<Button> needingType = new ArrayList<>();
    private TurbineType type;

    @Override
    public void create(Composite parent, ParkDocument document) {
        this.document = document;
        Composite root = Layouts.page(parent);
        Composite bar = Layouts.bar(root);
        picker = new Combo(bar, SWT.READ_ONLY);
        picker.setLayoutData(new RowData(220, SWT.DEFAULT));
        picker.addListener(
                SWT.Selection,
                event -> choose(document.park().getTurbineTypes().get(Math.max(0, picker.getSelectionIndex()))));
        notice = new Notice(root);
        form = new FieldForm<TurbineType>(root, Committer.of(document)).inColumns(3);
        Layouts.wide(form.control());
        sides = Layouts.filling(new SashForm(root, SWT.HORIZONTAL));
        Composite left = Layouts.column(sides);
        points = new FieldTable<>(left, Committer.of(document));
        Layouts.filling(points.control());
        cubic = new FieldForm<>(left, Committer.of(document));
        Layouts.wide(cubic.control());
        plot = new PictureCanvas(sides);
        sides.setWeights(2, 3);
        advice = Layouts.paragraph(root);
        addButtons(bar);
        UiThread.listen(root, document, this::refresh, Topic.MODEL);
        UiThread.listen(
                root,
                document,
                () -> document.selected(TurbineType.class).stream().findFirst().ifPresent(this::choose),
                Topic.SELECTION);
        refresh();
    }

    private void addButtons(Composite bar) {
        TableTarget<CurvePoint> clipboard = new TableTarget<>(
                points,
                POINT_FIELDS.size(),
                this::paste,
                rows -> document.edit("Delete Points", park -> rows.forEach(point -> EcoreUtil.remove(edited(point)))));
        clipboard.attachTo(points.table());
        Consumer<TurbineType> add =
                added -> document.editAndSelect("Add Type", park -> List.of(NewElements.type(park, added)));
        Menus.button(bar, "Add", this::offers, add);
        Layouts.button(bar, "Import…", () -> Imports.choose(document));
        addButton(bar, "Paste curve", () -> paste(Clipboards.text()));
        addButton(bar, "Add point", () -> document.edit("Add Point", park -> addPoint()));
        Consumer<Park> useForAll = park -> park.getTurbines().stream()
                .filter(turbine -> !turbine.isNeighbour())
                .forEach(turbine -> turbine.setType(type));
        addButton(bar, "Use for all", () -> document.edit("Set Type", useForAll));
        addButton(bar, "To library", this::keepInLibrary);
        addButton(bar, "Remove", () -> document.edit("Remove Type", park -> Elements.delete(park, List.of(type))));
    }

    /** For an action on the type that is shown. */
    private void addButton(Composite bar, String text, Runnable action) {
        needingType.add(Layouts.button(bar, text, () -> notice.attempt(action)));
    }

    private void choose(TurbineType chosen) {
        type = chosen;
        refresh();
    }

    private void refresh() {
        List<TurbineType> types = document.park().getTurbineTypes();
        if (!types.contains(type)) {
            type = types.isEmpty() ? null : types.get(0);
        }
        String[] names =
                types.stream().map(each -> Snapshots.of(each).markedName()).toArray(String[]::new);
        if (!Arrays.equals(names, picker.getItems())) {
            picker.setItems(names);
        }
        picker.select(types.indexOf(type));
        needingType.forEach(button -> button.setEnabled(type != null));
        Stream.of(form.control(), sides).forEach(control -> Layouts.setShown(control, type != null));
        if (type == null) {
            Layouts.setText(advice, "The park has no turbine type yet. Add one, or import a curve.");
            return;
        }
        List<Field<TurbineType>> fields = new ArrayList<>(ElementFields.ofType(document.park()));
        fields.add(0, ElementFields.NAME.of(named -> named));
        form.show(fields, List.of(type));
        Curve curve = type.getCurve();
        points.show(POINT_FIELDS, curve instanceof TabulatedCurve table ? table.getPoints() : List.of());
        if (curve instanceof CubicCurve ideal) {
            cubic.show(CUBIC_FIELDS, List.of(ideal));
        }
        Layouts.setShown(points.control(), !(curve instanceof CubicCurve));
        Layouts.setShown(cubic.control(), curve instanceof CubicCurve);
        TurbineTypeData data = Snapshots.of(type);
        data.curve()
                .ifPresentOrElse(shown -> plot.show(shown, ChartPicture.of(() -> Charts.curve(shown))), plot::clear);
        String remedy = ". Paste the columns speed, power and Ct from a spreadsheet, or add points.";
        Optional<String> flaw =
                TurbineTypeChecks.flaw(data).map(cause -> "This type cannot be used: " + cause + remedy);
        Layouts.setText(advice, flaw.orElseGet(() -> description(data)));
    }

    private String description(TurbineTypeData data) {
        List<Turbine> users = Lists.filter(document.park().getTurbines(), turbine -> turbine.getType() == type);
        long neighbours = users.stream().filter(Turbine::isNeighbour).count();
        List<String> sentences = new ArrayList<>();
        sentences.add("Used by " + Text.count(users.size(), "turbine")
                + (neighbours > 0 ? ", " + neighbours + " of them a neighbour's" : ""));
        sentences.addAll(TurbineTypeChecks.doubts(data));
        Optional.ofNullable(type.getDesignClass())
                .ifPresent(design -> sentences.add("Design class " + design.getName()));
        TypeFacts.modes(type).forEach(mode -> sentences.add("Mode " + mode));
        return String.join(". ", sentences) + ". " + Objects.toString(type.getSource(), "");
    }

    private Map<String, TurbineType> offers() {
        Map<String, TurbineType> offers = Examples.turbineTypes();
        if (type != null) {
            offers.put("A copy of this type", EcoreUtil.copy(type));
        }
        TurbineType blank = ParkFactory.eINSTANCE.createTurbineType();
        blank.setRotorDiameterM(100);
        blank.setHubHeightM(100);
        offers.put("A type without a curve", blank);
        return offers;
    }

    private void keepInLibrary() {
        String name = Parks.label(type);
        if (!TurbineLibrary.has(name)
                || Dialogs.ask("Library", "The library has a type '" + name + "' already.", "Replace", "Cancel") == 0) {
            document.say("Saved " + TurbineLibrary.add(type));
        }
    }

    private void paste(String text) {
        Curve curve = PastedTables.curve(text, type.getRotorDiameterM(), document::say);
        document.edit("Paste Curve", park -> {
            type.setCurve(curve);
            type.setStatedRatingKw(null);
        });
    }

    /** After the selected point, halfway to the next; or 1 m/s beyond the last. */
    private void addPoint() {
        if (type.getCurve() == null) {
            type.setCurve(ParkFactory.eINSTANCE.createTabulatedCurve());
        }
        if (!(type.getCurve() instanceof TabulatedCurve curve)) {
            throw new InputException("This curve is a formula. Paste a table to replace it");
        }
        curve.getOtherAirs().clear();
        List<CurvePoint> all = curve.getPoints();
        int after = points.selection().stream().findFirst().map(all::indexOf).orElse(all.size() - 1);
        CurvePoint from = after < 0 ? Parks.curvePoint(new CurveData.Point(2, 0, 0.8)) : all.get(after);
        CurvePoint to = after + 1 < all.size() ? all.get(after + 1) : from;
        all.add(
                after + 1,
                Parks.curvePoint(new CurveData.Point(
                        to == from ? from.getSpeedMs() + 1 : (from.getSpeedMs() + to.getSpeedMs()) / 2,
                        (from.getPowerKw() + to.getPowerKw()) / 2,
                        (from.getThrustCoefficient() + to.getThrustCoefficient()) / 2)));
    }

    private static void setThrust(CurvePoint point, double thrust) {
        edited(point).setThrustCoefficient(thrust);
    }

    private static void setSpeed(CurvePoint point, double speedMs) {
        edited(point).setSpeedMs(speedMs);
        ECollections.sort(
                ((TabulatedCurve) point.eContainer()).getPoints(), Comparator.comparingDouble(CurvePoint::getSpeedMs));
    }

    /** The maker's tables for other densities would overrule the user's change, so they go. */
    private static CurvePoint edited(CurvePoint point) {
        ((TabulatedCurve) point.eContainer()).getOtherAirs().clear();
        return point;
    }
}
