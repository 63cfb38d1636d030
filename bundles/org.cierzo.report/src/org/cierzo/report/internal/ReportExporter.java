package org.cierzo.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.exports.ExportSource;
import org.cierzo.core.exports.Exporter;
import org.cierzo.core.registry.Catalog;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.report.document.ReportFiles;
import org.cierzo.report.results.ParkReport;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Writes the report on a park. */
public final class ReportExporter implements Exporter {

    @Override
    public void write(ExportSource source, OutputStream out) throws IOException {
        Catalog catalog = Catalog.installed();
        Evaluation evaluation = new Evaluator(catalog, new Workers(source.threads()))
                .evaluate(source.park(), new NullProgressMonitor());
        out.write(ReportFiles.bytes(new ParkReport(evaluation, catalog).report(), source.file()));
    }
}
