package org.cierzo.report.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.text.Text;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.catalogue.Catalogue;
import org.cierzo.network.catalogue.Choice;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.catalogue.Sizing;
import org.cierzo.network.electrical.BillOfMaterials;
import org.cierzo.network.electrical.Branch;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.document.Sheet.Cell;

/** Why a network has the equipment that it has: the two policies of González (2013), and the economic limits. */
public record SizingSheets(NetworkReview review, BillOfMaterials smallest, BillOfMaterials upsized) {
    /** The review must have a bill. */
    public static SizingSheets of(NetworkReview review) {
        return new SizingSheets(
                review,
                review.bill(Sizing.SMALLEST).orElseThrow(),
                review.bill(Sizing.UPSIZED).orElseThrow());
    }

    public Sheet policies() {
        String unit = CableSheets.unit(review);
        Sheet sheet = Sheet.of("Smallest and upsized", "Quantity", "Smallest", "Upsized", "Change");
        add(sheet, "Investment" + unit, 0, bill -> bill.total().investment());
        add(sheet, "Loss (MWh a year)", 1, bill -> bill.total().lossMwh());
        add(
                sheet,
                "Present value of the losses" + unit,
                0,
                bill -> bill.lifetimeCost() - bill.total().investment());
        add(sheet, "Lifetime cost" + unit, 0, BillOfMaterials::lifetimeCost);
        add(sheet, "Greatest voltage drop (%)", 2, BillOfMaterials::greatestDropPercent);
        add(
                sheet,
                "Fuel to make up the loss (t a year)",
                1,
                bill -> bill.electrics().fuelT(bill.total().lossMwh()));
        add(
                sheet,
                "Its CO₂ (t a year)",
                1,
                bill -> bill.electrics().carbonDioxideT(bill.total().lossMwh()));
        return sheet;
    }

    Sheet runs() {
        String unit = CableSheets.unit(review);
        Sheet sheet = Sheet.of(
                "Each cable, both ways",
                "From",
                "To",
                "Smallest",
                "Its loss (MWh)",
                "Its lifetime cost" + unit,
                "Upsized",
                "Loss (MWh)",
                "Lifetime cost" + unit);
        for (int i = 0; i < smallest.runs().size(); i++) {
            Branch branch = smallest.runs().get(i).branch();
            List<Object> row = new ArrayList<>(List.of(branch.fromName(), branch.toName()));
            for (BillOfMaterials.Run run :
                    List.of(smallest.runs().get(i), upsized.runs().get(i))) {
                row.addAll(List.of(
                        run.choice().name(),
                        Cell.of(run.lossMwh(), 1),
                        Cell.of(upsized.lifetimeCost(new BillOfMaterials.Share(run.investment(), run.lossMwh())), 0)));
            }
            sheet.add(row.toArray());
        }
        return sheet;
    }

    /** The lifetime cost of each run with each conductor; empty where that cannot carry the load. */
    Sheet sections(Level level) {
        Catalogue catalogue = upsized.electrics().catalogue(level);
        Sheet sheet = Sheet.of(
                level.title() + " by conductor",
                Stream.concat(
                                Stream.of("From", "To"),
                                catalogue.items().stream().map(item -> item.name() + CableSheets.unit(review)))
                        .toList());
        for (BillOfMaterials.Run run : upsized.runs(level)) {
            Branch branch = run.branch();
            double lossFactor = upsized.loading().of(branch.cable().fromId());
            sheet.add(Stream.concat(
                            Stream.of(branch.fromName(), branch.toName()),
                            catalogue.items().stream()
                                    .map(item -> new Choice(item, run.choice().units()))
                                    .map(choice -> Cell.of(
                                            choice.carries(branch.load().kw())
                                                    ? run.groundCost()
                                                            + branch.lengthM()
                                                                    * catalogue.lifetimeCost(
                                                                            choice,
                                                                            branch.load()
                                                                                    .kw(),
                                                                            lossFactor)
                                                    : null,
                                            0)))
                    .toArray());
        }
        return sheet;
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
