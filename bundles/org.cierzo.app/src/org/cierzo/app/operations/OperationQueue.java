package org.cierzo.app.operations;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import org.cierzo.app.tasks.Outcome;
import org.cierzo.app.tasks.Task;
import org.cierzo.study.run.RunProgress;

/** The requests for one operation: those that wait, and the one that runs in the background or has ended last. For the executor's thread alone. */
public final class OperationQueue<Q extends Record, R> {
    private final Operation<Q, R> operation;
    private final Executor executor;
    private final BiConsumer<Q, R> receiver;
    private final Runnable listener;
    private final Deque<Q> waiting = new ArrayDeque<>();
    private Optional<Task> task = Optional.empty();
    private Optional<Q> request = Optional.empty();
    private Optional<RunProgress> search = Optional.empty();
    private Optional<R> result = Optional.empty();
    private Optional<String> failure = Optional.empty();
    private String status = "";
    private boolean closed;

    /**
     * @param receiver gets each result, and may refuse it
     * @param listener hears of every change in the queue's state
     */
    public OperationQueue(Operation<Q, R> operation, Executor executor, BiConsumer<Q, R> receiver, Runnable listener) {
        this.operation = operation;
        this.executor = executor;
        this.receiver = receiver;
        this.listener = listener;
    }

    public boolean isRunning() {
        return task.isPresent();
    }

    public int waiting() {
        return waiting.size();
    }

    public Optional<Q> request() {
        return request;
    }

    /** The last look at the search, if the operation is one. It stays after the end. */
    public Optional<RunProgress> progress() {
        return search;
    }

    /** What the task has said last. */
    public String status() {
        return status;
    }

    public Optional<R> result() {
        return result;
    }

    /** The latest since the queue was last empty. */
    public Optional<String> failure() {
        return failure;
    }

    public void enqueue(Q next) {
        waiting.add(next);
        if (!isRunning()) {
            failure = Optional.empty();
            startNext();
        }
        listener.run();
    }

    /** A search ends with its best so far. Then the next request begins. */
    public void stop() {
        task.ifPresent(Task::stop);
    }

    public void clear() {
        waiting.clear();
        listener.run();
    }

    public boolean isPaused() {
        return task.filter(running -> running.control().isPaused()).isPresent();
    }

    public void setPaused(boolean paused) {
        task.ifPresent(running -> running.control().setPaused(paused));
        listener.run();
    }

    /** Nothing more is started or delivered. */
    public void close() {
        closed = true;
        stop();
    }

    private void startNext() {
        Q next = waiting.poll();
        task = Optional.ofNullable(next).map(any -> new Task(progress -> publish(() -> advance(progress))));
        task.ifPresent(own -> {
            request = Optional.of(next);
            search = Optional.empty();
            result = Optional.empty();
            status = "";
            own.schedule(operation.title(), running -> operation.run(next, running))
                    .thenAccept(outcome -> {
                        publish(() -> end(next, outcome));
                        publish(this::startNext);
                    });
        });
    }

    private void advance(Task.Progress progress) {
        status = progress.text();
        search = progress.search().or(() -> search);
    }

    private void end(Q ended, Outcome<R> outcome) {
        result = outcome.value();
        Optional<String> cause = result.isEmpty()
                ? outcome.cause().or(() -> Optional.of("Stopped before there was a result"))
                : Outcome.of(() -> {
                            receiver.accept(ended, result.get());
                            return ended;
                        })
                        .cause();
        failure = cause.or(() -> failure);
    }

    private void publish(Runnable change) {
        executor.execute(() -> {
            if (!closed) {
                change.run();
                listener.run();
            }
        });
    }
}
