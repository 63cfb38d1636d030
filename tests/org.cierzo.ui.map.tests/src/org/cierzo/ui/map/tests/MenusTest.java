package org.cierzo.ui.map.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cierzo.kit.UserPlugins;
import org.cierzo.testing.TestParks;
import org.cierzo.testing.TestPlugin;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class MenusTest {
    @TempDir
    Path folder;

    @Test
    void aPlugInServesAnOpenParkAtOnce() {
        Bench.open(TestPlugin.park(), folder.resolve("farm.park"));
        Screen.awaitText("'tube' is not installed");

        Hands.click(500, 250);
        Hands.keys("alt+p", "i");
        Hands.chooseFile("Install Plug-in", TestPlugin.write(folder.resolve("tube.jar"), text -> text));
        dismiss("Install Plug-in", "the wake model tube");
        Bench.await(false, () -> Screen.text().contains("'tube' is not installed"));
        Hands.click(Screen.tab("Models"));
        Screen.awaitText("Deficit in the tube");

        Hands.keys("alt+p", "r");
        Hands.awaitDialog("Remove Plug-in");
        Hands.keys("Return");
        dismiss("Remove Plug-in", "Removed " + TestPlugin.NAME);
        Screen.awaitText("'tube' is not installed");
        Bench.await(List.of(), UserPlugins::names);
    }

    @Test
    void helpHasTheLicencesAndTheManual() {
        Bench.open(TestParks.at(0, 0, 1000, 500), folder.resolve("farm.park"));

        Hands.click(500, 250);
        Hands.keys("alt+h", "a");
        dismiss("About Cierzo", "Apache 2.0");
        Hands.keys("F1");
        Hands.awaitDialog("Manual");
        Bench.await("Cierzo", MenusTest::headingOfTheManual);
        Hands.keys("Down");
        Bench.await("A first park in ten minutes", MenusTest::headingOfTheManual);
        Bench.run(() -> Display.getCurrent().getActiveShell().close());
    }

    private static void dismiss(String title, String text) {
        Screen.awaitText(text);
        Hands.awaitDialog(title);
        Hands.keys("Escape");
        Bench.pause(300);
    }

    private static String headingOfTheManual() {
        Composite both = (Composite) Display.getCurrent().getActiveShell().getChildren()[0];
        return Stream.of(both.getChildren())
                .filter(StyledText.class::isInstance)
                .map(text -> ((StyledText) text).getLine(0))
                .findFirst()
                .orElse("");
    }
}
