package org.cierzo.report.results;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.report.document.Report.Paragraph;
import org.cierzo.report.document.Report.Section;
import org.cierzo.report.document.Sheet;
import org.cierzo.study.records.RunRecord;
import org.osgi.framework.FrameworkUtil;

/** The last section of every report: the software that its figures come from. */
final class Versions {

    private Versions() {}

    static Stream<RunRecord.Plugin> ofScoring(ParkSnapshot park, Catalog catalog) {
        Contribution<?> model = catalog.wakeModel(park.settings());
        return Stream.of(new RunRecord.Plugin(
                ExtensionPoint.WAKE_MODELS.id(), model.id(), model.pluginId(), model.pluginVersion()));
    }

    static Section section(Stream<RunRecord.Plugin> plugins) {
        Sheet sheet = Sheet.of("Versions", "Part", "Plug-in", "Version");
        plugins.distinct().forEach(plugin -> sheet.add(plugin.id(), plugin.bundle(), plugin.version()));
        String cierzo = FrameworkUtil.getBundle(Versions.class).getVersion().toString();
        String made = "Made on " + LocalDate.now() + " with Cierzo " + cierzo;
        return new Section(
                "Versions", Paragraph.of(made + ", on Java " + Runtime.version().feature() + "."), sheet);
    }
}
