package com.example.receptors;

import java.util.List;
import org.cierzo.core.registry.Catalog;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.report.document.Report;
import org.cierzo.report.results.ReportSections;

/** The section of the report. */
public final class ReceptorSections implements ReportSections {
    @Override
    public List<Report.Section> sections(Evaluation evaluation, Catalog catalog) {
        return evaluation.analyses().result(DistanceAnalysis.Distances.class).stream()
                .map(found -> new Report.Section("Receptors", found.sheet()))
                .toList();
    }
}
