package org.cierzo.report.results;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cierzo.core.text.Text;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.catalogue.Catalogue;
import org.cierzo.network.catalogue.Choice;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.catalogue.Sizing;
import org.cierzo.network.electrical.BillOfMaterials;
import org.cierzo.network.electrical.Branch;
import org.cierzo.network.electrical.Electrics;
import org.cierzo.report.document.Columns;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.document.Sheet.Cell;

/** Why a network has the equipment that it has: the two policies of González (2013), and the economic limits. */
public record SizingSheets(NetworkReview review, BillOfMaterials smallest, BillOfMaterials upsized) {
    /** The review must have a bill. */
    public static SizingSheets of(NetworkReview review) {
        BillOfMaterials smallest = review.bill(Sizing.SMALLEST).orElseThrow();
        return new SizingSheets(review, smallest, review.bill(Sizing.UPSIZED).orElseThrow());
    }

    public Sheet policies() {
        String unit = CableSheets.unit(review);
        Sheet sheet = Sheet.of("Smallest and upsized", "Quantity", "Smallest", "Upsized", "Change");
        ToDoubleFunction<BillOfMaterials> investment = bill -> bill.total().investment();
        ToDoubleFunction<BillOfMaterials> lossMwh = bill -> bill.total().lossMwh();
        Electrics electrics = upsized.electrics();
        add(sheet, "Investment" + unit, 0, investment);
        add(sheet, "Loss (MWh a year)", 1, lossMwh);
        add(
                sheet,
                "Present value of the losses" + unit,
                0,
                bill -> bill.lifetimeCost() - investment.applyAsDouble(bill));
        add(sheet, "Lifetime cost" + unit, 0, BillOfMaterials::lifetimeCost);
        add(sheet, "Greatest voltage drop (%)", 2, BillOfMaterials::greatestDropPercent);
        add(sheet, "Fuel to make up the loss (t a year)", 1, bill -> electrics.fuelT(lossMwh.applyAsDouble(bill)));
        add(sheet, "Its CO₂ (t a year)", 1, bill -> electrics.carbonDioxideT(lossMwh.applyAsDouble(bill)));
        return sheet;
    }

    Sheet runs() {
        String unit = CableSheets.unit(review);
        List<BillOfMaterials.Run> small = smallest.runs();
        List<BillOfMaterials.Run> large = upsized.runs();
        ToDoubleFunction<BillOfMaterials.Run> cost =
                run -> upsized.lifetimeCost(new BillOfMaterials.Share(run.investment(), run.lossMwh()));
        List<Integer> rows = IntStream.range(0, small.size()).boxed().toList();
        return CableSheets.ends("Each cable, both ways", rows, i -> small.get(i).branch())
                .text("Smallest", i -> small.get(i).choice().name())
                .number("Its loss (MWh)", 1, i -> small.get(i).lossMwh())
                .number("Its lifetime cost" + unit, 0, i -> cost.applyAsDouble(small.get(i)))
                .text("Upsized", i -> large.get(i).choice().name())
                .number("Loss (MWh)", 1, i -> large.get(i).lossMwh())
                .number("Lifetime cost" + unit, 0, i -> cost.applyAsDouble(large.get(i)))
                .sheet();
    }

    /** The lifetime cost of each run with each conductor; empty where that cannot carry the load. */
    Sheet sections(Level level) {
        Catalogue catalogue = upsized.electrics().catalogue(level);
        Columns<BillOfMaterials.Run> table =
                CableSheets.ends(level.title() + " by conductor", upsized.runs(level), BillOfMaterials.Run::branch);
        catalogue
                .items()
                .forEach(item -> table.cells(item.name() + CableSheets.unit(review), run -> {
                    Branch branch = run.branch();
                    Choice choice = new Choice(item, run.choice().units());
                    double lossFactor = upsized.loading().of(branch.cable().fromId());
                    double perM = catalogue.lifetimeCost(choice, branch.load().kw(), lossFactor);
                    return Cell.of(
                            choice.carries(branch.load().kw()) ? run.groundCost() + branch.lengthM() * perM : null, 0);
                }));
        return table.sheet();
    }

    Sheet fits() {
        String unit = CableSheets.unit(review);
        Sheet sheet = Sheet.of("Limits and fits", "Part", "Fixed" + unit, "For each MW" + unit, "Economic limits (MW)");
        for (Level level : Level.values()) {
            Catalogue catalogue = upsized.electrics().catalogue(level);
            Catalogue.Fit fit = catalogue.fit(upsized.loading().ofTurbine());
            double scale = level == Level.SUBSTATION ? 1 : 1000;
            sheet.add(
                    level.title() + (level == Level.SUBSTATION ? ", each" : ", each km"),
                    Cell.of(scale * fit.fixed(), 2),
                    Cell.of(scale * 1000 * fit.perKw(), 2),
                    catalogue.limits(upsized.loading().ofTurbine()).stream()
                            .map(limit -> Text.fixed(limit.loadKw() / 1000, 3))
                            .collect(Collectors.joining("; ")));
        }
        return sheet;
    }

    private void add(Sheet sheet, String name, int decimals, ToDoubleFunction<BillOfMaterials> quantity) {
        double before = quantity.applyAsDouble(smallest);
        double after = quantity.applyAsDouble(upsized);
        sheet.add(name, Cell.of(before, decimals), Cell.of(after, decimals), Cell.change(after - before, decimals));
    }
}
