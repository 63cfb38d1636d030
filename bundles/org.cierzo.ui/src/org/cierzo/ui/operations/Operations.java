package org.cierzo.ui.operations;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.operations.Edit;
import org.cierzo.app.operations.ParkOperation;
import org.cierzo.app.parks.Optimise;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Contribution;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.model.Park;
import org.cierzo.report.document.Report;
import org.cierzo.study.run.RunResult;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.OptionFields;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.TaskDialog;

/** Runs operations on an open park, and applies their results. */
public final class Operations {
    private Operations() {}

    /** Waits for a declared operation, with the options that the document has for it, and applies its result. */
    public static Report perform(ParkDocument document, String id) {
        Contribution<ParkOperation<?, ?>> declared = document.catalog().find(ParkOperation.POINT, id);
        return perform(document, declared, declared.create(document.options(id)));
    }

    /** Applies a layout or a design that a search has found. */
    public static void applyLayout(ParkDocument document, ParkSnapshot found, Objective objective) {
        Edit<Park> edit = Optimise.edit(found, objective, document.catalog());
        Dialogs.attempt(edit.label(), () -> {
            if (Dialogs.apply(document, edit)) {
                document.dismissProposal();
            }
        });
    }

    /** That of the latest search. */
    public static void applyLayout(ParkDocument document) {
        RunResult result = document.searches().result().orElseThrow();
        applyLayout(document, result.after().park(), result.record().request().objective());
    }

    /** For the declared options of an operation. Their values last for as long as the document is open. */
    public static <T> List<Field<T>> fields(ParkDocument document, String id) {
        Map<String, String> values = document.options(id);
        return OptionFields.of(
                document.catalog().find(ParkOperation.POINT, id).options(), any -> values, (any, given) -> {
                    values.putAll(given);
                    values.values().removeIf(String::isEmpty);
                });
    }

    private static <Q extends Record, R> Report perform(
            ParkDocument document, Contribution<?> declared, ParkOperation<Q, R> operation) {
        record Done(Optional<Edit<Park>> edit, Report report) {}
        ParkOperation.Arguments arguments = document.arguments(declared.id());
        Done done = TaskDialog.cancellable(
                declared.name(),
                task -> declared.guard(
                        () -> {
                            Q request = operation.request(arguments);
                            R result = operation.run(request, task);
                            return new Done(
                                    operation.edit(request, result, task.catalog()), operation.report(result, task));
                        },
                        () -> Double.POSITIVE_INFINITY));

        done.edit().ifPresent(edit -> Dialogs.apply(document, edit));
        return done.report();
    }
}
