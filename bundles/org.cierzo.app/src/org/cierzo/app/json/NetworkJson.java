package org.cierzo.app.json;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.catalogue.Choice;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.catalogue.Sizing;
import org.cierzo.network.electrical.BillOfMaterials;
import org.cierzo.network.electrical.Branch;
import org.cierzo.network.electrical.Wiring;
import org.cierzo.network.roads.RoadReview;
import org.cierzo.report.results.NetworkReport;

/** A park's cables, substations and tracks. */
public final class NetworkJson {
    private NetworkJson() {}

    public static Map<String, Object> of(NetworkReport report) {
        NetworkReview review = report.review();
        Map<String, Object> json = totals(review);
        json.put("feasible", review.feasible());
        json.put("problems", Json.problems(review.problems()));
        json.put("substations", Json.list(review.park().infrastructure().substations(), each -> of(each, review)));
        json.put("hv_links", links(review, Level.HV));
        json.put("links", links(review, Level.MV));
        if (!report.others().isEmpty()) {
            json.put(
                    "against",
                    Json.list(
                            report.others().entrySet(),
                            other -> Json.object("file", other.getKey(), "network", totals(other.getValue()))));
        }
        return json;
    }

    public static Map<String, Object> totals(RoadReview review) {
        CostBasis.Tracks totals = review.totals();
        return Json.object("length_m", totals.lengthM(), "cost", totals.cost(), "haulage", totals.haulage());
    }

    public static Map<String, Object> of(RoadReview.Stretch stretch) {
        Map<String, Object> json = Json.object(
                "road", stretch.road().map(road -> road.line().name()).orElse(null));
        json.putAll(Json.object("length_m", stretch.lengthM(), "cost", stretch.cost()));
        json.put("path", path(stretch.line().vertices()));
        return json;
    }

    /** The cost is null unless every turbine has a rating. */
    static Map<String, Object> totals(NetworkReview review) {
        Wiring wiring = review.wiring();
        Map<String, Object> json =
                Json.object("length_m", wiring.lengthM(Level.MV), "hv_length_m", wiring.lengthM(Level.HV));
        json.putAll(Json.object("feeders", wiring.feeders(), "stale", wiring.isStale()));
        json.put("cost", review.bill().map(BillOfMaterials::lifetimeCost).orElse(null));
        review.bill().ifPresent(bill -> {
            json.put("currency", review.park().currency());
            json.put("investment", bill.total().investment());
            json.put("loss_mwh", bill.total().lossMwh());
            json.put("greatest_drop_percent", bill.greatestDropPercent());
            Map<String, Object> costs = Json.object("mv", of(bill, bill.share(Level.MV)));
            costs.put("substations", of(bill, bill.share(Level.SUBSTATION)));
            costs.put("hv", of(bill, bill.share(Level.HV)));
            json.put("costs", costs);
            Stream.of(Sizing.values())
                    .map(sizing -> review.bill(sizing).orElseThrow())
                    .forEach(sized -> json.put(Text.id(sized.sizing()), of(sized, sized.total())));
        });
        return json;
    }

    private static Map<String, Object> of(BillOfMaterials bill, BillOfMaterials.Share share) {
        Map<String, Object> json = Json.object("cost", bill.lifetimeCost(share), "investment", share.investment());
        json.put("loss_mwh", share.lossMwh());
        json.put("fuel_t", bill.electrics().fuelT(share.lossMwh()));
        json.put("co2_t", bill.electrics().carbonDioxideT(share.lossMwh()));
        return json;
    }

    private static Map<String, Object> of(InfrastructureData.Substation substation, NetworkReview review) {
        Position place = substation.position();
        Map<String, Object> json = Json.object("name", substation.name(), "x", place.x(), "y", place.y());
        json.put("turbines", review.wiring().load(substation.id()).turbines());
        review.bill().stream()
                .flatMap(bill -> bill.stations().stream())
                .filter(station -> station.substation().equals(substation))
                .forEach(station -> {
                    json.putAll(Json.object("power_kw", station.load().kw(), "bays", station.bays()));
                    json.put(
                            "transformer",
                            station.transformer().map(Choice::name).orElse(null));
                });
        return json;
    }

    private static List<Object> links(NetworkReview review, Level level) {
        return review.bill()
                .map(bill -> Json.list(bill.runs(level), run -> of(run, bill)))
                .orElseGet(() -> Json.list(review.wiring().branches(level), NetworkJson::of));
    }

    private static Map<String, Object> of(BillOfMaterials.Run run, BillOfMaterials bill) {
        Branch branch = run.branch();
        double kw = branch.load().kw();
        Map<String, Object> json = of(branch);
        json.put("power_kw", kw);
        json.put("current_a", bill.electrics().currentA(branch.level(), kw));
        json.put("conductor", run.choice().item().name());
        json.put("circuits", run.choice().units());
        json.put("investment", run.investment());
        json.put("loss_mwh", run.lossMwh());
        json.put("total_drop_v", run.totalDrop().lineV());
        json.put("total_phase_bound_v", run.totalDrop().phaseBoundV());
        return json;
    }

    private static Map<String, Object> of(Branch branch) {
        Map<String, Object> json = Json.object("from", branch.fromName(), "to", branch.toName());
        json.putAll(Json.object("turbines", branch.load().turbines(), "length_m", branch.lengthM()));
        json.put("path", path(branch.cable().path()));
        return json;
    }

    private static List<Object> path(List<Position> places) {
        return Json.list(places, place -> List.of(place.x(), place.y()));
    }
}
