package org.cierzo.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.model.Park;
import org.cierzo.testing.TestParks;
import org.cierzo.ui.files.Documents;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Times the map under real mouse events. It is run by name, and not with the tests; docs/performance.md says how. */
@ExtendWith(Bench.class)
class MapBenchmark {
    private static final int GESTURES = 120;
    private static final int BETWEEN_GESTURES_MS = 100;

    @TempDir
    Path folder;

    /** When the last mouse event arrived; on the UI thread. */
    private long inputNanos;

    @Test
    void measure() {
        Bench.run(() -> Stream.of(SWT.MouseMove, SWT.MouseVerticalWheel)
                .forEach(type -> Display.getCurrent().addFilter(type, event -> inputNanos = System.nanoTime())));
        for (String wakeModel : List.of("jensen", "bastankhah")) {
            drag(wakeModel);
        }
        Park large = TestParks.at(TestParks.scattered(500, 600, 1));
        TestParks.addParcel(large, TestParks.box(-500, -500, 14_000, 14_000));
        ParkDocument document = Bench.open(large, folder.resolve("large.park"));
        navigate("");
        Hands.keys("ctrl+0", "F3");
        navigate(", flow map on");
        Hands.keys("ctrl+0", "F3");
        stalls(document);
    }

    private void drag(String wakeModel) {
        ParkDocument document = Bench.open(
                TestParks.set(TestParks.example("horns-rev-1"), "wake.model=" + wakeModel), folder.resolve("hr.park"));
        List<Double> millis = new CopyOnWriteArrayList<>();
        Point hub = Screen.pixel(426_979, 6_149_779);
        Hands.carry(hub, new Point(hub.x + 20, hub.y + 20));
        Bench.settle();
        AtomicReference<Evaluation> last = new AtomicReference<>();
        Bench.run(() -> document.listen(topic -> document.results()
                .evaluation()
                .filter(now ->
                        now.park().equals(document.snapshot()) && last.getAndSet(now) != now && topic == Topic.RESULTS)
                .ifPresent(now -> {
                    // Until the status bar and the map have been painted.
                    Documents.page().getWorkbenchWindow().getShell().update();
                    Display.getCurrent().timerExec(0, () -> millis.add(sinceInputMs()));
                })));
        for (int i = 0; i < GESTURES; i++) {
            gesture("mousemove", hub.x + (int) (22 * Math.cos(i * 0.7)), hub.y + (int) (22 * Math.sin(i * 0.7)));
        }
        Hands.drop();
        report("Horns Rev 1, " + wakeModel + ": from a move to its energy", millis.subList(0, millis.size() - 1));
    }

    private void navigate(String remark) {
        List<Double> millis = new CopyOnWriteArrayList<>();
        AtomicLong timed = new AtomicLong();
        Listener painted = event -> {
            if (timed.getAndSet(inputNanos) != inputNanos) {
                millis.add(sinceInputMs());
            }
        };
        Point centre = Screen.pixel(7000, 7000);
        Hands.moveTo(centre);
        Hands.press(1, "mousedown", 2);
        Bench.settle();
        Bench.run(() -> {
            timed.set(inputNanos);
            Bench.map().canvas().addListener(SWT.Paint, painted);
        });
        IntStream.range(0, GESTURES).forEach(i -> gesture("mousemove", centre.x + 1 + i % 30, centre.y + i % 17));
        Hands.run("mouseup", 2);
        report("500 turbines" + remark + ": from a pan to its repaint", millis);
        millis.clear();
        IntStream.range(0, GESTURES).forEach(i -> gesture("click", i / 10 % 2 == 0 ? 4 : 5));
        report("500 turbines" + remark + ": from a zoom to its repaint", millis);
        Bench.run(() -> Bench.map().canvas().removeListener(SWT.Paint, painted));
    }

    /** How long a task waits for the UI thread while every kind of computation is under way. */
    private static void stalls(ParkDocument document) {
        Hands.keys("F4", "F7");
        Bench.await(true, () -> document.searches().progress().isPresent());
        Bench.run(() -> document.results().refresh());
        List<Double> millis = new ArrayList<>();
        for (int i = 0; i < 4 * GESTURES; i++) {
            long start = System.nanoTime();
            millis.add((Bench.get(System::nanoTime) - start) / 1e6);
            Bench.pause(10);
        }
        report("500 turbines, optimising, evaluating and shading: wait for the UI thread", millis);
        Bench.closeAll();
    }

    /** Leaves the workbench alone afterwards, so that each gesture is timed by itself. */
    private static void gesture(Object... arguments) {
        Hands.send(arguments);
        Bench.pause(BETWEEN_GESTURES_MS);
    }

    private double sinceInputMs() {
        return (System.nanoTime() - inputNanos) / 1e6;
    }

    private static void report(String what, List<Double> millis) {
        double[] sorted =
                List.copyOf(millis).stream().mapToDouble(ms -> ms).sorted().toArray();
        assertTrue(sorted.length > GESTURES / 2, "too few were timed: " + what);
        System.out.println(Text.format(
                "| %s | %d | %.0f | %.0f | %.0f |",
                what,
                sorted.length,
                sorted[sorted.length / 2],
                sorted[sorted.length * 95 / 100],
                sorted[sorted.length - 1]));
    }
}
