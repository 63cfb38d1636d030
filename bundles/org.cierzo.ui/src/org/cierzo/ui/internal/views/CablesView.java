package org.cierzo.ui.internal.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.app.operations.OperationQueue;
import org.cierzo.app.parks.LayCables;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.core.Problem;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.registry.Option;
import org.cierzo.core.registry.Overrides;
import org.cierzo.model.Park;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.electrical.Branch;
import org.cierzo.network.electrical.NetworkKeys;
import org.cierzo.report.document.Report;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.results.CableSheets;
import org.cierzo.report.results.NetworkReport;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.fields.OptionFields;
import org.cierzo.ui.fields.ReportPanel;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.operations.Operations;
import org.cierzo.ui.widgets.DocumentView;
import org.cierzo.ui.widgets.Images;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.Notice;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The search for a network, and the report on the present one. The other open parks are its cases to compare. */
public final class CablesView extends DocumentView {
    private static final int CONTROLS_PX = 300;
    private static final String HINT =
            "Joins the turbines to the grid. The editor's Electrical page has the rules, prices and catalogues.";
    private static final List<String> KEYS = List.of(
            NetworkKeys.CABLE_OBJECTIVE,
            NetworkKeys.CABLE_METHOD,
            NetworkKeys.CABLE_SITING,
            NetworkKeys.CABLE_CAPACITY);

    private record Shown(List<Branch> branches, Report report) {
        static final Shown NOTHING = new Shown(List.of(), new Report("", List.of()));
    }

    private Shown shown = Shown.NOTHING;

    @Override
    protected void build(Composite parent, ParkDocument document) {
        OperationQueue<?, ?> cabling = document.cabling();
        Composite both = Layouts.grid(parent, 2);
        Composite controls = Layouts.scrolledPage(both);
        GridDataFactory.fillDefaults().hint(CONTROLS_PX, 10).applyTo(controls.getParent());
        Composite bar = Layouts.bar(controls);
        Button start = Layouts.button(bar, "Lay Cables", () -> {
            Committer.flush();
            document.layCables();
        });
        Button stop = Layouts.button(bar, "Stop", cabling::stop);
        Consumer<Park> removal = park -> park.getCables().removeIf(cable -> !cable.isLocked());
        Button remove = Layouts.button(bar, "Remove", () -> document.edit("Remove Cables", removal));
        addForm(controls, document);
        Composite right = Layouts.filling(Layouts.column(both));
        Label state = Layouts.paragraph(right);
        Consumer<Optional<NetworkReview>> report = addReport(right, document);
        Runnable refresh = () -> {
            start.setEnabled(!cabling.isRunning());
            stop.setEnabled(cabling.isRunning());
            remove.setEnabled(document.park().getCables().stream().anyMatch(cable -> !cable.isLocked()));
            Optional<NetworkReview> review = document.results().network();
            report.accept(review);
            String idle =
                    cabling.failure().or(() -> review.map(CablesView::summary)).orElse(HINT);
            Layouts.setText(state, cabling.isRunning() ? "Searching…" : Notice.worded(idle));
            boolean faulty = cabling.failure().isPresent()
                    || !review.map(NetworkReview::feasible).orElse(true);
            state.setForeground(faulty && !cabling.isRunning() ? Images.colour(Colours.RED) : null);
        };
        UiThread.followSettled(both, document, refresh, Topic.MODEL, Topic.RESULTS, Topic.RUN);
    }

    /** Returns how to show a network. */
    private Consumer<Optional<NetworkReview>> addReport(Composite parent, ParkDocument document) {
        ReportPanel panel = new ReportPanel(parent);
        panel.onFirstTable(rows -> {
            List<String> ids =
                    Lists.map(rows, row -> shown.branches().get(row).cable().id());
            document.select(Lists.filter(document.park().getCables(), cable -> ids.contains(cable.getId())));
        });
        LatestTask<Shown> reporting = UiThread.latestValue(parent, "Reporting on cables", made -> {
            shown = made;
            panel.show(made.report());
        });

        return review -> {
            // A search for a layout reports several times a second, and changes nothing here.
            if (!review.equals(parent.getData())) {
                parent.setData(review);
                Map<String, NetworkReview> others = new LinkedHashMap<>();
                Documents.parks().stream()
                        .filter(other -> other != document)
                        .forEach(other -> other.results()
                                .network()
                                .ifPresent(network -> others.put(other.storage().title(), network)));
                reporting.submit(task -> review.map(known -> new Shown(
                                known.wiring().branches(), new Report("", new NetworkReport(known, others).sections())))
                        .orElse(Shown.NOTHING));
            }
        };
    }

    private static void addForm(Composite controls, ParkDocument document) {
        FieldForm<Park> form = new FieldForm<>(controls, Committer.of(document));
        Layouts.wide(form.control());
        List<Option> options = Lists.filter(document.catalog().parkOptions(), option -> KEYS.contains(option.id()));
        List<Field<Park>> fields = new ArrayList<>(OptionFields.of(
                options,
                Parks::settings,
                (park, given) ->
                        Parks.setSettings(park, Overrides.merge(document.catalog(), Parks.settings(park), given))));
        fields.addAll(Operations.fields(document, LayCables.ID));

        Runnable refresh = () -> form.show(fields, List.of(document.park()));
        UiThread.follow(controls, document, refresh, Topic.MODEL);
    }

    private static String summary(NetworkReview review) {
        return CableSheets.summary(review)
                + review.problems().stream()
                        .filter(problem -> problem.kind() != Problem.Kind.NOTE)
                        .limit(1)
                        .map(problem -> " " + problem.cause() + ".")
                        .collect(Collectors.joining());
    }
}
