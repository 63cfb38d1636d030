package org.cierzo.ui.widgets;

import org.cierzo.core.InputException;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.registry.OptionLabels;
import org.cierzo.core.text.Text;
import org.cierzo.report.draw.Colours;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Says in red why an entry was refused. It takes no room until then. */
public final class Notice {
    private final Label label;

    /** The parent has a grid layout. */
    public Notice(Composite parent) {
        label = Layouts.paragraph(parent);
        label.setForeground(Images.colour(Colours.RED));
        clear();
    }

    /** A message as the workbench shows it, with labels in the place of flags and keys. */
    public static String worded(String message) {
        String text = OptionLabels.inMessage(message, Catalog.installed());
        return text.startsWith("x:") || text.startsWith("y:") ? text : Text.capitalised(text);
    }

    /** Runs work, and shows the cause if it is refused. Returns whether it went through. */
    public boolean attempt(Runnable work) {
        try {
            clear();
            work.run();
            return true;
        } catch (OperationCanceledException byTheUser) {
            return false;
        } catch (InputException | ContributionException e) {
            if (!label.isDisposed()) {
                Layouts.setText(label, Notice.worded(e.getMessage()));
                Layouts.setShown(label, true);
            }
            return false;
        }
    }

    public void clear() {
        Layouts.setShown(label, false);
    }

    public boolean isShown() {
        return label.getVisible();
    }
}
