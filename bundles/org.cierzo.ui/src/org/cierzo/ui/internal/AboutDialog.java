package org.cierzo.ui.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cierzo.report.document.Sheet;
import org.cierzo.ui.fields.SheetTable;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.Icons;
import org.cierzo.ui.widgets.Layouts;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Cierzo's version, and that of each bundle with its licence. */
public final class AboutDialog extends MessageDialog {
    private static final String LICENCES = "docs/licences.md";

    /** A row of that page: the starts of the bundles' names, and their licence. */
    private static final Pattern ROW = Pattern.compile("\\|[^|]+\\| `([^|]+)` \\| \\[([^\\]]+)\\].*");

    public AboutDialog() {
        super(Dialogs.shell(), "About Cierzo", null, versions(), NONE, 0, "Close", "Licences");
    }

    private static String versions() {
        return "Cierzo " + FrameworkUtil.getBundle(AboutDialog.class).getVersion()
                + ", a workbench for designing wind farms.\nEclipse Public License 2.0\nJava " + Runtime.version()
                + " on " + System.getProperty("os.name");
    }

    @Override
    public Image getImage() {
        return Icons.image("cierzo");
    }

    @Override
    protected Control createCustomArea(Composite parent) {
        Map<String, String> licences = new LinkedHashMap<>();
        ManualWindow.read(LICENCES)
                .lines()
                .map(ROW::matcher)
                .filter(Matcher::matches)
                .forEach(row ->
                        Stream.of(row.group(1).split("`, `")).forEach(start -> licences.put(start, row.group(2))));
        Sheet sheet = Sheet.of("Bundles", "Bundle", "Version", "Licence");
        Stream.of(FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles())
                .sorted(Comparator.comparing(Bundle::getSymbolicName))
                .forEach(bundle -> sheet.add(
                        bundle.getSymbolicName(),
                        bundle.getVersion(),
                        licences.entrySet().stream()
                                .filter(row -> bundle.getSymbolicName().startsWith(row.getKey()))
                                .map(Map.Entry::getValue)
                                .findFirst()
                                .orElse("Its author's")));
        SheetTable table = new SheetTable(parent).sortable();
        Layouts.filling(table.control(), 860, 320);
        table.show(sheet, sheet.columns());
        return table.control();
    }

    @Override
    protected void buttonPressed(int button) {
        super.buttonPressed(button);
        if (button == 1) {
            ManualWindow.open(LICENCES);
        }
    }
}
