package org.cierzo.ui.internal;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cierzo.core.platform.Home;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.Icons;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;

/** Shows the manual beside the workbench. It needs no browser, which many Linux desktops cannot embed. */
public final class ManualWindow {
    private static final String FIRST_PAGE = "README.md";

    /** The rows of its table are the contents. */
    private static final Pattern ENTRY = Pattern.compile("(?m)^\\| \\[([^\\]]+)\\]\\((docs/[^)]+)\\)");

    private static ManualWindow shown;

    private final Shell shell = new Shell(Dialogs.shell().getDisplay());
    private final org.eclipse.swt.widgets.List contents;
    private final List<String> pages = new ArrayList<>(List.of(FIRST_PAGE));
    private final StyledText text;
    private Path page;
    private ManualPage styled;

    private ManualWindow() {
        shell.setText("Manual");
        shell.setImage(Icons.image("cierzo"));
        shell.setLayout(new FillLayout());
        SashForm both = new SashForm(shell, SWT.HORIZONTAL);
        contents = new org.eclipse.swt.widgets.List(both, SWT.V_SCROLL);
        contents.add("Cierzo");
        ENTRY.matcher(read(FIRST_PAGE)).results().forEach(entry -> {
            contents.add(entry.group(1));
            pages.add(entry.group(2));
        });
        contents.addListener(SWT.Selection, event -> show(pages.get(Math.max(0, contents.getSelectionIndex()))));
        text = new StyledText(both, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(18, 10, 18, 10);
        text.setLineSpacing(2);
        text.setCaret(null);
        text.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && text.getSelectionCount() == 0) {
                styled.linkAt(text.getOffsetAtPoint(new Point(event.x, event.y)))
                        .ifPresent(this::follow);
            }
        });
        text.addPaintObjectListener(event -> {
            if (event.style.data instanceof Image image) {
                event.gc.setInterpolation(SWT.HIGH);
                Rectangle whole = image.getBounds();
                GlyphMetrics room = event.style.metrics;
                event.gc.drawImage(image, 0, 0, whole.width, whole.height, event.x, event.y, room.width, room.ascent);
            }
        });
        text.addDisposeListener(event -> styled.dispose());
        both.setWeights(1, 4);
        Rectangle screen = shell.getMonitor().getClientArea();
        shell.setSize(Math.min(1200, screen.width), Math.min(850, screen.height - 40));
    }

    /** The page is relative to the README. */
    public static void open(String page) {
        if (shown == null || shown.shell.isDisposed()) {
            shown = new ManualWindow();
        }
        shown.show(page);
        shown.shell.open();
    }

    static String read(String page) {
        return new String(SafeFiles.read(root().resolve(page)), StandardCharsets.UTF_8);
    }

    private static Path root() {
        return Home.examples().normalize().getParent();
    }

    private void show(String name) {
        String markdown = read(name);
        Optional.ofNullable(styled).ifPresent(ManualPage::dispose);
        page = root().resolve(name);
        styled = new ManualPage(markdown, page, text);
        contents.deselectAll();
        contents.select(pages.indexOf(name));
    }

    private void follow(String link) {
        String[] parts = link.split("#", 2);
        if (link.startsWith("https://")) {
            Program.launch(link);
            return;
        }
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]).normalize();
        Dialogs.attempt(
                "Manual", () -> show(root().relativize(target).toString().replace(File.separatorChar, '/')));
        if (parts.length > 1) {
            styled.heading(parts[1]).ifPresent(offset -> text.setTopIndex(text.getLineAtOffset(offset)));
        }
    }
}
