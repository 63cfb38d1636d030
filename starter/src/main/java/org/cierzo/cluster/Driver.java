package org.cierzo.cluster;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** The Spark application of a study. It makes a job of each line that Cierzo sends, and knows nothing of what the lines say. */
public final class Driver {
    private static final String MARK = "cierzo\t";
    private static final int POLL_MS = 500;

    private Driver() {}

    /** The arguments are the shipment's archive, and options for the workers' Java. */
    public static void main(String[] arguments) throws InterruptedException {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        JavaSparkContext spark = new JavaSparkContext(
                new SparkConf().setAppName("Cierzo study").setIfMissing("spark.ui.enabled", "false"));
        Path shipment = Path.of(arguments[0]);
        spark.addFile(shipment.toUri().toString());
        RunTask task = new RunTask(
                shipment.getFileName().toString(),
                List.copyOf(List.of(arguments).subList(1, arguments.length)));
        Executor waiting = Executors.newCachedThreadPool();
        Thread orders = new Thread(() -> new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .map(line -> line.split("\t", 2))
                .forEach(order -> waiting.execute(() -> answer(spark, task, order[0], order[1], out))));
        orders.start();
        out.println(MARK + "ready");
        // Spark stops by itself when it loses its master.
        while (orders.isAlive() && !spark.sc().isStopped()) {
            orders.join(POLL_MS);
        }
        spark.stop();
        System.exit(0);
    }

    /** Spark gives the task of a lost worker to another. */
    private static void answer(JavaSparkContext spark, RunTask task, String id, String order, PrintWriter out) {
        String answer;
        try {
            answer = spark.parallelize(List.of(order), 1)
                    .map(task)
                    .collectAsync()
                    .get()
                    .get(0);
        } catch (ExecutionException | InterruptedException | RuntimeException e) {
            answer = String.valueOf(e.getMessage()).lines().findFirst().orElse("no cause");
        }
        out.println(MARK + id + "\t" + answer);
    }
}
