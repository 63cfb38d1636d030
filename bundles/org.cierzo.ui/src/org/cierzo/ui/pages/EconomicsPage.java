package org.cierzo.ui.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.report.document.Report;
import org.cierzo.report.results.EconomicsReport;
import org.cierzo.ui.fields.ReportPanel;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.Notice;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The editor's page for what a park is worth, and for the prices, terms and caps behind that. */
public final class EconomicsPage implements EditorPage {
    @Override
    public void create(Composite parent, ParkDocument document) {
        SubPages tabs = new SubPages(parent);
        tabs.add("Results", results(tabs.folder(), document));
        Composite costs = tabs.addColumns("Costs");
        for (Contribution<?> evaluator : document.catalog().byPriority(ExtensionPoint.COST_EVALUATORS)) {
            if (!evaluator.options().isEmpty()) {
                SettingsSection.addForm(SettingsSection.section(costs, evaluator.name()), document, evaluator::options);
            }
        }
        SettingsSection.addGroups(tabs.addColumns("Finance"), document, "finance");
        SettingsSection.addGroups(tabs.addColumns("Roads and search"), document, "design");
    }

    private static Composite results(Composite parent, ParkDocument document) {
        Composite page = Layouts.page(parent);
        Label advice = Layouts.paragraph(page);
        ReportPanel panel = new ReportPanel(page);
        LatestTask<Report> pricing = UiThread.latestValue(page, "Pricing the park", panel::show);

        Runnable refresh = () -> {
            Optional<Evaluation> evaluation = document.results().evaluation();
            if (!document.isPreviewing() && !evaluation.equals(page.getData())) {
                page.setData(evaluation);
                Layouts.setText(
                        advice,
                        evaluation.map(EconomicsPage::advice).orElse("The park has no energy yet; see Problems."));
                pricing.submit(task -> new Report(
                        "",
                        evaluation
                                .map(known -> new EconomicsReport(known, task.catalog()).sections())
                                .orElse(List.of())));
            }
        };
        UiThread.follow(page, document, refresh, Topic.RESULTS, Topic.MODEL);
        return page;
    }

    private static String advice(Evaluation evaluation) {
        return evaluation.cashFlow().isEmpty()
                ? "The park is not priced. Give each turbine type a price, or set one by the kW under Costs."
                : evaluation.financialResult().problems().stream()
                        .map(problem -> Notice.worded(problem.cause()) + ".")
                        .sorted(Comparator.comparing(cause -> !cause.contains("NPV")))
                        .limit(2)
                        .collect(Collectors.joining(" "));
    }
}
