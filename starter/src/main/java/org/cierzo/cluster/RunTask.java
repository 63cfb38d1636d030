package org.cierzo.cluster;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.function.Function;

/**
 * Passes an order to a Cierzo process on the executor's machine. Those processes keep Spark's libraries apart from Cierzo's, and
 * serve one run after another, so that each core pays for a start only once. They end when the executor does.
 */
record RunTask(String shipment, List<String> javaOptions) implements Function<String, String> {
    private static final Queue<Process> IDLE = new ConcurrentLinkedQueue<>();
    private static Path unpacked;

    @Override
    public String call(String order) throws IOException {
        Process idle = IDLE.poll();
        Process worker = idle != null && idle.isAlive() ? idle : start();
        worker.outputWriter(StandardCharsets.UTF_8).append(order).append('\n').flush();
        String answer = worker.inputReader(StandardCharsets.UTF_8).readLine();
        if (answer == null) {
            throw new IOException("Cierzo has ended on a worker; see the standard error of its executor");
        }
        IDLE.add(worker);
        return answer;
    }

    private Process start() throws IOException {
        Path folder = unpack(shipment);
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@java.options",
                "-XX:+UseSerialGC"));
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", "cierzo.jar", "-application", "org.cierzo.cli.application", "cluster-worker"));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("CIERZO_HOME", folder.resolve("home").toString());
        return builder.start();
    }

    /** Into the folder that Spark clears after the application. */
    private static synchronized Path unpack(String shipment) throws IOException {
        if (unpacked == null) {
            Path folder = Files.createTempDirectory(new File(SparkFiles.getRootDirectory()).toPath(), "cierzo")
                    .toRealPath();
            try (ZipInputStream zip = new ZipInputStream(
                    new BufferedInputStream(Files.newInputStream(Path.of(SparkFiles.get(shipment)))))) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    Path file = folder.resolve(entry.getName()).normalize();
                    if (!file.startsWith(folder)) {
                        throw new IOException("the shipment is damaged");
                    }
                    Files.createDirectories(file.getParent());
                    Files.copy(zip, file);
                }
            }
            unpacked = folder;
        }
        return unpacked;
    }
}
