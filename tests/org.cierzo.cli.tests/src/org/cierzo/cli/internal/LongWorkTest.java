package org.cierzo.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.concurrent.Watchdog;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.testing.TestFiles;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Progress and Ctrl-C while a command prepares. Latches order the events; the clock only bounds a failure. */
class LongWorkTest {
    private static final long PATIENCE_S = 60;

    @Test
    void aSilentCommandSaysWhatItIsAt() {
        CompletableFuture<String> said = new CompletableFuture<>();
        StringWriter err = new StringWriter() {
            @Override
            public void flush() {
                said.complete(toString());
            }
        };
        String line = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), false)
                .reminding(() -> Watchdog.abandonable(() -> {
                    LongWork.announce("Laying tracks");
                    return said.orTimeout(PATIENCE_S, TimeUnit.SECONDS).join();
                }));
        assertTrue(line.strip().matches("Laying tracks\\.{3} \\d+ s"), line);
    }

    @Test
    void workThatIsGivenUpEndsOnEveryThread() {
        CompletableFuture<Void> ended = new CompletableFuture<>();
        assertThrows(
                OperationCanceledException.class,
                () -> LongWork.cancellable(() -> true, () -> {
                    try {
                        new Workers(2).run(Integer.MAX_VALUE, task -> LockSupport.parkNanos(1_000_000));
                    } finally {
                        ended.complete(null);
                    }
                    return ended;
                }));
        ended.orTimeout(PATIENCE_S, TimeUnit.SECONDS).join();
    }

    @Test
    void ctrlCEndsTheRoutingAmongZones(@TempDir Path folder) {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), false);
        Path out = folder.resolve("out.park");
        String[] arguments = {
            "cables",
            TestFiles.shared("faults/network/500-zones.park").toString(),
            "--capacity",
            "8",
            "--threads",
            "1",
            "--out",
            out.toString()
        };
        CompletableFuture<Void> released = new CompletableFuture<>();
        int status = LongWork.followed(
                stage -> {
                    // The routing stands still here, as it would on a far larger site.
                    terminal.interrupt();
                    released.orTimeout(PATIENCE_S, TimeUnit.SECONDS).join();
                },
                () -> CierzoCommand.run(arguments, terminal));
        released.complete(null);
        assertEquals(130, status);
        assertEquals("cierzo: stopped before there was a result", err.toString().strip());
        assertFalse(Files.exists(out));
    }
}
