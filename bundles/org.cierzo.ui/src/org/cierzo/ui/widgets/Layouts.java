package org.cierzo.ui.widgets;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The few arrangements of controls that the workbench is made of. */
public final class Layouts {
    private Layouts() {}

    /** Stacks its children, without margins. */
    public static Composite column(Composite parent) {
        return grid(parent, 1);
    }

    public static Composite grid(Composite parent, int columns) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 4).applyTo(grid);
        return grid;
    }

    /** A column with margins. */
    public static Composite page(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(page);
        return page;
    }

    /** Puts its children side by side at their own widths, across its parent. */
    public static Composite bar(Composite parent) {
        Composite bar = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().center(true).spacing(6).applyTo(bar);
        return wide(bar);
    }

    /** A page that scrolls when it does not fit. */
    public static Composite scrolledPage(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        Composite page = page(scroller);
        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> changed(page));
        return page;
    }

    public static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(control);
        return control;
    }

    public static <T extends Control> T filling(T control) {
        GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
        return control;
    }

    /** With the size that it asks for. */
    public static <T extends Control> T wide(T control, int widthPx, int heightPx) {
        return sized(wide(control), widthPx, heightPx);
    }

    public static <T extends Control> T filling(T control, int widthPx, int heightPx) {
        return sized(filling(control), widthPx, heightPx);
    }

    private static <T extends Control> T sized(T control, int widthPx, int heightPx) {
        GridData data = (GridData) control.getLayoutData();
        data.widthHint = widthPx;
        data.heightHint = heightPx;
        return control;
    }

    /** Takes a control out of its grid, or puts it back. */
    public static void setShown(Control control, boolean shown) {
        GridData data = (GridData) control.getLayoutData();
        if (data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
            changed(control);
        }
    }

    /** Lays out again around a control whose size may have changed. */
    public static void changed(Control control) {
        control.requestLayout();
        for (Control inner = control; inner.getParent() != null; inner = inner.getParent()) {
            if (inner.getParent() instanceof ScrolledComposite scroller) {
                Point size = inner.computeSize(scroller.getClientArea().width, SWT.DEFAULT, true);
                scroller.setMinHeight(size.y);
            }
        }
        if (control instanceof Composite composite) {
            composite.layout(true);
        }
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        return label;
    }

    /** Text that wraps at the width of its column. */
    public static Label paragraph(Composite parent) {
        Label label = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        return label;
    }

    public static Label heading(Composite parent, String text) {
        Label label = label(parent, text);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        return wide(label);
    }

    /** Shows the text as it is; SWT would take an ampersand for a mnemonic. */
    public static void setText(Label label, String text) {
        String escaped = LegacyActionTools.escapeMnemonics(text);
        if (!label.getText().equals(escaped)) {
            label.setText(escaped);
            changed(label);
        }
    }
}
