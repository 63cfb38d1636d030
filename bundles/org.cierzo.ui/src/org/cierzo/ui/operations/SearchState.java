package org.cierzo.ui.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cierzo.app.operations.OperationQueue;
import org.cierzo.app.parks.Optimise;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.study.records.RunRecord;
import org.cierzo.study.run.RunProgress;
import org.cierzo.study.run.RunResult;
import org.cierzo.ui.widgets.Notice;

/** Says how a document's searches stand. */
public final class SearchState {

    private SearchState() {}

    /** Empty before the first search. */
    public static Optional<String> describe(OperationQueue<Optimise.Request, RunResult> search) {
        List<String> parts =
                new ArrayList<>(search.failure().map(Notice::worded).stream().toList());
        if (search.result().isPresent()) {
            parts.add(describe(search.result().get()));
        } else if (search.isRunning()) {
            Objective.Scale scale = search.request().orElseThrow().scale();
            parts.add(search.progress()
                    .map(now -> describe(now, search.isPaused(), scale))
                    .orElse("Starting…"));
        }
        if (search.waiting() > 0) {
            parts.add(search.waiting() + " more in the queue.");
        }
        return parts.stream().reduce((a, b) -> a + " " + b);
    }

    private static String describe(RunResult result) {
        RunRecord record = result.record();
        if (record.request().objective().isMoney()) {
            return "Found " + Text.count(result.after().park().ownTurbines().size(), "turbine") + ", with an "
                    + record.scale().quantity() + " of " + record.scale().text(record.bestScore()) + "."
                    + result.doubt()
                            .map(cause -> " " + Notice.worded(cause) + ".")
                            .orElse("");
        }
        double afterMwh = result.after().netAepMwh();
        return "Found " + Text.fixed(afterMwh / 1000, 3) + " GWh a year"
                + result.before()
                        .map(Evaluation::netAepMwh)
                        .filter(mwh -> mwh > 0)
                        .map(mwh -> ", " + Text.signed(100 * (afterMwh / mwh - 1), 2) + " %")
                        .orElse("")
                + ", in " + Text.count(result.record().evaluations(), "evaluation") + "."
                + result.doubt().map(cause -> " " + cause + ".").orElse("");
    }

    private static String describe(RunProgress progress, boolean paused, Objective.Scale scale) {
        return Text.fixed(100 * progress.share(), 0) + (paused ? " % done, paused." : " % done.")
                + " The best so far gives " + scale.text(progress.best()) + ".";
    }
}
