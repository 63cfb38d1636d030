package org.cierzo.report.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.catalogue.Choice;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.electrical.BillOfMaterials;
import org.cierzo.network.electrical.Branch;
import org.cierzo.network.electrical.Wiring;
import org.cierzo.report.document.Columns;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.document.Sheet.Cell;

/** The cables, links and substations of a network, in words and tables. */
public final class CableSheets {
    private CableSheets() {}

    public static String summary(NetworkReview review) {
        Wiring wiring = review.wiring();
        int links = wiring.branches(Level.HV).size();
        String mv = Text.fixed(wiring.lengthM(Level.MV) / 1000, 3) + " km in "
                + Text.count(wiring.branches(Level.MV).size(), "cable") + ", with "
                + Text.count(wiring.feeders(), "feeder");
        String hv = "; " + Text.fixed(wiring.lengthM(Level.HV) / 1000, 3) + " km in " + Text.count(links, "HV link");
        Optional<String> cost = review.bill()
                .map(bill -> " It costs " + money(bill.total().investment(), review) + " to build, and "
                        + money(bill.lifetimeCost(), review) + " with the losses of its life.");
        return mv + (links == 0 ? "" : hv) + "." + cost.orElse("");
    }

    /** A row for each of the wiring's branches, in their order. */
    public static Sheet branches(NetworkReview review) {
        if (review.bill().isEmpty()) {
            return branches(review.wiring().branches(), branch -> branch).sheet();
        }
        return branches(review.bill().get().runs(), BillOfMaterials.Run::branch)
                .text("Conductor", CableSheets::conductor)
                .number("Load (%)", 0, BillOfMaterials.Run::loadPercent)
                .number("Loss (MWh)", 1, BillOfMaterials.Run::lossMwh)
                .number("Cost" + unit(review), 0, BillOfMaterials.Run::investment)
                .number("Of it, ground" + unit(review), 0, BillOfMaterials.Run::groundCost)
                .sheet();
    }

    /** A table that begins with the ends of each cable. */
    static <T> Columns<T> ends(String title, List<T> rows, Function<T, Branch> branch) {
        return new Columns<>(title, rows)
                .text("From", branch.andThen(Branch::fromName))
                .text("To", branch.andThen(Branch::toName));
    }

    private static <T> Columns<T> branches(List<T> rows, Function<T, Branch> branch) {
        return ends("Cables", rows, branch)
                .number("Turbines", 0, row -> branch.apply(row).load().turbines())
                .number("Length (m)", 1, row -> branch.apply(row).lengthM());
    }

    /** At rated power. The last two columns are the figure that Falces (2015) prints, which is for one phase. */
    static Sheet currents(BillOfMaterials bill) {
        ToDoubleFunction<BillOfMaterials.Run> km =
                run -> run.branch().lengthM() / 1000 / run.choice().units();
        ToDoubleFunction<BillOfMaterials.Run> kw = run -> run.branch().load().kw();
        ToDoubleFunction<BillOfMaterials.Run> kv =
                run -> bill.electrics().voltageKv(run.branch().level());
        return ends("Currents and drops", bill.runs(), BillOfMaterials.Run::branch)
                .number("Power (kW)", 0, kw)
                .number(
                        "Current (A)",
                        1,
                        run -> bill.electrics().currentA(run.branch().level(), kw.applyAsDouble(run)))
                .number(
                        "Ampacity (A)",
                        0,
                        run -> run.conductor().ampacityA() * run.choice().units())
                .number(
                        "R (Ω)",
                        4,
                        run -> km.applyAsDouble(run) * run.conductor().resistanceOhmPerKm())
                .number(
                        "X (Ω)",
                        4,
                        run -> km.applyAsDouble(run) * run.conductor().reactanceOhmPerKm())
                .number("Loss (kW)", 1, BillOfMaterials.Run::fullLoadLossKw)
                .number("Drop (V)", 1, run -> run.drop().lineV())
                .number("Total drop (V)", 1, run -> run.totalDrop().lineV())
                .number("Total drop (%)", 2, run -> run.totalDrop().lineV() / (10 * kv.applyAsDouble(run)))
                .number("I·Z (V)", 1, run -> run.drop().phaseBoundV())
                .number("Total I·Z (V)", 1, run -> run.totalDrop().phaseBoundV())
                .sheet();
    }

    public static Sheet substations(NetworkReview review, BillOfMaterials bill) {
        Function<BillOfMaterials.Station, Optional<Branch>> link =
                station -> review.wiring().leaving(station.substation().id());
        Function<List<Position>, String> end = path -> Text.place(path.get(path.size() - 1));
        return new Columns<>("Substations", bill.stations())
                .text("Substation", station -> station.substation().name())
                .number("x (m)", 1, station -> station.substation().position().x())
                .number("y (m)", 1, station -> station.substation().position().y())
                .number("Turbines", 0, station -> station.load().turbines())
                .number("Power (kW)", 0, station -> station.load().kw())
                .number("Bays", 0, BillOfMaterials.Station::bays)
                .text(
                        "Transformer",
                        each -> each.transformer().map(Choice::name).orElse(""))
                .number("Cost" + unit(review), 0, BillOfMaterials.Station::investment)
                .number("Loss (MWh)", 1, BillOfMaterials.Station::lossMwh)
                .text(
                        "HV line",
                        station -> link.apply(station).map(Branch::toName).orElse(""))
                .text(
                        "Joins it at",
                        station -> link.apply(station)
                                .map(branch -> end.apply(branch.cable().path()))
                                .orElse(""))
                .sheet();
    }

    public static Sheet shares(NetworkReview review, BillOfMaterials bill) {
        Map<String, BillOfMaterials.Share> parts = parts(bill);
        parts.put("Total", bill.total());
        double whole = bill.lifetimeCost();
        ToDoubleFunction<String> cost = name -> bill.lifetimeCost(parts.get(name));
        return new Columns<>("Cost shares", parts.keySet())
                .text("Part", name -> name)
                .number("Investment" + unit(review), 0, name -> parts.get(name).investment())
                .number("Loss (MWh a year)", 1, name -> parts.get(name).lossMwh())
                .number("Lifetime cost" + unit(review), 0, cost)
                .cells("Share (%)", name -> Cell.of(whole > 0 ? 100 * cost.applyAsDouble(name) / whole : null, 1))
                .sheet();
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
