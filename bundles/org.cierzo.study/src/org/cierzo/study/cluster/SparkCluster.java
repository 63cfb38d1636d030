package org.cierzo.study.cluster;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.files.Folders;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.study.batch.CaseRunner;
import org.cierzo.study.batch.StudyCase;
import org.cierzo.study.batch.StudyRun;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.run.RunControl;

/** Has a study's runs made on Apache Spark. Spark's driver is a process of its own, so none of its libraries are needed here. */
public final class SparkCluster implements CaseRunner, AutoCloseable {
    /** So many runs are handed to Spark at once, which bounds the cores that a study uses. */
    private static final int MOST_AT_ONCE = 2000;

    private static final String DRIVER = "org.cierzo.cluster.Driver";

    /** Starts each line of the driver that is meant for us. */
    private static final String MARK = "cierzo\t";

    private static final int POLL_MS = 200;

    private final Map<String, CompletableFuture<String>> answers = new ConcurrentHashMap<>();
    private final CompletableFuture<String> ready = new CompletableFuture<>();
    private final CompletableFuture<String> ended = new CompletableFuture<>();
    private final Shipment shipment;
    private final Process driver;
    private final PrintWriter orders;
    private final Path log;

    private SparkCluster(List<String> submit, Shipment shipment, Path log) throws IOException {
        this.shipment = shipment;
        this.log = log;
        List<String> command = new ArrayList<>(submit);
        URI jar = Shipment.installation().resolve("cierzo.jar").toUri();
        command.addAll(
                List.of("--class", DRIVER, jar.toString(), shipment.archive().toString()));
        command.addAll(Stream.of(
                        Objects.toString(System.getenv("CIERZO_JAVA_OPTS"), "").split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList());
        driver = new ProcessBuilder(command).redirectError(log.toFile()).start();
        orders = new PrintWriter(driver.getOutputStream(), true, StandardCharsets.UTF_8);
        Thread reader = new Thread(this::readAnswers, "cierzo-spark");
        reader.setDaemon(true);
        reader.start();
    }

    /** As {@link StudyRun#run}. The master is as for {@code spark-submit}. */
    public static void run(StudyRun study, String master, RunControl control, Consumer<StudyRun.Progress> listener) {
        List<String> submit = submitCommand(master);
        List<StudyCase> pending = study.pending();
        if (pending.isEmpty()) {
            return;
        }
        Path scratch = Folders.temporary();
        try (SparkCluster cluster = new SparkCluster(
                submit,
                Shipment.pack(
                        pending.stream().map(StudyCase::parkFile).distinct().toList(), scratch),
                study.folder().resolve("spark.log"))) {
            if (cluster.await(cluster.ready, control).isPresent()) {
                study.run(cluster, new Workers(MOST_AT_ONCE), control, listener);
            }
        } catch (IOException e) {
            throw new InputException("Spark cannot be started: " + SafeFiles.cause(e));
        } finally {
            Folders.delete(scratch);
        }
    }

    @Override
    public void run(StudyCase run, RunFolder folder, RunControl control) {
        String park = shipment.parks().get(run.parkFile());
        if (park == null) {
            ParkFiles.load(run.parkFile());
            throw new InputException(run.parkFile(), "it could not be sent to the cluster");
        }
        CompletableFuture<String> answer = answers.computeIfAbsent(run.id(), id -> new CompletableFuture<>());
        Order order = new Order(
                park, run.parkFile().toString(), run.wakeModel(), run.optimizer(), run.settings(), run.request());
        orders.println(run.id() + "\t" + Order.line(order));
        await(answer, control).ifPresent(line -> keep(line, run, folder));
    }

    @Override
    public void close() {
        orders.close();
        if (driver.onExit()
                .completeOnTimeout(driver, 20, TimeUnit.SECONDS)
                .join()
                .isAlive()) {
            driver.destroyForcibly();
        }
    }

    /** One at a time, since each holds a park with its grids. */
    private synchronized void keep(String line, StudyCase run, RunFolder folder) {
        if (!line.startsWith("{")) {
            throw new InputException("Spark has given the run up: " + line);
        }
        Order.Answer answer = Order.parse(line, Order.Answer.class);
        if (answer.failure() != null) {
            throw new InputException(answer.failure());
        }
        folder.receive(answer.files(), ParkFiles.load(run.parkFile()));
    }

    /** Empty after a stop. */
    private Optional<String> await(CompletableFuture<String> line, RunControl control) {
        while (!control.isStopped()) {
            String got = line.copy()
                    .completeOnTimeout(null, POLL_MS, TimeUnit.MILLISECONDS)
                    .join();
            if (got != null) {
                return Optional.of(got);
            }
            if (ended.isDone() && !line.isDone() && !control.isStopped()) {
                throw new InputException("Spark has ended" + ended.join() + "; see " + log);
            }
        }
        return Optional.empty();
    }

    private void readAnswers() {
        try (BufferedReader lines = driver.inputReader(StandardCharsets.UTF_8)) {
            lines.lines()
                    .filter(line -> line.startsWith(MARK))
                    .map(line -> line.split("\t", 3))
                    .forEach(parts ->
                            (parts.length < 3 ? ready : answers.remove(parts[1])).complete(parts[parts.length - 1]));
            try (Stream<String> logged = Files.lines(log, StandardCharsets.ISO_8859_1)) {
                ended.complete(logged.filter(line ->
                                line.contains(" ERROR ") || line.startsWith("Exception") || line.startsWith("Error"))
                        .findFirst()
                        .map(line -> " (" + line.replaceFirst(".* ERROR \\S+ |.*Exception: ", "") + ")")
                        .orElse(""));
            }
        } catch (IOException | UncheckedIOException e) {
            ended.complete(" (" + e.getMessage() + ")");
        } finally {
            ended.complete("");
        }
    }

    /** A folder with just Spark's jars serves too. */
    private static List<String> submitCommand(String master) {
        Path home = Optional.ofNullable(System.getenv("SPARK_HOME"))
                .filter(value -> !value.isBlank())
                .map(Path::of)
                .orElseThrow(
                        () -> new InputException(
                                "Spark is not part of Cierzo; unpack the version that your cluster runs, 3.5 or later, and set SPARK_HOME to its folder"));
        Path script = home.resolve(File.separatorChar == '/' ? "bin/spark-submit" : "bin/spark-submit.cmd");
        if (Files.isExecutable(script)) {
            return List.of(script.toString(), "--master", master);
        }
        if (!Files.isDirectory(home.resolve("jars"))) {
            throw new InputException(home, "SPARK_HOME names this, but it has neither bin/spark-submit nor jars");
        }
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
                "--add-opens=java.base/jdk.internal.ref=ALL-UNNAMED",
                "-cp",
                home.resolve("jars") + File.separator + "*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                master);
    }
}
