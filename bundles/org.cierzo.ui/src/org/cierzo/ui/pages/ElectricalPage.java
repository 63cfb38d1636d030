package org.cierzo.ui.pages;

import org.cierzo.core.registry.Keys;
import org.cierzo.network.Level;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.widgets.Layouts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;

/** The editor's page for the rules, prices and catalogues of the electrical system. */
public final class ElectricalPage {
    public ElectricalPage(Composite parent, ParkDocument document) {
        CTabFolder tabs = new CTabFolder(parent, SWT.FLAT);
        Composite page = Layouts.scrolledPage(tabs);
        add(tabs, "Settings", page.getParent());
        Composite columns = SettingsSection.columns(page);
        for (String[] section : new String[][] {
            {"Network", Keys.CABLE_PREFIX},
            {"Voltages and losses", Keys.ELECTRICAL_PREFIX},
            {"Genetic algorithms", Keys.CABLE_GA_PREFIX},
            {"Value of the losses", Keys.FINANCE_PREFIX}
        }) {
            SettingsSection.addForm(
                    SettingsSection.section(columns, section[0]),
                    document,
                    SettingsSection.startingWith(document, section[1]));
        }
        add(tabs, "MV conductors", CataloguePanel.ofConductors(tabs, document, Level.MV));
        add(tabs, "HV conductors", CataloguePanel.ofConductors(tabs, document, Level.HV));
        add(tabs, "Transformers", CataloguePanel.ofTransformers(tabs, document));
        tabs.setSelection(0);
    }

    private static void add(CTabFolder tabs, String title, Composite content) {
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(title);
        item.setControl(content);
    }
}
