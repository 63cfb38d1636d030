package org.cierzo.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cierzo.core.InputException;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Option;
import org.cierzo.core.registry.Overrides;
import org.cierzo.core.support.Parks;
import org.cierzo.core.support.Text;
import org.cierzo.model.Park;
import org.cierzo.network.NetworkReview;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.results.CableSheets;
import org.cierzo.ui.document.Cabling;
import org.cierzo.ui.document.LatestJob;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.document.Topic;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.fields.FieldTable;
import org.cierzo.ui.fields.OptionFields;
import org.cierzo.ui.widgets.DocumentView;
import org.cierzo.ui.widgets.Images;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.Wording;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The rules of the network, its search, and a table of its cables. */
public final class CablesView extends DocumentView {

    private static final int CONTROLS_PX = 480;

    private static final List<Field<NetworkReview.Branch>> FIELDS = List.of(
            Field.shown("From", NetworkReview.Branch::fromName),
            Field.shown("To", NetworkReview.Branch::toName),
            Field.shown("Turbines", "", branch -> Integer.toString(branch.turbines())),
            Field.shown("Length", "m", branch -> Text.fixed(branch.lengthM(), 1)));

    /** What the view says of the cables. */
    private record Verdict(List<NetworkReview.Branch> branches, String text, boolean bad) {
        static final Verdict NONE =
                new Verdict(List.of(), "Joins the turbines to the substations with the least cable.", false);
    }

    @Override
    protected void build(Composite parent, ParkDocument document) {
        Cabling cabling = document.cabling();
        Composite both = Layouts.grid(parent, 2);
        Composite controls = Layouts.scrolledPage(both);
        GridDataFactory.fillDefaults().hint(CONTROLS_PX, 10).applyTo(controls.getParent());
        Label state = Layouts.paragraph(controls);
        Composite bar = Layouts.bar(controls);
        Button start = Layouts.button(bar, "Lay Cables", () -> {
            Committer.flush();
            cabling.start();
        });
        Button stop = Layouts.button(bar, "Stop", cabling::stop);
        Button remove = Layouts.button(
                bar,
                "Remove",
                () -> document.edit("Remove Cables", park -> park.getCables().clear()));
        addForms(controls, document);
        FieldTable<NetworkReview.Branch> table =
                new FieldTable<NetworkReview.Branch>(both, Committer.AT_ONCE).sortable();
        Layouts.filling(table.control());
        table.table().addListener(SWT.Selection, event -> {
            List<String> ids = table.selection().stream()
                    .map(branch -> branch.cable().fromId())
                    .toList();
            document.select(document.park().getTurbines().stream()
                    .filter(turbine -> ids.contains(turbine.getId()))
                    .toList());
        });
        LatestJob<Verdict> review = new LatestJob<>("Checking cables", verdict -> {
            table.show(FIELDS, verdict.branches());
            Layouts.setText(
                    state,
                    cabling.isRunning()
                            ? "Searching…"
                            : cabling.failure().map(Wording::forWorkbench).orElse(verdict.text()));
            state.setForeground(
                    !cabling.isRunning() && (verdict.bad() || cabling.failure().isPresent())
                            ? Images.colour(Colours.RED)
                            : null);
        });
        both.addDisposeListener(event -> review.cancel());
        Runnable refresh = () -> {
            ParkSnapshot park = document.snapshot();
            start.setEnabled(!cabling.isRunning());
            stop.setEnabled(cabling.isRunning());
            remove.setEnabled(!park.infrastructure().cables().isEmpty());
            // A search for a layout reports several times a second, and changes nothing here.
            List<?> subject = List.of(park, cabling.isRunning(), cabling.failure());
            if (!subject.equals(both.getData())) {
                both.setData(subject);
                review.submit(monitor -> verdict(park, document.catalog()));
            }
        };
        document.listen(both, refresh, Topic.MODEL, Topic.RUN);
        refresh.run();
    }

    private static void addForms(Composite controls, ParkDocument document) {
        FieldForm<Park> rules = new FieldForm<Park>(controls, Committer.of(document)).inColumns(2);
        Layouts.wide(rules.control());
        List<Option> options = document.catalog().parkOptions().stream()
                .filter(option -> option.id().startsWith(Keys.CABLE_PREFIX))
                .toList();
        List<Field<Park>> fields = new ArrayList<>(OptionFields.of(
                options,
                Parks::settings,
                (park, given) ->
                        Parks.setSettings(park, Overrides.merge(document.catalog(), Parks.settings(park), given))));
        fields.add(Field.number(
                "Time",
                "s",
                new Field.Range(0.1, 1e6, 1),
                park -> document.cabling().seconds(),
                (park, seconds) -> document.cabling().setSeconds(seconds)));
        Runnable refresh = () -> rules.show(fields, List.of(document.park()));
        document.listen(controls, refresh, Topic.MODEL);
        refresh.run();
    }

    private static Verdict verdict(ParkSnapshot park, Catalog catalog) {
        if (park.infrastructure().cables().isEmpty()) {
            return Verdict.NONE;
        }
        try {
            NetworkReview review = NetworkReview.of(park, catalog);
            return new Verdict(
                    review.branches(),
                    CableSheets.summary(review)
                            + review.problems().stream()
                                    .map(problem -> " " + problem.cause() + ".")
                                    .collect(Collectors.joining()),
                    !review.feasible());
        } catch (InputException e) {
            return new Verdict(List.of(), Wording.forWorkbench(e.getMessage()), true);
        }
    }
}
