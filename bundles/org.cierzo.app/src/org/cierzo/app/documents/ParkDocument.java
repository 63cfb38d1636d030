package org.cierzo.app.documents;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.cierzo.app.operations.OperationQueue;
import org.cierzo.app.operations.ParkOperation;
import org.cierzo.app.parks.LayCables;
import org.cierzo.app.parks.Optimise;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.WindData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Element;
import org.cierzo.model.Park;
import org.cierzo.report.map.MapStyle;
import org.cierzo.report.results.NetworkReport;
import org.cierzo.study.run.RunProgress;
import org.cierzo.study.run.RunResult;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** An open park: its snapshot, its one selection, its live results, and the searches for its layout and its cables. */
public final class ParkDocument extends Document<Park> {
    private static final Storage.Format<Park> FORMAT =
            new Storage.Format<>(ParkFiles.EXTENSION, ParkFiles::load, ParkFiles::save, Park::getName);

    private final ViewState view = new ViewState(this::fire);
    private final LiveResults results;
    private final OperationQueue<Optimise.Request, RunResult> optimisation =
            queue(new Optimise(), (request, result) -> {});
    private final OperationQueue<LayCables.Request, NetworkReport> cabling = queue(new LayCables(), this::laid);
    private final Map<String, Map<String, String>> options = new HashMap<>();
    private ParkSnapshot snapshot;
    private List<Element> selection = List.of();
    private Optional<RunProgress> dismissed = Optional.empty();

    ParkDocument(Park park, Optional<Storage.Version> file, Executor executor) {
        super(park, FORMAT, file, executor);
        snapshot = Snapshots.of(park);
        if (snapshot.wind().orElse(null) instanceof WindData.Resource) {
            view.restyle(style -> style.with(MapStyle.Shading.WIND_SPEED));
        }
        results = new LiveResults(this);
    }

    /** For reading; changes go through {@link #edit}. */
    public Park park() {
        return model();
    }

    /** The park as the map shows it, with any preview. */
    public ParkSnapshot snapshot() {
        return snapshot;
    }

    public ViewState view() {
        return view;
    }

    public LiveResults results() {
        return results;
    }

    @Override
    public void refresh() {
        results.refresh();
        changed(Topic.MODEL);
    }

    /** What the user has entered for an operation's declared options. The caller may change it; it is not saved with the park. */
    public Map<String, String> options(String operationId) {
        return options.computeIfAbsent(operationId, any -> new HashMap<>());
    }

    public ParkOperation.Arguments arguments(String operationId) {
        return new ParkOperation.Arguments(
                copy(),
                storage().placeForRuns(),
                catalog().find(ParkOperation.POINT, operationId).settings(options(operationId)));
    }

    /** The runs are recorded among this park's, and change it only when they are applied. */
    @Override
    public OperationQueue<Optimise.Request, RunResult> searches() {
        return optimisation;
    }

    @Override
    public void search() {
        optimisation.enqueue(new Optimise().request(arguments(Optimise.ID)));
    }

    /** The best layout of the latest search, until it is dismissed. */
    public List<Position> proposal() {
        return optimisation
                .progress()
                .filter(latest -> latest != dismissed.orElse(null))
                .map(RunProgress::bestLayout)
                .orElse(List.of());
    }

    public void dismissProposal() {
        dismissed = optimisation.progress();
        fire(Topic.RUN);
    }

    /** The result of the latest search, unless the park has it already. */
    public Optional<RunResult> unappliedResult() {
        return optimisation.result().filter(result -> !Optimise.isApplied(result, snapshot));
    }

    /** A network is applied as soon as it is found. */
    public OperationQueue<LayCables.Request, NetworkReport> cabling() {
        return cabling;
    }

    public void layCables() {
        cabling.enqueue(new LayCables().request(arguments(LayCables.ID)));
    }

    /** Makes one undoable step that returns the elements to select. */
    public void editAndSelect(String label, Function<Park, ? extends Collection<? extends Element>> change) {
        List<Element> made = new ArrayList<>();
        edit(label, edited -> made.addAll(change.apply(edited)));
        select(made);
    }

    public List<Element> selection() {
        return selection;
    }

    public <T> List<T> selected(Class<T> type) {
        return selection.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Elements that are not in the park are left out. */
    public void select(Collection<? extends Element> elements) {
        List<Element> present = elements.stream()
                .filter(element -> EcoreUtil.isAncestor(park(), element))
                .<Element>map(element -> element)
                .distinct()
                .toList();
        if (!present.equals(selection)) {
            selection = present;
            fire(Topic.SELECTION);
        }
    }

    @Override
    public void close() {
        results.close();
        super.close();
    }

    @Override
    void complete(Park edited) {
        Parks.assignIds(edited);
    }

    @Override
    void changed(Topic topic) {
        snapshot = Snapshots.of(park());
        if (topic == Topic.MODEL) {
            select(selection);
        }
        fire(topic);
    }

    /** Nobody is asked in the middle of other work, so a network for a park that has changed is dropped. */
    private void laid(LayCables.Request request, NetworkReport result) {
        apply(new LayCables().edit(request, result, catalog()).orElseThrow(), caveat -> {
            throw new InputException(caveat + ", so it is not applied");
        });
    }
}
