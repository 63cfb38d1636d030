package org.cierzo.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import org.cierzo.kit.UserPlugins;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Runs one command, and ends with its status. */
public final class CliApplication implements IApplication {

    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        // Whatever a plug-in prints must not get into the JSON on standard output.
        System.setOut(System.err);
        Terminal terminal = new Terminal(
                writer(FileDescriptor.out), writer(FileDescriptor.err), Boolean.getBoolean("cierzo.terminal"));
        UserPlugins.load();
        UserPlugins.troubles().forEach(line -> terminal.err().println("cierzo: " + line));
        CompletableFuture<Integer> status = new CompletableFuture<>();
        // Ctrl-C starts the JVM's shutdown, which waits for this hook while a search saves its best.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!status.isDone() && terminal.interrupt()) {
                Runtime.getRuntime().halt(status.join());
            }
        }));
        try {
            status.complete(terminal.reminding(() -> CierzoCommand.run(arguments, terminal)));
        } finally {
            status.complete(CierzoCommand.FAILURE);
        }
        return status.join();
    }

    @Override
    public void stop() {
        // A command is stopped by a signal, and not by the framework.
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
