package org.cierzo.study.run;

/** Lets any thread pause, resume or stop a run. */
public final class RunControl {
    private volatile boolean paused;
    private volatile boolean stopped;

    /** A paused run stops too. The best layout so far becomes the result. */
    public synchronized void stop() {
        stopped = true;
        setPaused(false);
    }

    public synchronized void setPaused(boolean pause) {
        paused = pause && !stopped;
        notifyAll();
    }

    public boolean isPaused() {
        return paused;
    }

    public boolean isStopped() {
        return stopped;
    }

    /** Waits for as long as the run is paused. */
    void pass() {
        if (paused) {
            awaitResumption();
        }
    }

    private synchronized void awaitResumption() {
        try {
            while (paused) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stop();
        }
    }
}
