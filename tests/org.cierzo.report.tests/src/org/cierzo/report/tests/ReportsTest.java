package org.cierzo.report.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.model.Park;
import org.cierzo.report.chart.ConvergenceChart;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.ReportFiles;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.results.RunsReport;
import org.cierzo.study.compare.OpenedRun;
import org.cierzo.study.compare.RunComparison;
import org.cierzo.study.records.HistoryPoint;
import org.cierzo.study.records.RunFolder;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jfree.data.xy.IntervalXYDataset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsTest {

    private static final String MARKUP = "<b>T1</b> & co";
    private static final String FORMULA = "=1+1";

    @TempDir
    Path folder;

    private Report report;

    @BeforeEach
    void reportOnTwoRunsWithAwkwardNames() {
        Park park = TestParks.example("iea37-16");
        park.setName(MARKUP);
        park.getTurbines().get(0).setName(MARKUP);
        park.getTurbines().get(1).setName(FORMULA);
        park.getTurbineTypes().get(0).setName("\"quoted\", type");
        List<OpenedRun> runs = Stream.of(MARKUP, FORMULA)
                .map(name -> {
                    RunFolder run = TestParks.optimize(
                                    TestParks.set(park, "search.optimizer=cro-sl"),
                                    folder.resolve("a.park"),
                                    3000,
                                    name.length(),
                                    1)
                            .folder();
                    run.setLabel(new RunFolder.Label(name, "</table><script>alert(1)</script>\u0007"));
                    return OpenedRun.of(
                            run, new Evaluator(TestParks.CATALOG, Workers.SINGLE), new NullProgressMonitor());
                })
                .toList();
        report = new RunsReport(
                        RunComparison.of(runs, TestParks.CATALOG), new Evaluator(TestParks.CATALOG, Workers.SINGLE))
                .report();
    }

    @Test
    void thePageIsWholeAndNamesStayText() throws Exception {
        ReportFiles.save(report, folder.resolve("a.html"));
        String html = TestFiles.read(folder.resolve("a.html"));

        Checks.assertContains(
                html,
                "<h1>&lt;b&gt;T1&lt;/b&gt; &amp; co</h1>",
                "<td>&lt;b&gt;T1&lt;/b&gt; &amp; co</td>",
                "<td>=1+1</td>",
                "alt=\"Layout\"",
                "alt=\"Wind rose\"",
                "alt=\"From gross to net\"",
                "alt=\"Convergence\"",
                "On 360 directions this layout gives",
                "<h2>Assumptions</h2>",
                "<h2>Versions</h2>",
                ">469,536<");
        assertFalse(Pattern.compile("<b>|<script|href=|src=\"(?!data:)")
                .matcher(html)
                .find());
        StringBuilder drawn = new StringBuilder();
        for (String picture : Pattern.compile("base64,([^\"]+)")
                .matcher(html)
                .results()
                .map(found -> found.group(1))
                .toList()) {
            drawn.append(text(Base64.getDecoder().decode(picture)));
        }
        Checks.assertContains(drawn.toString(), MARKUP + " and 1 other seed", FORMULA);
    }

    @Test
    void theWorkbookHasNoFormula() throws Exception {
        ReportFiles.save(report, folder.resolve("a.xlsx"));

        try (ZipFile book = new ZipFile(folder.resolve("a.xlsx").toFile())) {
            Checks.assertContains(
                    text(book.getInputStream(book.getEntry("xl/sharedStrings.xml"))
                            .readAllBytes()),
                    MARKUP,
                    FORMULA);
            for (var entry : Collections.list(book.entries())) {
                assertFalse(
                        new String(book.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8).contains("<f>"));
            }
            Checks.assertContains(
                    text(book.getInputStream(book.getEntry("xl/worksheets/sheet1.xml"))
                            .readAllBytes()),
                    "469536");
        }
    }

    @Test
    void tablesSaveWithFormulasDisarmedAndNumbersWhole() {
        ReportFiles.saveParts(report, folder.resolve("parts"));

        Checks.assertContains(
                TestFiles.read(folder.resolve("parts/each-turbine.csv")),
                "\n'=1+1,\"\"\"quoted\"\", type\",",
                "\n" + MARKUP + ",");
        assertTrue(Files.exists(folder.resolve("parts/convergence.png"))
                && Files.exists(folder.resolve("parts/convergence.svg")));
        assertEquals(
                "a,b\n-1234.5678,'-x\n",
                Sheet.of("", "a", "b").add(Sheet.Cell.of(-1234.5678, 1), "-x").csv());
    }

    @Test
    void seedsMakeAMedianInABand() {
        List<List<HistoryPoint>> seeds = List.of(
                List.of(point(1, 1000), point(10, 4000)),
                List.of(point(1, 1000), point(20, 9000)),
                List.of(point(1, 1000), point(10, 2000), point(30, 5000)));

        IntervalXYDataset data = (IntervalXYDataset) new ConvergenceChart(
                        List.of(new ConvergenceChart.Curve("a", 0, Objective.AEP.scale(""), seeds)),
                        ConvergenceChart.Along.EVALUATIONS,
                        false)
                .chart()
                .getXYPlot()
                .getDataset();

        assertEquals(
                List.of(
                        List.of(1.0, 1.0, 1.0, 1.0),
                        List.of(10.0, 1.0, 2.0, 4.0),
                        List.of(20.0, 2.0, 4.0, 9.0),
                        List.of(30.0, 4.0, 5.0, 9.0)),
                IntStream.range(0, data.getItemCount(0))
                        .mapToObj(i -> List.of(
                                data.getXValue(0, i),
                                data.getStartYValue(0, i),
                                data.getYValue(0, i),
                                data.getEndYValue(0, i)))
                        .toList());
    }

    private static HistoryPoint point(long evaluations, double bestMwh) {
        return new HistoryPoint(evaluations, 0, bestMwh, bestMwh, null, null, Map.of());
    }

    /** The text of well-formed XML, whose parts a reader would see. */
    private static String text(byte[] xml) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml))
                .getDocumentElement()
                .getTextContent();
    }
}
