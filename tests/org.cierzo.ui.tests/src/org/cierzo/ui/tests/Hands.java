package org.cierzo.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.testing.TestParks;
import org.cierzo.ui.files.Documents;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;

/** The mouse and the keyboard. Their events come from the X server, as a user's do. */
final class Hands {
    private static final int MOST_MOVES = 200;
    private static final int MOST_PICKS = 3;

    /** How often a button has gone down over the workbench. */
    private static final AtomicInteger PRESSES = new AtomicInteger();

    /** Where the workbench has last seen the mouse; for the UI thread. */
    private static Point seen;

    private static Menu lastMenu;

    private Hands() {}

    /** Call it once, on the UI thread. */
    static void watch() {
        Display.getCurrent()
                .addFilter(SWT.Show, event -> lastMenu = event.widget instanceof Menu menu ? menu : lastMenu);
        Display.getCurrent()
                .addFilter(SWT.MouseMove, event -> seen = ((Control) event.widget).toDisplay(event.x, event.y));
        Display.getCurrent().addFilter(SWT.MouseDown, event -> PRESSES.incrementAndGet());
    }

    static void click(Point pixel) {
        run("mousemove", pixel.x, pixel.y);
        press(1, "click", 1);
    }

    static void click(double x, double y) {
        click(Screen.pixel(x, y));
    }

    static void doubleClick(Point pixel) {
        run("mousemove", pixel.x, pixel.y);
        press(2, "click", "--repeat", 2, "--delay", 40, 1);
    }

    /** Picks a tool from the palette and clicks at x, y, x, y and so on, in metres. */
    static void draw(String tool, double... coordinates) {
        click(Screen.tool(tool));
        TestParks.positions(coordinates).forEach(place -> click(place.x(), place.y()));
    }

    /** Over a canvas. GTK holds moves back and drops some, so it is sent until it has been seen. */
    static void moveTo(Point pixel) {
        Bench.run(() -> seen = null);
        for (int tries = 0; !pixel.equals(Bench.get(() -> seen)); tries++) {
            assertTrue(tries < MOST_MOVES, "the move to " + pixel + " has not arrived");
            run("mousemove", pixel.x, pixel.y);
        }
    }

    /** Drags, and keeps the button down. */
    static void carry(Point from, Point to) {
        moveTo(from);
        press(1, "mousedown", 1);
        moveTo(new Point(from.x + 12, from.y + 12));
        moveTo(to);
    }

    static void drop() {
        run("mouseup", 1);
    }

    static void drag(Point from, Point to) {
        carry(from, to);
        drop();
    }

    static void keys(String... keys) {
        Arrays.stream(keys).forEach(key -> run("key", key));
    }

    static void type(String text) {
        run("type", "--delay", 8, "--", text);
    }

    /** Replaces the text beside a label, and presses Enter. */
    static void enter(String label, String text) {
        fill(label, text);
        keys("Return");
    }

    static void fill(String label, String text) {
        click(Screen.field(label));
        keys("ctrl+a");
        type(text);
    }

    /** Picks an item, counted from 0, from the menu or list that a click opens. */
    static void pick(Point opener, int item) {
        run("mousemove", opener.x, opener.y);
        Control opened = Bench.get(() -> Display.getCurrent().getCursorControl());
        int tries = 0;
        // GTK shows SWT nothing of a list that is dropping down, and loses the keys that come too early.
        do {
            click(opener);
            if (opened instanceof Button) {
                awaitMenu();
            }
            keys("Home");
            IntStream.range(0, item).forEach(i -> keys("Down"));
            keys("Return");
        } while (++tries < MOST_PICKS
                && Bench.get(
                        () -> opened instanceof Combo list && !list.isDisposed() && list.getSelectionIndex() != item));
    }

    static void awaitMenu() {
        Bench.await(true, () -> lastMenu != null && !lastMenu.isDisposed() && lastMenu.isVisible());
    }

    /** Waits until the dialog has the keyboard. */
    static void awaitDialog(String title) {
        run("search", "--sync", "--onlyvisible", "--name", "^" + title + " *$", "windowactivate", "--sync");
    }

    /** Waits until the last dialog has gone, and the window has the keyboard again. */
    static void awaitWindow() {
        Bench.await(
                true,
                () -> Display.getCurrent().getActiveShell()
                        == Documents.page().getWorkbenchWindow().getShell());
    }

    /** Types a path into a file dialog. */
    static void chooseFile(String title, Path file) {
        awaitDialog(title);
        keys("ctrl+l");
        keys("ctrl+a");
        type(file.toString());
        // GTK's own dialog checks the path on a timer, and shows nothing of that to SWT.
        Bench.pause(1000);
        keys("Return");
    }

    /** The window manager holds a press back for a while, so it may arrive after xdotool has ended. */
    static void press(int times, Object... arguments) {
        int expected = PRESSES.get() + times;
        run(arguments);
        Bench.await(true, () -> PRESSES.get() >= expected);
        awaitIdle();
    }

    /** Runs xdotool, and waits until the workbench has taken the events. */
    static void run(Object... arguments) {
        send(arguments);
        awaitIdle();
    }

    static void send(Object... arguments) {
        Process xdotool = launch(
                Stream.concat(Stream.of("xdotool"), Arrays.stream(arguments).map(Object::toString))
                        .toList());
        try {
            assertEquals(
                    0, xdotool.onExit().orTimeout(40, TimeUnit.SECONDS).join().exitValue(), Arrays.toString(arguments));
        } finally {
            xdotool.destroy();
        }
    }

    /** The X server sends its events before its answer, and SWT runs a task only when no event is left. */
    static void awaitIdle() {
        Bench.get(() -> Display.getCurrent().getCursorLocation());
        Bench.run(() -> {});
    }

    static Process launch(List<String> command) {
        try {
            return new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException("releng/test says how to install " + command.get(0), e);
        }
    }
}
