package org.cierzo.app.parks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cierzo.app.json.NetworkJson;
import org.cierzo.app.operations.Edit;
import org.cierzo.app.operations.ParkOperation;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.snapshots.Infrastructure;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Networks;
import org.cierzo.model.Park;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.report.document.Report;
import org.cierzo.report.results.NetworkReport;
import org.cierzo.study.records.RunRequest;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Designs the cables, substations and HV links, and sizes, prices and checks them. */
public final class LayCables implements ParkOperation<LayCables.Request, NetworkReport> {
    public static final String ID = "cables";

    /**
     * @param seconds the longest to search; empty keeps the cables that the park has
     * @param others networks to compare it with, by name
     */
    public record Request(Park park, OptionalDouble seconds, long seed, Map<String, NetworkReview> others) {}

    @Override
    public String title() {
        return "Lay Cables";
    }

    @Override
    public Request request(Arguments given) {
        return new Request(
                given.park(), OptionalDouble.of(given.options().number("time")), RunRequest.DEFAULT_SEED, Map.of());
    }

    @Override
    public NetworkReport run(Request request, Task task) {
        Networks networks = new Networks(task.catalog(), task.workers());
        Park park = EcoreUtil.copy(request.park());
        return task.catalog().holding(List.of(Parks.settings(park)), () -> {
            request.seconds().ifPresent(seconds -> {
                task.setKeepsBest(true);
                Infrastructure.setNetwork(
                        park, networks.lay(Snapshots.of(park), seconds, request.seed(), task.control()::isStopped));
            });
            return new NetworkReport(networks.review(Snapshots.of(park)), request.others());
        });
    }

    @Override
    public Optional<Edit<Park>> edit(Request request, NetworkReport result, Catalog catalog) {
        InfrastructureData network = result.review().park().infrastructure();
        var inputs =
                DesignInputs.ofInfrastructure(Snapshots.of(request.park()), catalog, all -> all.withTracks(List.of()));
        Edit<Park> edit = new Edit<>(title(), park -> Infrastructure.setNetwork(park, network), inputs);
        return Optional.of(edit).filter(any -> request.seconds().isPresent());
    }

    @Override
    public Map<String, Object> json(NetworkReport result, Catalog catalog) {
        return NetworkJson.of(result);
    }

    @Override
    public Report report(NetworkReport result, Task task) {
        return result.report(task.catalog());
    }
}
