package org.cierzo.report.results;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.catalogue.Choice;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.electrical.BillOfMaterials;
import org.cierzo.network.electrical.Branch;
import org.cierzo.network.electrical.Wiring;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.document.Sheet.Cell;

/** The cables, links and substations of a network, in words and tables. */
public final class CableSheets {
    private CableSheets() {}

    public static String summary(NetworkReview review) {
        Wiring wiring = review.wiring();
        int links = wiring.branches(Level.HV).size();
        return Text.fixed(wiring.lengthM(Level.MV) / 1000, 3) + " km in "
                + Text.count(wiring.branches(Level.MV).size(), "cable") + ", with "
                + Text.count(wiring.feeders(), "feeder")
                + (links == 0
                        ? "."
                        : "; " + Text.fixed(wiring.lengthM(Level.HV) / 1000, 3) + " km in "
                                + Text.count(links, "HV link") + ".")
                + review.bill()
                        .map(bill -> " It costs " + money(bill.total().investment(), review) + " to build, and "
                                + money(bill.lifetimeCost(), review) + " with the losses of its life.")
                        .orElse("");
    }

    /** A row for each of the wiring's branches, in their order. */
    public static Sheet branches(NetworkReview review) {
        if (review.bill().isEmpty()) {
            Sheet sheet = Sheet.of("Cables", "From", "To", "Turbines", "Length (m)");
            review.wiring()
                    .branches()
                    .forEach(branch -> sheet.add(
                            branch.fromName(),
                            branch.toName(),
                            Cell.whole(branch.load().turbines()),
                            Cell.of(branch.lengthM(), 1)));
            return sheet;
        }
        String unit = unit(review);
        Sheet sheet = Sheet.of(
                "Cables",
                "From",
                "To",
                "Turbines",
                "Length (m)",
                "Conductor",
                "Load (%)",
                "Loss (MWh)",
                "Cost" + unit,
                "Of it, ground" + unit);
        review.bill()
                .get()
                .runs()
                .forEach(run -> sheet.add(
                        run.branch().fromName(),
                        run.branch().toName(),
                        Cell.whole(run.branch().load().turbines()),
                        Cell.of(run.branch().lengthM(), 1),
                        conductor(run),
                        Cell.of(run.loadPercent(), 0),
                        Cell.of(run.lossMwh(), 1),
                        Cell.of(run.investment(), 0),
                        Cell.of(run.groundCost(), 0)));
        return sheet;
    }

    /** At rated power. The last two columns are the figure that Falces (2015) prints, which is for one phase. */
    static Sheet currents(BillOfMaterials bill) {
        Sheet sheet = Sheet.of(
                "Currents and drops",
                "From",
                "To",
                "Power (kW)",
                "Current (A)",
                "Ampacity (A)",
                "R (Ω)",
                "X (Ω)",
                "Loss (kW)",
                "Drop (V)",
                "Total drop (V)",
                "Total drop (%)",
                "I·Z (V)",
                "Total I·Z (V)");
        for (BillOfMaterials.Run run : bill.runs()) {
            Branch branch = run.branch();
            double km = branch.lengthM() / 1000 / run.choice().units();
            sheet.add(
                    branch.fromName(),
                    branch.toName(),
                    Cell.of(branch.load().kw(), 0),
                    Cell.of(
                            bill.electrics()
                                    .currentA(branch.level(), branch.load().kw()),
                            1),
                    Cell.of(run.conductor().ampacityA() * run.choice().units(), 0),
                    Cell.of(km * run.conductor().resistanceOhmPerKm(), 4),
                    Cell.of(km * run.conductor().reactanceOhmPerKm(), 4),
                    Cell.of(run.fullLoadLossKw(), 1),
                    Cell.of(run.drop().lineV(), 1),
                    Cell.of(run.totalDrop().lineV(), 1),
                    Cell.of(run.totalDrop().lineV() / (10 * bill.electrics().voltageKv(branch.level())), 2),
                    Cell.of(run.drop().phaseBoundV(), 1),
                    Cell.of(run.totalDrop().phaseBoundV(), 1));
        }
        return sheet;
    }

    public static Sheet substations(NetworkReview review, BillOfMaterials bill) {
        Sheet sheet = Sheet.of(
                "Substations",
                "Substation",
                "x (m)",
                "y (m)",
                "Turbines",
                "Power (kW)",
                "Bays",
                "Transformer",
                "Cost" + unit(review),
                "Loss (MWh)",
                "HV line",
                "Joins it at");
        for (BillOfMaterials.Station station : bill.stations()) {
            Position place = station.substation().position();
            Optional<Branch> link = review.wiring().leaving(station.substation().id());
            sheet.add(
                    station.substation().name(),
                    Cell.of(place.x(), 1),
                    Cell.of(place.y(), 1),
                    Cell.whole(station.load().turbines()),
                    Cell.of(station.load().kw(), 0),
                    Cell.whole(station.bays()),
                    station.transformer().map(Choice::name).orElse(""),
                    Cell.of(station.investment(), 0),
                    Cell.of(station.lossMwh(), 1),
                    link.map(Branch::toName).orElse(""),
                    link.map(branch -> branch.cable().path())
                            .map(path -> Text.place(path.get(path.size() - 1)))
                            .orElse(""));
        }
        return sheet;
    }

    public static Sheet shares(NetworkReview review, BillOfMaterials bill) {
        Sheet sheet = Sheet.of(
                "Cost shares",
                "Part",
                "Investment" + unit(review),
                "Loss (MWh a year)",
                "Lifetime cost" + unit(review),
                "Share (%)");
        Map<String, BillOfMaterials.Share> parts = parts(bill);
        parts.put("Total", bill.total());
        parts.forEach((name, share) -> sheet.add(
                name,
                Cell.of(share.investment(), 0),
                Cell.of(share.lossMwh(), 1),
                Cell.of(bill.lifetimeCost(share), 0),
                Cell.of(bill.lifetimeCost() > 0 ? 100 * bill.lifetimeCost(share) / bill.lifetimeCost() : null, 1)));
        return sheet;
    }

    static Map<String, BillOfMaterials.Share> parts(BillOfMaterials bill) {
        Map<String, BillOfMaterials.Share> parts = new LinkedHashMap<>();
        Stream.of(Level.values()).forEach(level -> parts.put(level.title(), bill.share(level)));
        if (bill.turbineLossMwh() > 0) {
            parts.put("In the turbines", new BillOfMaterials.Share(0, bill.turbineLossMwh()));
        }
        return parts;
    }

    static String unit(NetworkReview review) {
        return " (" + review.park().currency() + ")";
    }

    private static String conductor(BillOfMaterials.Run run) {
        return run.choice().name() + (run.branch().level() == Level.HV ? ", HV" : "");
    }

    private static String money(double amount, NetworkReview review) {
        return Text.fixed(amount, 0) + " " + review.park().currency();
    }
}
