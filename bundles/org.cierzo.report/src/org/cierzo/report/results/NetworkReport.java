package org.cierzo.report.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cierzo.core.Problem;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.text.Text;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.catalogue.DefaultCatalogue;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.catalogue.Sizing;
import org.cierzo.network.electrical.BillOfMaterials;
import org.cierzo.network.electrical.Wiring;
import org.cierzo.report.chart.Bars;
import org.cierzo.report.chart.ChartPicture;
import org.cierzo.report.chart.CostCurves;
import org.cierzo.report.document.Columns;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.Report.Figure;
import org.cierzo.report.document.Report.Paragraph;
import org.cierzo.report.document.Report.Part;
import org.cierzo.report.document.Report.Section;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.draw.Picture;
import org.cierzo.report.map.Findings;
import org.cierzo.report.map.MapScene;
import org.cierzo.report.map.MapStyle;
import org.cierzo.report.map.MapViewport;
import org.jfree.chart.JFreeChart;

/**
 * The report on a park's electrical system.
 *
 * @param others cases to compare it with, by name; those without prices or in another currency are left out
 */
public record NetworkReport(NetworkReview review, Map<String, NetworkReview> others) {
    private static final int CHART_HEIGHT_PX = 300;

    private record Case(String name, Wiring wiring, BillOfMaterials bill) {}

    public Report report(Catalog catalog) {
        List<Part> summary = new ArrayList<>(List.of(Paragraph.of(CableSheets.summary(review))));
        for (Problem problem : review.problems()) {
            summary.add(new Paragraph(problem.cause() + ".", problem.kind() != Problem.Kind.NOTE));
        }
        Picture map =
                Picture.of((pen, width, height) -> map(catalog, width, height).paint(pen));
        summary.add(new Figure("Network", map, Report.PAGE_PX, 2 * CHART_HEIGHT_PX));
        List<Section> sections = new ArrayList<>(List.of(new Section("Summary", summary)));
        sections.addAll(sections());
        sections.add(new Section("Assumptions", List.of(Assumptions.ofNetwork(review.park(), catalog))));
        return new Report(ParkReport.title(review.park()) + ": electrical system", sections);
    }

    /** Its first table is that of {@link CableSheets#branches}. */
    public List<Section> sections() {
        if (review.bill().isEmpty()) {
            return List.of(new Section("Network", List.of(CableSheets.branches(review))));
        }
        BillOfMaterials bill = review.bill().get();
        String note = "Currents and drops are at rated power. A drop is between phases."
                + " I·Z is the bound for one phase that Falces (2015) prints.";
        List<Part> parts = new ArrayList<>(List.of(CableSheets.branches(review)));
        parts.addAll(List.of(CableSheets.substations(review, bill), CableSheets.shares(review, bill)));
        parts.add(figure("Cost shares, drawn", ChartPicture.of(() -> shares(bill))));
        parts.addAll(List.of(CableSheets.currents(bill), Paragraph.of(note)));
        return List.of(new Section("Network", parts), new Section("Sizing", sizing(bill)));
    }

    /** A row for each case that is compared, this one first. */
    public Sheet cases() {
        String unit = CableSheets.unit(review);
        return new Columns<>("Cases", sizedCases())
                .text("Case", Case::name)
                .text("Sizing", each -> Text.id(each.bill().sizing()))
                .number("MV (km)", 3, each -> each.wiring().lengthM(Level.MV) / 1000)
                .number("HV (km)", 3, each -> each.wiring().lengthM(Level.HV) / 1000)
                .number("Investment" + unit, 0, each -> each.bill().total().investment())
                .number("Loss (MWh a year)", 1, each -> each.bill().total().lossMwh())
                .number("Lifetime cost" + unit, 0, each -> each.bill().lifetimeCost())
                .sheet();
    }

    private List<Case> sizedCases() {
        List<Case> cases = new ArrayList<>();
        compared()
                .forEach((name, each) -> Stream.of(Sizing.values())
                        .forEach(sizing -> cases.add(
                                new Case(name, each.wiring(), each.bill(sizing).orElseThrow()))));
        return cases;
    }

    private List<Part> sizing(BillOfMaterials bill) {
        SizingSheets sheets = SizingSheets.of(review);
        List<Part> parts = new ArrayList<>(
                List.of(sheets.policies(), figure("Cost and loss by case", new ChartPicture(this::comparison))));
        if (compared().size() > 1) {
            parts.add(cases());
        }
        parts.add(sheets.runs());
        Stream.of(Level.MV, Level.HV)
                .filter(level -> !bill.runs(level).isEmpty())
                .map(sheets::sections)
                .forEach(parts::add);
        parts.add(sheets.fits());
        double lossFactor = bill.loading().ofTurbine();
        String currency = review.park().currency();
        for (Level level : Level.values()) {
            if (level == Level.MV || !bill.runs(Level.HV).isEmpty()) {
                CostCurves curves = new CostCurves(bill.electrics(), level, lossFactor, currency);
                parts.add(figure(level.title() + ": cost curves", curves.picture()));
            }
        }
        boolean isDefault = review.park().infrastructure().catalogue().mv().isEmpty();
        parts.add(Paragraph.of("The curves are for a loss factor of " + Text.fixed(lossFactor, 3)
                + ". Every cost above is that of real items, and not of the fits."
                + (isDefault ? " Default catalogue: " + DefaultCatalogue.CREDIT + "." : "")));
        return parts;
    }

    private Map<String, NetworkReview> compared() {
        Map<String, NetworkReview> all = new LinkedHashMap<>(Map.of("This park", review));
        all.putAll(others);
        all.values()
                .removeIf(each -> each.bill().isEmpty()
                        || !each.park().currency().equals(review.park().currency()));
        return all;
    }

    private JFreeChart shares(BillOfMaterials bill) {
        Bars bars = new Bars("1,000 " + review.park().currency());
        CableSheets.parts(bill).forEach((name, share) -> addCost(bars, name, bill, share));
        return bars.chart();
    }

    private List<JFreeChart> comparison() {
        Bars costs = new Bars("1,000 " + review.park().currency());
        Bars losses = new Bars("Loss (MWh a year)");
        for (Case each : sizedCases()) {
            String title = each.name() + ", " + Text.id(each.bill().sizing());
            addCost(costs, title, each.bill(), each.bill().total());
            CableSheets.parts(each.bill()).forEach((part, share) -> losses.add(title, part, share.lossMwh()));
        }
        return List.of(costs.chart(), losses.chart());
    }

    private MapScene map(Catalog catalog, int widthPx, int heightPx) {
        ParkSnapshot park = review.park();
        MapViewport viewport = MapViewport.fitting(MapScene.extent(park, List.of()), widthPx, heightPx);
        Findings findings = Findings.of(park, catalog, Optional.of(review));
        MapScene.Extras extras = new MapScene.Extras(findings, Optional.empty(), Optional.empty());
        return new MapScene(park, MapStyle.initial(), viewport, extras, Set.of());
    }

    private static void addCost(Bars bars, String name, BillOfMaterials bill, BillOfMaterials.Share share) {
        bars.add(name, "Investment", share.investment() / 1000)
                .add(name, "Lifetime losses", (bill.lifetimeCost(share) - share.investment()) / 1000);
    }

    private static Figure figure(String title, Picture picture) {
        return new Figure(title, picture, Report.PAGE_PX, CHART_HEIGHT_PX);
    }
}
