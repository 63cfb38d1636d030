package org.cierzo.app.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;

/** Hidden tasks of which only the latest matters, as for a live result. Use it on the executor's thread, where its outcomes arrive too. */
public final class LatestTask<T> {
    private record Request<T>(Task task, Function<Task, T> work) {}

    private final AtomicReference<Request<T>> waiting = new AtomicReference<>();
    /** The tasks that may still deliver, oldest first. */
    private final List<Task> pending = new ArrayList<>();

    private final Executor executor;
    private final Consumer<Outcome<T>> receiver;
    private final Job job;

    public LatestTask(String name, Executor executor, Consumer<Outcome<T>> receiver) {
        this.executor = executor;
        this.receiver = receiver;
        job = Job.createSystem(name, (ICoreRunnable) ignored -> runWaiting());
        job.setPriority(Job.INTERACTIVE);
    }

    /** For a receiver that has no place to show a failure, which is logged instead. */
    public static <T> Consumer<Outcome<T>> values(Consumer<T> receiver) {
        return outcome -> {
            outcome.cause().ifPresent(ILog.of(LatestTask.class)::warn);
            outcome.value().ifPresent(receiver);
        };
    }

    /** Replaces a request that has not started. One that has still delivers, so a stream of requests shows progress. */
    public void submit(Function<Task, T> work) {
        Task task = new Task(progress -> {});
        pending.add(task);
        Optional.ofNullable(waiting.getAndSet(new Request<>(task, work)))
                .map(Request::task)
                .ifPresent(pending::remove);
        job.schedule();
    }

    /** No earlier request will deliver. */
    public void cancel() {
        waiting.set(null);
        pending.forEach(Task::stop);
        pending.clear();
    }

    public boolean isBusy() {
        return !pending.isEmpty();
    }

    private void runWaiting() {
        Request<T> request = waiting.getAndSet(null);
        if (request != null) {
            Outcome<T> outcome = request.task().perform(job.getName(), request.work());
            executor.execute(() -> {
                if (pending.remove(request.task())) {
                    receiver.accept(outcome);
                }
            });
        }
    }
}
