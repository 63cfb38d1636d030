package org.cierzo.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cierzo.app.operations.Operation;
import org.cierzo.app.operations.OperationQueue;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.InputException;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.registry.Catalog;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;

/** The four ways in which a task ends, and the order of a queue. */
class TaskTest {
    private final EventLoop loop = new EventLoop();
    private final List<String> received = new ArrayList<>();
    private final OperationQueue<Work, String> queue =
            new OperationQueue<>(new Running(), loop, (work, result) -> received.add(result), () -> {});

    private record Work(Function<Task, String> body) {}

    private record Running() implements Operation<Work, String> {
        @Override
        public String title() {
            return "Test work";
        }

        @Override
        public String run(Work work, Task task) {
            return work.body().apply(task);
        }

        @Override
        public Map<String, Object> json(String result, Catalog catalog) {
            return Map.of("result", result);
        }
    }

    @Test
    void aQueueGoesOnAfterARefusalAndKeepsItsCause() {
        queue.enqueue(new Work(task -> "first"));
        queue.enqueue(new Work(task -> {
            throw new InputException("no boundary");
        }));
        queue.enqueue(new Work(task -> "third"));
        assertEquals(2, queue.waiting());
        loop.runUntil(() -> !queue.isRunning());
        assertEquals(List.of("first", "third"), received);
        assertEquals(Optional.of("No boundary"), queue.failure());
    }

    /** The Progress view cancels the job. */
    @Test
    void cancellingItsJobStopsASearchWithItsBest() {
        queue.enqueue(new Work(task -> {
            task.setKeepsBest(true);
            return untilStopped(task);
        }));
        loop.runUntil(() -> queue.status().equals("Under way"));
        Job job = Stream.of(Job.getJobManager().find(null))
                .filter(each -> each.getName().equals("Test work"))
                .findFirst()
                .orElseThrow();
        assertFalse(job.isSystem());
        job.cancel();
        loop.runUntil(() -> !queue.isRunning());
        assertEquals(List.of("best"), received);
    }

    @Test
    void otherWorkIsGivenUpThoughItNeverLooks() {
        CompletableFuture<String> never = new CompletableFuture<>();
        queue.enqueue(new Work(task -> {
            LongWork.announce("Under way");
            return never.join();
        }));
        loop.runUntil(() -> queue.status().equals("Under way"));
        queue.stop();
        loop.runUntil(() -> !queue.isRunning());
        never.complete("too late");
        assertEquals(List.of(), received);
        assertEquals(Optional.of("Stopped before there was a result"), queue.failure());
    }

    @Test
    void ofRequestsThatWaitOnlyTheLatestRunsAndNoneThatIsCancelledDelivers() {
        LatestTask<String> latest = new LatestTask<>("Test work", loop, LatestTask.values(received::add));
        CompletableFuture<String> started = new CompletableFuture<>();
        CompletableFuture<String> first = new CompletableFuture<>();
        latest.submit(task -> {
            started.complete("");
            return first.join();
        });
        started.join();
        Stream.of("second", "third").forEach(name -> latest.submit(task -> name));
        first.complete("first");
        loop.runUntil(() -> !latest.isBusy());
        latest.submit(task -> "cancelled");
        latest.cancel();
        latest.submit(task -> "last");
        loop.runUntil(() -> !latest.isBusy());
        assertEquals(List.of("first", "third", "last"), received);
    }

    private static String untilStopped(Task task) {
        LongWork.announce("Under way");
        while (!task.control().isStopped()) {
            LockSupport.parkNanos(1_000_000);
        }
        return task.monitor().isCanceled() ? "given up" : "best";
    }
}
