package org.eclipse.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;

/** Stands in for the workbench class that GEF 3.2 asks for a cursor while the palette is dragged to another side. */
public final class DragCursors {

    private static final int LEFT = 1;
    private static final int RIGHT = 2;

    private DragCursors() {}

    public static Cursor getCursor(int side) {
        return Display.getCurrent()
                .getSystemCursor(
                        switch (side) {
                            case LEFT -> SWT.CURSOR_SIZEW;
                            case RIGHT -> SWT.CURSOR_SIZEE;
                            default -> SWT.CURSOR_NO;
                        });
    }
}
