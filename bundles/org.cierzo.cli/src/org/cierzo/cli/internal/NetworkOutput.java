package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.text.Text;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.catalogue.Choice;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.catalogue.Sizing;
import org.cierzo.network.electrical.BillOfMaterials;
import org.cierzo.network.electrical.Branch;
import org.cierzo.network.electrical.Wiring;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.results.CableSheets;
import org.cierzo.report.results.NetworkReport;
import org.cierzo.report.results.SizingSheets;

/** A network as JSON and as text. */
final class NetworkOutput {
    private NetworkOutput() {}

    static Map<String, Object> json(NetworkReport report) {
        NetworkReview review = report.review();
        Map<String, Object> json = totals(review);
        json.put("feasible", review.feasible());
        json.put("problems", EvaluationOutput.json(review.problems()));
        json.put(
                "substations",
                review.park().infrastructure().substations().stream()
                        .map(substation -> json(substation, review))
                        .toList());
        json.put("hv_links", links(review, Level.HV));
        json.put("links", links(review, Level.MV));
        if (!report.others().isEmpty()) {
            json.put(
                    "against",
                    report.others().entrySet().stream()
                            .map(other -> Json.object("file", other.getKey(), "network", totals(other.getValue())))
                            .toList());
        }
        return json;
    }

    /** The cost is null unless every turbine has a rating. */
    static Map<String, Object> totals(NetworkReview review) {
        Wiring wiring = review.wiring();
        Map<String, Object> json = Json.object(
                "length_m",
                wiring.lengthM(Level.MV),
                "hv_length_m",
                wiring.lengthM(Level.HV),
                "feeders",
                wiring.feeders(),
                "stale",
                wiring.isStale());
        json.put("cost", review.bill().map(BillOfMaterials::lifetimeCost).orElse(null));
        review.bill().ifPresent(bill -> {
            json.put("currency", review.park().currency());
            json.put("investment", bill.total().investment());
            json.put("loss_mwh", bill.total().lossMwh());
            json.put("greatest_drop_percent", bill.greatestDropPercent());
            json.put(
                    "costs",
                    Json.object(
                            "mv",
                            json(bill, bill.share(Level.MV)),
                            "substations",
                            json(bill, bill.share(Level.SUBSTATION)),
                            "hv",
                            json(bill, bill.share(Level.HV))));
            Stream.of(Sizing.values())
                    .map(sizing -> review.bill(sizing).orElseThrow())
                    .forEach(sized -> json.put(Text.id(sized.sizing()), json(sized, sized.total())));
        });
        return json;
    }

    static void print(PrintWriter out, NetworkReport report) {
        NetworkReview review = report.review();
        List<Sheet> sheets = new ArrayList<>(List.of(CableSheets.branches(review)));
        review.bill()
                .ifPresent(bill -> sheets.addAll(List.of(
                        CableSheets.substations(review, bill),
                        SizingSheets.of(review).policies(),
                        CableSheets.shares(review, bill))));
        if (!report.others().isEmpty()) {
            sheets.add(report.cases());
        }
        for (Sheet sheet : sheets) {
            TextTable.print(out, sheet);
            out.println();
        }
        out.println(CableSheets.summary(review));
        EvaluationOutput.printProblems(out, review.problems());
    }

    private static Map<String, Object> json(BillOfMaterials bill, BillOfMaterials.Share share) {
        return Json.object(
                "cost",
                bill.lifetimeCost(share),
                "investment",
                share.investment(),
                "loss_mwh",
                share.lossMwh(),
                "fuel_t",
                bill.electrics().fuelT(share.lossMwh()),
                "co2_t",
                bill.electrics().carbonDioxideT(share.lossMwh()));
    }

    private static Map<String, Object> json(InfrastructureData.Substation substation, NetworkReview review) {
        Map<String, Object> json = Json.object(
                "name",
                substation.name(),
                "x",
                substation.position().x(),
                "y",
                substation.position().y(),
                "turbines",
                review.wiring().load(substation.id()).turbines());
        review.bill().stream()
                .flatMap(bill -> bill.stations().stream())
                .filter(station -> station.substation().equals(substation))
                .forEach(station -> json.putAll(Json.object(
                        "power_kw",
                        station.load().kw(),
                        "bays",
                        station.bays(),
                        "transformer",
                        station.transformer().map(Choice::name).orElse(null))));
        return json;
    }

    private static List<Map<String, Object>> links(NetworkReview review, Level level) {
        return review.bill()
                .map(bill -> bill.runs(level).stream().map(run -> json(run, bill)))
                .orElseGet(() -> review.wiring().branches(level).stream().map(NetworkOutput::json))
                .toList();
    }

    private static Map<String, Object> json(BillOfMaterials.Run run, BillOfMaterials bill) {
        Branch branch = run.branch();
        Map<String, Object> json = json(branch);
        json.put("power_kw", branch.load().kw());
        json.put(
                "current_a",
                bill.electrics().currentA(branch.level(), branch.load().kw()));
        json.put("conductor", run.choice().item().name());
        json.put("circuits", run.choice().units());
        json.put("investment", run.investment());
        json.put("loss_mwh", run.lossMwh());
        json.put("total_drop_v", run.totalDrop().lineV());
        json.put("total_phase_bound_v", run.totalDrop().phaseBoundV());
        return json;
    }

    private static Map<String, Object> json(Branch branch) {
        return Json.object(
                "from",
                branch.fromName(),
                "to",
                branch.toName(),
                "turbines",
                branch.load().turbines(),
                "length_m",
                branch.lengthM(),
                "path",
                branch.cable().path().stream()
                        .map(place -> List.of(place.x(), place.y()))
                        .toList());
    }
}
