package org.cierzo.report.results;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.report.document.Report;
import org.cierzo.report.draw.Picture;
import org.cierzo.report.map.TerrainView;

/** Adds to the report on a park, in every medium. */
public interface ReportSections {
    ExtensionPoint<ReportSections> POINT =
            new ExtensionPoint<>("org.cierzo.report", "sections", "report section", ReportSections.class, Set.of());

    /** None if the park gives it nothing to say. */
    List<Report.Section> sections(Evaluation evaluation, Catalog catalog);

    /** Money and roads. */
    final class Economics implements ReportSections {
        @Override
        public List<Report.Section> sections(Evaluation evaluation, Catalog catalog) {
            return new EconomicsReport(evaluation, catalog).sections();
        }
    }

    /** The ground in three dimensions. */
    final class Terrain implements ReportSections {
        @Override
        public List<Report.Section> sections(Evaluation evaluation, Catalog catalog) {
            Picture view = new TerrainView(evaluation.park(), TerrainView.Camera.USUAL).picture();
            Report.Figure figure = new Report.Figure(
                    "The terrain, from the south-west", view, Report.PAGE_PX, ParkReport.MAP_HEIGHT_PX);
            return evaluation.park().site().terrain().elevation().isEmpty()
                    ? List.of()
                    : List.of(new Report.Section("Terrain", List.of(figure)));
        }
    }

    /** Cables and substations. */
    final class Network implements ReportSections {
        @Override
        public List<Report.Section> sections(Evaluation evaluation, Catalog catalog) {
            return evaluation
                    .network()
                    .map(network -> new NetworkReport(network, Map.of()).sections())
                    .orElse(List.of());
        }
    }
}
