package org.cierzo.study.batch;

import java.util.Map;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Overrides;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Park;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.run.LayoutRun;
import org.cierzo.study.run.RunControl;

/** Makes one run of a study, wherever that happens. It knows nothing of the others. */
public interface CaseRunner {

    /** Fills an empty folder with the record, or throws the cause. */
    void run(StudyCase run, RunFolder folder, RunControl control);

    /** In this process, on one thread, so that runs with a time budget all get the same. */
    static CaseRunner local(Catalog catalog) {
        return (run, folder, control) -> {
            Park park = ParkFiles.load(run.parkFile());
            Map<String, String> own = Overrides.withWakeModel(catalog, Parks.settings(park), run.wakeModel());
            Parks.setSettings(park, Overrides.merge(catalog, own, run.overrides()));
            new LayoutRun(park, optimizerId -> folder, run.request(), catalog, Workers.SINGLE)
                    .run(control, progress -> {});
        };
    }
}
