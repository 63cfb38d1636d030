package org.cierzo.ui.map.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.testing.TestParks;
import org.eclipse.swt.graphics.Point;

/** The mouse and the keyboard. Their events come from the X server, as a user's do. */
final class Hands {
    private static final int REST_MS = 70;

    private Hands() {}

    static void click(Point pixel) {
        moveTo(pixel);
        run("click", 1);
    }

    static void click(double x, double y) {
        click(Screen.pixel(x, y));
    }

    static void doubleClick(Point pixel) {
        moveTo(pixel);
        run("click", "--repeat", 2, "--delay", 40, 1);
    }

    /** Picks a tool from the palette and clicks at x, y, x, y and so on, in metres. */
    static void draw(String tool, double... coordinates) {
        click(Screen.tool(tool));
        TestParks.positions(coordinates).forEach(place -> click(place.x(), place.y()));
    }

    static void moveTo(Point pixel) {
        run("mousemove", pixel.x, pixel.y);
    }

    /** Drags, and keeps the button down. */
    static void carry(Point from, Point to) {
        moveTo(from);
        run("mousedown", 1);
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
        click(opener);
        Bench.pause(400);
        keys("Home");
        IntStream.range(0, item).forEach(i -> keys("Down"));
        keys("Return");
    }

    /** Waits until the dialog has the keyboard. */
    static void awaitDialog(String title) {
        run("search", "--sync", "--onlyvisible", "--name", "^" + title + " *$", "windowactivate", "--sync");
        Bench.pause(500);
    }

    /** Types a path into a file dialog. */
    static void chooseFile(String title, Path file) {
        awaitDialog(title);
        keys("ctrl+l");
        Bench.pause(500);
        keys("ctrl+a");
        type(file.toString());
        Bench.pause(1000);
        keys("Return");
    }

    /** Runs xdotool, and gives the workbench time to take the events. */
    static void run(Object... arguments) {
        Process xdotool = launch(
                Stream.concat(Stream.of("xdotool"), Arrays.stream(arguments).map(Object::toString))
                        .toList());
        try {
            assertEquals(
                    0, xdotool.onExit().orTimeout(40, TimeUnit.SECONDS).join().exitValue(), Arrays.toString(arguments));
        } finally {
            xdotool.destroy();
        }
        rest();
    }

    static void rest() {
        Bench.pause(REST_MS);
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
