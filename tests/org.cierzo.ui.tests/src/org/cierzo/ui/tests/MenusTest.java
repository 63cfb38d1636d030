package org.cierzo.ui.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.io.ParkFiles;
import org.cierzo.kit.UserPlugins;
import org.cierzo.testing.TestParks;
import org.cierzo.testing.TestPlugin;
import org.cierzo.ui.files.Documents;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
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

    @Test
    void menusNameTheLastStepAndTickWhatIsOn() {
        ParkDocument document = Bench.open(TestParks.at(0, 0, 1000, 500), folder.resolve("farm.park"));
        Hands.click(1000, 500);
        Hands.keys("ctrl+l", "F3", "alt+e");
        Bench.await(
                true,
                () -> item("Edit", "Undo Lock").isEnabled()
                        && !item("Edit", "Redo").isEnabled());
        Bench.await(true, () -> item("Edit", "Unlock").isEnabled());
        Hands.keys("Escape", "alt+v");
        Bench.await(
                true,
                () -> item("View", "Flow Map").getSelection()
                        && !item("View", "Where Next").getSelection());
        Hands.keys("Escape", "ctrl+z");
        Bench.await(false, document::isDirty);

        Bench.closeAll();
        Hands.keys("alt+f", "r");
        Bench.await(true, () -> item("File", "Open Recent").getMenu().isVisible());
        Hands.keys("Home", "Return");
        Bench.await(
                List.of("farm.park"),
                () -> Documents.all().stream()
                        .map(open -> open.storage().title())
                        .toList());
    }

    @Test
    void clipboardKeysEditTheTextThatHasTheFocusAndSaveCommitsIt() {
        Path file = folder.resolve("farm.park");
        ParkDocument document = Bench.open(TestParks.at(0, 0, 1000, 500), file);
        Hands.click(1000, 500);
        Hands.fill("Name", "xab");
        Hands.keys("Home", "Delete", "ctrl+a", "ctrl+x", "ctrl+v", "ctrl+v", "ctrl+s");

        Bench.await("abab", () -> ParkFiles.load(file).getTurbines().get(1).getName());
        Bench.await(2, () -> document.park().getTurbines().size());
    }

    /** For the UI thread. An item is brought up to date when its menu opens. */
    private static MenuItem item(String menu, String label) {
        return item(
                item(Documents.page().getWorkbenchWindow().getShell().getMenuBar(), menu)
                        .getMenu(),
                label);
    }

    private static MenuItem item(Menu menu, String label) {
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").split("\t")[0].equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no menu item " + label));
    }

    private static void dismiss(String title, String text) {
        Screen.awaitText(text);
        Hands.awaitDialog(title);
        Hands.keys("Escape");
        Hands.awaitWindow();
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
