package org.cierzo.app.operations;

import java.util.List;
import java.util.Map;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.registry.Catalog;
import org.cierzo.report.document.Report;

/**
 * One job that Cierzo does, such as laying cables. Every front asks for it with the same request, and gets the same result.
 *
 * @param <Q> the request; it holds snapshots or copies, so later edits leave it alone
 * @param <R> the result
 */
public interface Operation<Q extends Record, R> {
    /** For progress and dialogs, as in "Lay Cables". */
    String title();

    /** On any thread. It changes no document, and refuses bad input with an {@link org.cierzo.core.InputException}. */
    R run(Q request, Task task);

    /** What {@code --json} prints. The caller may add to the map. */
    Map<String, Object> json(R result, Catalog catalog);

    /** On any thread. It is empty if there is nothing to show but a changed park or a written file. */
    default Report report(R result, Task task) {
        return new Report(title(), List.of());
    }
}
