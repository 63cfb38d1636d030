package com.example.receptors;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.app.json.Json;
import org.cierzo.app.operations.Edit;
import org.cierzo.app.operations.ParkOperation;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.model.Park;
import org.cierzo.report.document.Columns;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.Sheet;

/** The command: {@code cierzo clear-receptors PARK --within M}, and its dialog in the Run menu. Its result is the ids of the turbines. */
public final class ClearReceptors implements ParkOperation<ClearReceptors.Request, List<String>> {
    /** All that the work needs. */
    public record Request(ParkSnapshot park, double withinM) {}

    @Override
    public String title() {
        return "Clear Receptors";
    }

    @Override
    public Request request(Arguments given) {
        return new Request(Snapshots.of(given.park()), given.options().number("within"));
    }

    @Override
    public List<String> run(Request request, Task task) {
        List<ReceptorData> receptors = ReceptorData.of(request.park());
        return request.park().ownTurbines().stream()
                .filter(turbine -> receptors.stream()
                        .anyMatch(each -> each.place().distanceM(turbine.position()) < request.withinM()))
                .map(TurbineData::id)
                .toList();
    }

    @Override
    public Optional<Edit<Park>> edit(Request request, List<String> ids, Catalog catalog) {
        return Optional.of(new Edit<>(
                title(),
                park -> park.getTurbines().removeIf(turbine -> ids.contains(turbine.getId())),
                now -> Snapshots.of(now).equals(request.park()) ? List.of() : List.of("the park")));
    }

    @Override
    public Map<String, Object> json(List<String> ids, Catalog catalog) {
        return Json.object("removed", ids);
    }

    @Override
    public Report report(List<String> ids, Task task) {
        Sheet sheet = new Columns<>("Removed", ids).text("Turbine", id -> id).sheet();
        return new Report(
                title(),
                List.of(new Report.Section(
                        "Result", Report.Paragraph.of("Removed " + Text.count(ids.size(), "turbine") + "."), sheet)));
    }
}
