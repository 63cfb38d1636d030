package org.cierzo.study.cluster;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.study.batch.CaseRunner;
import org.cierzo.study.batch.StudyCase;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.run.RunControl;

/** Makes runs for a Spark executor, which sends one order a line and gets one answer a line. It works in the unpacked shipment. */
public final class ClusterWorker {
    private ClusterWorker() {}

    /** Returns as soon as the orders end, even within a run, so that it does not outlive a lost executor. */
    public static void serve(BufferedReader orders, PrintWriter answers, Catalog catalog) {
        orders.lines()
                .forEach(line -> CompletableFuture.runAsync(() -> answers.println(Order.line(answer(line, catalog)))));
    }

    private static Order.Answer answer(String line, Catalog catalog) {
        Order order = Order.parse(line, Order.class);
        try {
            RunFolder folder =
                    new RunFolder(Files.createTempDirectory(Path.of("").toAbsolutePath(), "run"));
            try {
                Path park = Path.of(order.park());
                StudyCase run = new StudyCase(
                        park, order.wakeModel(), order.optimizer(), order.settings(), order.request(), "", "", "");
                CaseRunner.local(catalog).run(run, folder, new RunControl());
                return new Order.Answer(files(folder), null);
            } finally {
                folder.delete();
            }
        } catch (InputException | ContributionException e) {
            return new Order.Answer(null, e.getMessage().replace(order.park(), order.origin()));
        } catch (IOException | RuntimeException | Error e) {
            return new Order.Answer(null, "internal error on a worker: " + e);
        }
    }

    /** Without the folders of large grids, which the study has already. */
    private static Map<String, byte[]> files(RunFolder folder) throws IOException {
        try (Stream<Path> files = Files.list(folder.path())) {
            return files.filter(Files::isRegularFile)
                    .collect(Collectors.toMap(file -> file.getFileName().toString(), SafeFiles::read));
        }
    }
}
