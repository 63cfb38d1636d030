package org.cierzo.ui.pages;

import org.cierzo.ui.widgets.Layouts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;

/** Tabs within a page of the editor. */
public record SubPages(CTabFolder folder) {
    public SubPages(Composite parent) {
        this(new CTabFolder(parent, SWT.FLAT));
    }

    /** The content must be a child of the folder. */
    public void add(String title, Composite content) {
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(title);
        item.setControl(content);
        folder.setSelection(0);
    }

    /** Returns two columns for sections. */
    Composite addColumns(String title) {
        Composite page = Layouts.scrolledPage(folder);
        add(title, page.getParent());
        return SettingsSection.columns(page);
    }
}
